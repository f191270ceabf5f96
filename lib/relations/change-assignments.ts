import { z } from "zod";
import { relocating } from "@/lib/editing/write-form";
import { valuesOf } from "@/lib/engine/entity";
import { listInWords, nounOf } from "@/lib/engine/labels";
import { command, query, type Change } from "@/lib/guard/use-case";
import { LARGEST_PAGE_SIZE } from "@/lib/listing/listing-query";
import { formKey } from "@/lib/records/form-fields";
import { readForm } from "@/lib/records/read-form";
import { findOptions, typedText } from "@/lib/records/search-options";
import { findAllVisible, needsTo, storedType, summaryOf, titleOf } from "@/lib/records/stored-type";
import { writeRecord } from "@/lib/records/write-record";
import { Refusal } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";
import { assignable, findRelation } from "./relation";

const relation = z.object({ type: z.string(), field: z.string(), target: z.string() });

/** Only the difference is posted, so two people who change one list at once undo nothing of each other's. */
const assignment = relation.extend({ ids: z.array(z.string()).min(1, "Choose at least one.").max(LARGEST_PAGE_SIZE) });

/** Each record is changed as by its own form. All of them, or none. */
async function assign(change: Change, input: z.output<typeof assignment>, isAssigned: boolean): Promise<Done<undefined>> {
  const reading = { ...change.before, actor: change.actor };
  const type = storedType(reading.world, input.type);
  const { field, definition, target } = await findRelation(reading, type, input.field, input.target);
  if (!definition.many) throw new Refusal("invalid", `"${field}" holds one value. Edit the ${nounOf(type)} instead.`);
  const changed: string[] = [];
  for (const stored of await findAllVisible(reading, type, input.ids)) {
    const others = valuesOf(stored, field).filter((id) => id !== target.id);
    const form = { type: type.id, values: { [formKey(field)]: isAssigned ? [...others, target.id] : others } };
    const write = async (): Promise<boolean> => writeRecord(change, type, stored.id, await readForm(reading, type, form, stored));
    if (await relocating(write, ({ message }) => ({ place: titleOf(stored), message }))) changed.push(titleOf(stored));
  }
  const what = `${summaryOf(type).noun[changed.length === 1 ? 0 : 1]} ${listInWords(changed, "and")}`;
  const whose = `${nounOf(storedType(reading.world, target.type))} ${titleOf(target)}`;
  return {
    result: undefined,
    summary: changed.length === 0 ? null : isAssigned ? `Assigned ${what} to ${whose}` : `Removed ${what} from ${whose}`,
    details: input,
  };
}

/** Makes records name the target in one of their lists: people their tenant, categories their shop. */
export const assignRecords = command({
  action: "record.assign",
  input: assignment,
  needs: needsTo("write"),
  run: (input, change) => assign(change, input, true),
});

export const unassignRecords = command({
  action: "record.unassign",
  input: assignment,
  needs: needsTo("write"),
  run: (input, change) => assign(change, input, false),
});

/** The records that the actor could still assign to the target. */
export const searchAssignable = query({
  input: relation.extend({ text: typedText }),
  needs: needsTo("write"),
  async run({ type, field, target, text }, reading) {
    const found = await findRelation(reading, storedType(reading.world, type), field, target);
    return findOptions(reading, type, await assignable(reading, found), text);
  },
});

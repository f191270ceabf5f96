import { z } from "zod";
import { writeBundle } from "@/lib/bundle/write-bundle";
import { codeOf, DIRECTORY, isDirectoryType, nameOf } from "@/lib/engine/entity";
import { listInWords } from "@/lib/engine/labels";
import { command } from "@/lib/guard/use-case";
import { LARGEST_PAGE_SIZE } from "@/lib/listing/listing-query";
import { COLLECTIONS } from "@/lib/model/collections";
import { Refusal } from "@/lib/refusal";
import { findAllVisible, needsTo, storedType, summaryOf } from "./stored-type";

/** A refusal of the bundle, with each problem under the name of its record. */
function aboutRecords({ code, problems }: Refusal, type: string, names: readonly string[]): Refusal {
  const instead =
    type === "user" && code === "invalid" ? " Disable a person instead, to end their access and keep the rest." : "";
  const placed = problems.map(({ path, message }) => ({ place: names[Number(path?.[1])], message }));
  return new Refusal(code, `${names.length === 1 ? `${names[0]} cannot be deleted.` : "Nothing was deleted."}${instead}`, placed);
}

/** All of them, or none. */
export const deleteRecords = command({
  action: "record.delete",
  input: z.object({ type: z.string(), ids: z.array(z.string()).min(1).max(LARGEST_PAGE_SIZE) }),
  needs: needsTo("delete"),
  async run(input, change) {
    const type = storedType(change.world, input.type);
    const entities = await findAllVisible({ ...change.before, actor: change.actor }, type, input.ids);
    const names = entities.map(isDirectoryType(type.id) ? nameOf : codeOf);
    const removedAs = isDirectoryType(type.id) ? COLLECTIONS[DIRECTORY[type.id]].removedAs : type.id;
    await writeBundle(change, { remove: entities.map(({ id }) => ({ type: removedAs, id })) }).catch((error: unknown) => {
      throw error instanceof Refusal && error.problems.length > 0 ? aboutRecords(error, type.id, names) : error;
    });
    return {
      result: undefined,
      summary: `Deleted ${summaryOf(type).noun[names.length === 1 ? 0 : 1]} ${listInWords(names, "and")}`,
      details: { type: type.id, ids: entities.map(({ id }) => id) },
    };
  },
});

import { z } from "zod";
import { DIRECTORY, entityOfEntry, valuesOf } from "@/lib/engine/entity";
import { fieldLabel, holderName, listInWords, uncapitalize } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/use-case";
import { withPuts, type Put } from "@/lib/model/collections";
import { parse } from "@/lib/model/parse";
import { SCHEMAS } from "@/lib/model/schemas";
import { pendingInWords } from "@/lib/policy/apply-pending";
import { Refusal } from "@/lib/refusal";
import { editShape, type Edit } from "./edit";

function fromJson(written: unknown): unknown {
  try {
    return typeof written === "string" ? JSON.parse(written) : written;
  } catch {
    return written;
  }
}

/** What a preview is about: edits of the directory; or else pending changes, and without `changes` all of them. */
export const proposal = z.object({
  changes: z.preprocess((written) => (typeof written === "string" ? [written] : written), z.array(z.string()).optional()),
  edits: z.preprocess(fromJson, z.array(editShape).max(20).optional()),
});

export type Proposal = z.output<typeof proposal>;

function putsFor(world: World, { type, ids, field, add = [], remove = [] }: Edit): Put[] {
  const collection = DIRECTORY[type];
  const { many, as } = world.types.get(type)!.fields[field]!;
  return ids.map((key) => {
    const stored = world[collection].get(key);
    if (!stored) throw new Refusal("not-found", `There is no ${type === "user" ? "person" : "group"} "${key}".`);
    const values = [
      ...new Set([...add, ...valuesOf(entityOfEntry(type, stored), field).filter((value) => !remove.includes(value))]),
    ];
    const value = many ? values : as === "boolean" ? values[0] === "true" : values[0];
    return { collection, key, entry: parse<Put["entry"]>(SCHEMAS[collection], { ...stored, [field]: value }) };
  });
}

function editInWords(world: World, { type, ids, field, add = [], remove = [] }: Edit): string {
  const definition = world.types.get(type)!;
  const refers = definition.fields[field]!.refers;
  const nameOf = (id: string): string =>
    (refers === "role" ? world.roles : refers === "user" ? world.people : undefined)?.get(id)?.name ?? id;
  const names = ids.map((id) => holderName(world, type === "user" ? { person: id } : { group: id }));
  const parts = Object.entries({ adding: add, removing: remove }).flatMap(([word, values]) =>
    values.length ? `${word} ${listInWords(values.map(nameOf), "and")}` : [],
  );
  return `changing the ${uncapitalize(fieldLabel(definition, field))} of ${listInWords(names, "and")} (${parts.join(", ")})`;
}

/** The world that a proposal would lead to, and the proposal in words. Nothing is written. */
export function carryOut({ world, state }: Reading, { changes, edits }: Proposal): { world: World; puts: Put[]; words: string } {
  if (edits) {
    const next = edits.reduce((before, edit) => withPuts(before, putsFor(before, edit)), world);
    return {
      world: next,
      puts: [],
      words: listInWords(
        edits.map((edit) => editInWords(world, edit)),
        "and",
      ),
    };
  }
  const puts = [...new Set(changes ?? state.pending.keys())].map((id) => {
    if (!state.pending.has(id))
      throw new Refusal("conflict", "One of these changes is no longer pending: it was applied or discarded.");
    return state.pending.get(id)!;
  });
  return { world: withPuts(world, puts), puts, words: `applying ${pendingInWords(world, puts)}` };
}

import { z } from "zod";
import { all, not, type Condition } from "@/lib/engine/condition";
import { scopeOf } from "@/lib/engine/entity";
import { isObjectType } from "@/lib/engine/lifecycles/model";
import { entryOf } from "@/lib/engine/text";
import { query, type Reading } from "@/lib/guard/use-case";
import type { Option } from "@/lib/listing/listing";
import { code, isStorable } from "@/lib/model/values";
import { isTree, PARENT } from "@/lib/model/trees";
import { findByIdentity, objectOption } from "@/lib/objects/find-shown";
import { Refusal } from "@/lib/refusal";
import { findRecords } from "@/lib/store/find-records";
import { optionOf } from "./record-columns";
import { wordsOf } from "./record-search";
import { offeredFor } from "./references";
import { findVisible, having, needsTo, storedType } from "./stored-type";

const MOST_OPTIONS = 50;

export const typedText = z.string().trim().max(200).refine(isStorable, "This text holds a character that no record has.");

/** Code and name of the first records that match. An exact code comes first, however many others contain it. */
export async function findOptions(reading: Reading, type: string, where: Condition, text: string): Promise<Option[]> {
  if (isObjectType(reading.world.types.get(type)))
    return (await findByIdentity(reading, type, where, text, MOST_OPTIONS)).map(objectOption);
  const containing = wordsOf(text).map((word) => ({ text: word, fields: ["code", "name"] }));
  const page = { sort: { field: "name" }, limit: MOST_OPTIONS };
  const found = await findRecords(reading, { type, where, containing }, page);
  const isCut = text !== "" && found.length === MOST_OPTIONS;
  const exact = isCut
    ? await findRecords(reading, { type, where: all([where, having(reading.world, type, "code", [text])]) }, page)
    : [];
  const entities = [...new Map([...exact, ...found].map((entity) => [entity.id, entity])).values()];
  const options = entities.map(optionOf);
  // A code is unique only within its company, so twins are told apart by that.
  return options.map((option, index) =>
    options.some((other) => other !== option && other.label === option.label && other.note === option.note)
      ? { ...option, note: [option.note, scopeOf(entities[index]!)].filter(Boolean).join(" in ") }
      : option,
  );
}

/** What a form's picker offers for one reference. With `id`, a record is offered no parent that would make a cycle. */
export const searchOptions = query({
  input: z.object({
    type: z.string(),
    field: z.string(),
    intent: z.enum(["create", "write"]),
    id: code.optional(),
    text: typedText,
  }),
  needs: (input, reading) => needsTo(input.intent)(input, reading),
  async run({ type: typeId, field, id, text }, reading) {
    const type = storedType(reading.world, typeId);
    const definition = entryOf(type.fields, field);
    if (!definition?.refers) throw new Refusal("invalid", `"${field}" is not a reference.`);
    const moved = id !== undefined && field === PARENT && isTree(type) && (await findVisible(reading, type, id));
    const below = moved && having(reading.world, type.id, `${PARENT}*`, [moved.id]);
    return findOptions(reading, definition.refers, all([await offeredFor(reading, definition), not(below)]), text);
  },
});

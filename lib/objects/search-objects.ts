import { all, any, not, type Condition } from "@/lib/engine/condition";
import { isAnyOf, isSet } from "@/lib/engine/lifecycles/fields";
import { isObjectType } from "@/lib/engine/lifecycles/model";
import type { RecordType } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { definitionOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/authorize";
import type { Column, ListingQuery } from "@/lib/listing/listing";
import { wordsOf } from "@/lib/records/record-search";
import { targetOf } from "@/lib/records/references";
import type { RecordPage, Target, TextMatch, TextPlaces } from "@/lib/store/find-records";
import type { Readable } from "./read-objects";

/** A search, a filter or an order counts a field only on the objects where the actor may read it. Elsewhere it is as if blank. */

/** An id is no text to search, and an object's code or id could give away one that is hidden. */
export const isSearchable = ({ world }: Reading, type: RecordType, field: string): boolean =>
  !["code", "series"].includes(field) && !isObjectType(world.types.get(definitionOf(type, field)?.refers ?? ""));

const targetFor = (reading: Reading, type: string): Promise<Target> | Target =>
  type === "user" ? { type, named: true } : targetOf(reading, type);

async function placesOf(
  reading: Reading,
  type: RecordType,
  { fields, where }: Readable,
): Promise<TextPlaces & { where: Condition }> {
  const definitions = fields
    .filter((field) => isSearchable(reading, type, field))
    .map((field) => ({ field, ...type.fields[field] }));
  const references = [];
  for (const { field, refers } of definitions) if (refers) references.push({ field, ...(await targetFor(reading, refers)) });
  return {
    where,
    references,
    fields: definitions.filter(({ refers, as }) => !refers && as !== "boolean").map(({ field }) => field),
  };
}

export async function searchObjects(
  reading: Reading,
  type: RecordType,
  groups: readonly Readable[],
  columns: readonly Column[],
  query: ListingQuery,
): Promise<{ where: Condition; containing: TextMatch[]; sort: RecordPage["sort"] }> {
  const readableOn = (field: string): Condition => groups.find(({ fields }) => fields.includes(field))!.where;
  const words = wordsOf(query.search);
  const guarded = words.length ? await Promise.all(groups.map((group) => placesOf(reading, type, group))) : [];
  const containing: TextMatch[] = words.map((text) => ({ text, fields: [], guarded }));

  const conditions: Condition[] = [];
  for (const { id, filter } of columns) {
    const wanted = entryOf(query.filters, id);
    if (!wanted || !filter) continue;
    conditions.push(readableOn(id));
    if (filter === "text")
      containing.push({ text: wanted[0]!, ...(await placesOf(reading, type, { fields: [id], where: true })) });
    else if (type.fields[id]?.as !== "boolean") conditions.push(isAnyOf(id, wanted));
    else conditions.push(any(wanted.map((value) => (value === "true" ? isSet(id) : not(isSet(id))))));
  }

  const asked = columns.find(({ id, sortable }) => sortable && id === query.sort?.column);
  const field = asked?.id ?? "name";
  const { refers, as } = type.fields[field] ?? {};
  const target = refers ? await targetFor(reading, refers) : undefined;
  const sort = { field, target, descending: asked && query.sort?.descending, numeric: as === "number", where: readableOn(field) };
  return { where: all(conditions), containing, sort };
}

import { any, not, type Condition } from "@/lib/engine/condition";
import type { RecordType } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import type { Reading } from "@/lib/guard/authorize";
import type { Column, ListingQuery } from "@/lib/listing/listing";
import type { RecordPage, TextMatch } from "@/lib/store/find-records";
import type { DerivedColumn } from "./record-columns";
import { targetOf } from "./references";
import type { ShownField } from "./shown-fields";
import { having } from "./stored-type";

const MOST_WORDS = 8;

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);

async function placesOf(reading: Reading, fields: readonly ShownField[]): Promise<Omit<TextMatch, "text">> {
  const referring = fields.filter(({ refers }) => refers);
  return {
    fields: fields.filter(({ refers, as }) => !refers && as !== "boolean").map(({ name }) => name),
    references: await Promise.all(
      referring.map(async ({ name, refers }) => ({ field: name, ...(await targetOf(reading, refers!)) })),
    ),
  };
}

/** A table's search, filters and order as parts of a query. They reach only what the actor could read off the table. */
export async function searchFor(
  reading: Reading,
  type: RecordType,
  fields: readonly ShownField[],
  columns: readonly (Column | DerivedColumn)[],
  query: ListingQuery,
): Promise<{ conditions: Condition[]; containing: TextMatch[]; sort: RecordPage["sort"] }> {
  const open = fields.filter((field) => field.open);
  const words = wordsOf(query.search);
  const everywhere = await placesOf(reading, words.length ? open : []);
  const containing = words.map((text) => ({ text, ...everywhere }));

  const conditions: Condition[] = [];
  for (const column of columns) {
    const wanted = entryOf(query.filters, column.id);
    if (!wanted || !column.filter) continue;
    const field = open.find(({ name }) => name === column.id);
    const isTrue = (): Condition => having(reading.world, type.id, column.id, ["true"]);
    if ("cellsOf" in column) conditions.push(any(wanted.map((option) => column.where?.(option) ?? false)));
    else if (column.filter === "text") containing.push({ text: wanted[0]!, ...(await placesOf(reading, [field!])) });
    else if (field!.as === "boolean") conditions.push(any(wanted.map((value) => (value === "true" ? isTrue() : not(isTrue())))));
    else conditions.push(having(reading.world, type.id, column.id, wanted));
  }

  const asked = open.find(({ name, many }) => !many && name === query.sort?.column);
  const by = asked ?? open[0];
  const sort = by && {
    field: by.name,
    descending: asked && query.sort?.descending,
    numeric: by.as === "number",
    target: by.refers ? await targetOf(reading, by.refers) : undefined,
  };
  return { conditions, containing, sort };
}

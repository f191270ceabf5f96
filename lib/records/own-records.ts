import { any, type Condition } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import type { RecordType } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import { recordsHref } from "@/lib/links";
import { readListingQuery, writeListingQuery } from "@/lib/listing/listing-query";
import type { DerivedColumn } from "./record-columns";
import type { ShownField } from "./shown-fields";
import { having } from "./stored-type";

const COLUMN = "*you";

const namingPeople = (fields: readonly ShownField[]): ShownField[] =>
  fields.filter(({ refers, open }) => refers === "user" && open);

/** The records that name the actor, say as their buyer or owner. */
export const namingActor = ({ world, actor }: Reading, type: RecordType, fields: readonly ShownField[]): Condition =>
  any(namingPeople(fields).map(({ name }) => having(world, type.id, name, [actor.id])));

/** The list of those records. */
export function ownRecordsHref(type: RecordType, fields: readonly ShownField[], sort?: string): string {
  const query = readListingQuery({ [`f.${COLUMN}`]: namingPeople(fields).map(({ name }) => name), sort });
  return `${recordsHref(type.id)}?${writeListingQuery(query)}`;
}

/** What the actor is to each record. Only a type that names people has it. */
export function ownPartColumn(reading: Reading, type: RecordType, fields: readonly ShownField[]): DerivedColumn[] {
  const parts = namingPeople(fields);
  const column: DerivedColumn = {
    id: COLUMN,
    label: "You are",
    hidden: true,
    filter: parts.map(({ name, label }) => ({ value: name, label })),
    where: (option) =>
      namingActor(
        reading,
        type,
        parts.filter(({ name }) => name === option),
      ),
    cellsOf: (entities) =>
      entities.map((entity) =>
        parts.filter(({ name }) => valuesOf(entity, name).includes(reading.actor.id)).map(({ label }) => label),
      ),
  };
  return parts.length > 0 ? [column] : [];
}

import { valuesOf } from "@/lib/engine/entity";
import { fieldLabel, personName } from "@/lib/engine/labels";
import { isObjectType } from "@/lib/engine/lifecycles/model";
import { labelOf } from "@/lib/engine/lifecycles/words";
import type { Entity, RecordType } from "@/lib/engine/model";
import { definitionOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/authorize";
import type { RichCell } from "@/lib/listing/listing";
import { mentionsOf } from "@/lib/records/references";
import { objectCell, shownAmong } from "./find-shown";
import { firstOf } from "./read-objects";
import { readPlannedDate } from "./planned-dates";

/** One part for each value. */
export type DescribeField = (object: Entity, field: string) => RichCell[];

/** What each value of a reference is called. An object that the actor may not show has no entry. */
async function namesIn(reading: Reading, type: string, ids: string[]): Promise<Map<string, RichCell>> {
  const { world } = reading;
  if (type === "user") return new Map(ids.map((id) => [id, { text: personName(world, id) }]));
  if (isObjectType(world.types.get(type)))
    return new Map([...(await shownAmong(reading, type, ids))].map(([id, object]) => [id, objectCell(object)]));
  const mentions = await mentionsOf(reading, type, ids);
  return new Map(ids.map((id) => [id, { text: mentions.get(id)?.text ?? id, href: mentions.get(id)?.href }]));
}

/** Puts the values of these objects into words. They must already be without what the actor may not read. */
export async function describeFields(reading: Reading, type: RecordType, objects: readonly Entity[]): Promise<DescribeField> {
  const names = new Map<string, Map<string, RichCell>>();
  for (const [field, { refers }] of Object.entries(type.fields)) {
    if (refers)
      names.set(
        field,
        await namesIn(
          reading,
          refers,
          objects.flatMap((object) => valuesOf(object, field)),
        ),
      );
  }
  return (object, field) => {
    const lifecycle = reading.world.lifecycles.get(firstOf(object, "lifecycle") ?? "");
    const named = (among: { id: string }[] | undefined, id: string): string =>
      labelOf(among?.find((each) => each.id === id) ?? { id });
    return valuesOf(object, field).flatMap((value): RichCell | [] => {
      if (names.has(field)) return names.get(field)!.get(value) ?? [];
      if (definitionOf(type, field)?.as === "boolean") return { text: value === "true" ? "Yes" : "No" };
      switch (field) {
        case "code":
          return value === object.id ? [] : { text: value };
        case "lifecycle":
          return { text: lifecycle ? labelOf(lifecycle) : value };
        case "state":
          return { text: named(lifecycle?.states, value), tone: value === lifecycle?.states[0]!.id ? "neutral" : "info" };
        case "signed":
        case "rejected":
          return {
            text: named(
              lifecycle?.states.flatMap(({ signatures }) => signatures),
              value,
            ),
          };
        case "schedule": {
          const planned = readPlannedDate(value);
          return { text: planned ? `${named(lifecycle?.states, planned.state)} on ${planned.date}` : value };
        }
        default:
          return { text: value };
      }
    });
  };
}

/** `series` holds the id of an object that may be hidden, so it is never shown. */
export const shownFieldsOf = (type: RecordType): string[] =>
  [...new Set([...Object.keys(type.fields), "code"])].filter((field) => field !== "series" && field !== "id");

/** Some fields in words, under their labels: what a stale edit is compared by, and the history. */
export const fieldsInWords = (
  type: RecordType,
  describe: DescribeField,
  object: Entity,
  fields: readonly string[],
): { field: string; label: string; texts: string[] }[] =>
  fields.map((field) => ({ field, label: fieldLabel(type, field), texts: describe(object, field).map(({ text }) => text) }));

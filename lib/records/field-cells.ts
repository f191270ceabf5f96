import { indexBy } from "@/lib/engine/cached";
import { valuesOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import type { RichCell } from "@/lib/listing/listing";
import { isOffered } from "./exact-codes";
import { isGeneratedId } from "./generated-id";
import { mentionsOf, type Mention } from "./references";
import { isCompany, type ShownField } from "./shown-fields";
import { titleOf } from "./stored-type";

/** One part for each value. What goes by a name has its code as the note. */
export type Describe = (entity: Entity, field: ShownField) => RichCell[];

const partOf = ({ code, text, href }: Mention): RichCell => ({
  text,
  href,
  note: code === text || isGeneratedId(code) ? undefined : code,
});

/** Puts the values of these records into words, as far as the actor may know what they refer to. */
export async function describerFor(
  reading: Reading,
  fields: readonly ShownField[],
  entities: readonly Entity[],
): Promise<Describe> {
  const mentions = new Map<string, Map<string, Mention>>();
  for (const [type, referring] of indexBy(fields, ({ refers }) => (refers ? [refers] : []))) {
    const ids = entities.flatMap((entity) => referring.flatMap(({ name }) => valuesOf(entity, name)));
    mentions.set(type, await mentionsOf(reading, type, ids));
  }
  const { types, organizations } = reading.world;
  return (entity, field) =>
    valuesOf(entity, field.name).map((value) => {
      const isOwner = field.name === "organization" && field.refers === "organization" && isOffered(types.get(entity.type)!);
      const owner = isOwner ? organizations.get(value) : undefined;
      const mention = mentions.get(field.refers ?? "")?.get(value) ?? { code: value, text: value };
      if (field.refers) return partOf({ ...mention, text: owner?.name ?? mention.text });
      if (isCompany(field)) return partOf({ code: value, text: reading.world.companies.get(value)?.name ?? value });
      if (field.as === "boolean") return { text: value === "true" ? "Yes" : "No" };
      return { text: field.name === "name" ? titleOf(entity) : value };
    });
}

/** The value of a number field as a number, unless that would lose digits. */
export function numberIn({ as }: ShownField, parts: readonly RichCell[]): number | undefined {
  const text = as === "number" && parts.length === 1 ? parts[0]!.text : undefined;
  return text !== undefined && /^-?[\d.]{1,15}$/.test(text) ? Number(text) : undefined;
}

import type { Written } from "@/lib/bundle/bundle";
import { isOwnKey } from "@/lib/bundle/edits";
import type { RecordType } from "@/lib/engine/model";
import { definitionOf } from "@/lib/engine/world";
import type { FieldRow } from "./read-fields";

/** A row as a bundle writes a person, a group or an organization. */
export function directoryEntry(type: RecordType, { id, fields }: Pick<FieldRow, "id" | "fields">): Written {
  const all = Object.entries(fields);
  const keys = all
    .filter(([field]) => isOwnKey(type.id, field))
    .map(([field, values]) => {
      const { many, as } = definitionOf(type, field) ?? {};
      return [field, many ? values : as === "boolean" ? values[0] === "true" : (values[0] ?? null)];
    });
  return { id, ...Object.fromEntries(keys), fields: Object.fromEntries(all.filter(([field]) => !isOwnKey(type.id, field))) };
}

import type { RecordType, World } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { lifecycleFields } from "@/lib/presets/plm";
import { SHIPPED } from "@/lib/presets/shipped";
import { Refusal } from "@/lib/refusal";

/** The types that guard the console's own screens have no records, so there is nothing to define. */
export const isAboutRecords = ({ id }: Pick<RecordType, "id">): boolean => !id.startsWith("console.");

export function findType(world: World, id: string): RecordType {
  const type = world.types.get(id);
  if (!type || !isAboutRecords(type)) throw new Refusal("not-found", `There is no record type "${id}".`);
  return type;
}

/** A field that Ambit ships, or that lifecycles decide on. Only its wording can change. */
export const isBuiltInField = ({ id, governedBy }: RecordType, name: string): boolean =>
  entryOf(SHIPPED.types.get(id)?.fields ?? (governedBy === "lifecycle" ? lifecycleFields(id) : {}), name) !== undefined;

export function originOf(type: RecordType): "Own" | "Extended" | "Built in" {
  if (!SHIPPED.types.has(type.id)) return "Own";
  return Object.keys(type.fields).every((name) => isBuiltInField(type, name)) ? "Built in" : "Extended";
}

export const GOVERNORS: Record<RecordType["governedBy"], string> = {
  privileges: "Privilege tables",
  permissions: "Data permissions",
  lifecycle: "Lifecycles",
};

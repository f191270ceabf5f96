import { indexBy } from "@/lib/engine/cached";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import { compareNaturally } from "@/lib/listing/list-rows";
import { B2B_SECTIONS } from "@/lib/presets/b2b/sections";
import { SHIPPED } from "@/lib/presets/shipped";
import { SHOP_FUNCTIONS } from "@/lib/presets/shops/functions";
import { areaOf, tableName, type Area } from "./areas";

const isDirectory = (type: string): boolean => type === "user" || type === "role";

const HEADINGS: Record<Area, (table: PrivilegeTable) => string> = {
  b2b: ({ id }) => B2B_SECTIONS.find(({ tables }) => tables.includes(id))?.label ?? "Roles",
  shops: ({ type }) => SHOP_FUNCTIONS.find(({ functions }) => functions.some((each) => each.type === type))?.label ?? "Customers",
  tenancy: ({ type }) => (isDirectory(type) || type === "tenancy.tenant" ? "Users and tenants" : "Contexts and standards"),
  console: ({ type }) => (type.startsWith("console.") ? "The console's screens" : "Directory and records"),
  own: () => "Your tables",
};

const ORDER = [...new Set([...B2B_SECTIONS.flatMap(({ tables }) => tables), ...SHIPPED.privilegeTables.keys()])];

/** An area's tables under their headings. */
export function sectionsOf(world: World, tables: Iterable<PrivilegeTable>, area: Area): [string, PrivilegeTable[]][] {
  const ordered = [...tables]
    .filter((table) => areaOf(table) === area)
    .sort((a, b) => ORDER.indexOf(a.id) - ORDER.indexOf(b.id) || compareNaturally(tableName(world, a), tableName(world, b)));
  return [...indexBy(ordered, (table) => [HEADINGS[area](table)])];
}

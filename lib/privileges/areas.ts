import { typePlural } from "@/lib/engine/labels";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import { SHIPPED } from "@/lib/presets/shipped";

export const AREAS = { b2b: "B2B", shops: "Shops", tenancy: "Tenancy", console: "Console", own: "Your tables" };
export type Area = keyof typeof AREAS;

export const AREA_IDS = Object.keys(AREAS) as [Area, ...Area[]];

export function areaOf({ id }: Pick<PrivilegeTable, "id">): Area {
  if (!SHIPPED.privilegeTables.has(id)) return "own";
  return AREA_IDS.find((area) => id.startsWith(`${area}.`)) ?? "console";
}

export const pluralOf = ({ types }: World, type: string): string => (types.has(type) ? typePlural(types.get(type)!) : type);

/** Within its area. */
export const tableName = (world: World, table: PrivilegeTable): string =>
  table.label ?? (areaOf(table) === "own" ? table.id : pluralOf(world, table.type));

/** Among all tables: several areas have one for people. */
export const tableTitle = (world: World, table: PrivilegeTable): string =>
  areaOf(table) === "own" ? tableName(world, table) : `${AREAS[areaOf(table)]}: ${tableName(world, table)}`;

/** In the order in which they are shipped; roles that were added come last. */
export function rolesOfArea(world: World, area: Area): string[] {
  const isOfArea = (id: string): boolean => world.roles.get(id)?.area === (area === "console" ? "core" : area);
  return [...new Set([...SHIPPED.roles.keys(), ...world.roles.keys()])].filter(isOfArea);
}

import type { PrivilegeRow, World } from "@/lib/engine/model";

/** The sets of other roles with which a row counts for this one. */
function othersIn({ roles, alsoRoles = [] }: PrivilegeRow, role: string): string[][] {
  const also = alsoRoles.filter((other) => other !== role);
  if (roles?.includes(role)) return [also];
  return alsoRoles.includes(role) ? (roles?.map((other) => [other, ...also]) ?? [also]) : [];
}

/** What a role does nothing without: any one of these sets of roles. Empty for a role that works alone, or that no table names. */
export function companionsOf({ privilegeTables, roles }: World, role: string): string[][] {
  const rows = [...privilegeTables.values()].flatMap((table) => table.rows.filter(({ effect }) => effect !== "deny"));
  const sets = [...new Map(rows.flatMap((row) => othersIn(row, role)).map((set) => [JSON.stringify(set), set])).values()];
  const worksAlone = sets.some(({ length }) => length === 0) || Object.keys(roles.get(role)?.screens ?? {}).length > 0;
  return worksAlone ? [] : sets;
}

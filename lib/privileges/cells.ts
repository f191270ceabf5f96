import type { Expression, PrivilegeRow } from "@/lib/engine/model";
import { isSame } from "@/lib/model/same";

/** A table is stored as rows, each for several roles and actions. It is read and edited as cells. */

export interface CellAddress {
  /** Without a role: everyone. */
  role?: string;
  action: string;
}

/** What one row says in each of its cells. */
export interface Clause {
  effect: "allow" | "deny";
  alsoRoles: string[];
  when: Expression;
}

export type Rows = readonly PrivilegeRow[];

export const clauseOf = ({ effect = "allow", alsoRoles = [], when = true }: Partial<PrivilegeRow>): Clause => ({
  effect,
  alsoRoles: alsoRoles.toSorted(),
  when,
});

export const reaches = ({ roles, actions }: PrivilegeRow, { role, action }: CellAddress): boolean =>
  actions.includes(action) && (role === undefined ? roles === undefined : roles?.includes(role) === true);

export const isAmong = <Value>(values: readonly Value[], value: Value): boolean => values.some((other) => isSame(other, value));

export const distinct = <Value>(values: readonly Value[]): Value[] =>
  values.filter((value, index) => !isAmong(values.slice(0, index), value));

export const clausesIn = (rows: Rows, cell: CellAddress): Clause[] =>
  distinct(rows.filter((row) => reaches(row, cell)).map(clauseOf));

export const areSameClauses = (a: readonly Clause[], b: readonly Clause[]): boolean =>
  a.every((clause) => isAmong(b, clause)) && b.every((clause) => isAmong(a, clause));

/** The roles that have a line, with undefined for everyone. */
export const rolesIn = (rows: Rows): (string | undefined)[] => [...new Set(rows.flatMap(({ roles }) => roles ?? [undefined]))];

export const STANDARD_ACTIONS = ["create", "read", "update", "delete"];

/** The standard ones come first. */
export function actionsIn(rows: Rows): string[] {
  const named = new Set(rows.flatMap(({ actions }) => actions));
  return [...new Set([...STANDARD_ACTIONS.filter((action) => named.has(action)), ...named])];
}

/** The cells that say anything. */
export function cellsIn(rows: Rows): CellAddress[] {
  const actions = actionsIn(rows);
  return rolesIn(rows)
    .flatMap((role) => actions.map((action) => ({ role, action })))
    .filter((cell) => rows.some((row) => reaches(row, cell)));
}

export const differingCells = (a: Rows, b: Rows): CellAddress[] =>
  cellsIn([...a, ...b]).filter((cell) => !areSameClauses(clausesIn(a, cell), clausesIn(b, cell)));

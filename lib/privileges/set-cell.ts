import type { PrivilegeRow } from "@/lib/engine/model";
import { isSame } from "@/lib/model/same";
import { LONGEST_CODE } from "@/lib/model/values";
import { clauseOf, clausesIn, distinct, isAmong, reaches, type CellAddress, type Clause, type Rows } from "./cells";

/** The id of the row that a row was split off from, or else its own. */
export const originOf = ({ id }: PrivilegeRow): string | undefined => id?.replace(/~\d+$/, "");

function splitId(row: PrivilegeRow, rows: Rows): Pick<PrivilegeRow, "id"> {
  if (row.id === undefined) return {};
  for (let number = 2; ; number++) {
    const id = `${originOf(row)!.slice(0, LONGEST_CODE - 10)}~${number}`;
    if (!rows.some((other) => other.id === id)) return { id };
  }
}

/** A row without one cell is at most two rows: the other roles with every action, and this role with the other actions. */
function without(row: PrivilegeRow, { role, action }: CellAddress, rows: Rows): PrivilegeRow[] {
  const roles = row.roles?.filter((other) => other !== role) ?? [];
  const actions = row.actions.filter((other) => other !== action);
  if (roles.length === 0) return actions.length ? [{ ...row, actions }] : [];
  return [{ ...row, roles }, ...(actions.length ? [{ ...row, ...splitId(row, rows), roles: [role!], actions }] : [])];
}

/** A clause joins only a row without an id, so that no shipped row comes to look edited. */
function adding(rows: Rows, { role, action }: CellAddress, clause: Clause): PrivilegeRow[] {
  const roles = role === undefined ? undefined : [role];
  const index = rows.findIndex((row) => row.id === undefined && isSame(row.roles, roles) && isSame(clauseOf(row), clause));
  if (index >= 0) return rows.with(index, { ...rows[index], actions: [...rows[index]!.actions, action] });
  const { effect, alsoRoles, when } = clause;
  const said = {
    ...(alsoRoles.length > 0 && { alsoRoles }),
    ...(when !== true && { when }),
    ...(effect === "deny" && { effect }),
  };
  return [...rows, { ...(roles && { roles }), actions: [action], ...said }];
}

/** Makes one cell say exactly this. No other cell changes, and a row that stays right stays as it is. */
export function setCell(rows: Rows, cell: CellAddress, clauses: readonly Clause[]): PrivilegeRow[] {
  const wanted = distinct(clauses.map(clauseOf));
  const kept: PrivilegeRow[] = [];
  for (const row of rows)
    kept.push(...(reaches(row, cell) && !isAmong(wanted, clauseOf(row)) ? without(row, cell, [...rows, ...kept]) : [row]));
  const present = clausesIn(kept, cell);
  return wanted.filter((clause) => !isAmong(present, clause)).reduce((all, clause) => adding(all, cell, clause), kept);
}

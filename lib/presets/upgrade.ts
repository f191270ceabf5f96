import type { PrivilegeRow } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { isObject, isSame } from "@/lib/model/same";
import { areSameClauses, cellsIn, clausesIn, type Rows } from "@/lib/privileges/cells";
import { setCell } from "@/lib/privileges/set-cell";

type Keyed = { id?: unknown };

const isList = (value: unknown): value is Keyed[] => Array.isArray(value) && value.every(isObject);

function upgradeById<Row extends Keyed>(old: readonly Row[], stored: readonly Row[], shipped: readonly Row[]): Row[] {
  const find = (rows: readonly Row[], { id }: Row): Row | undefined =>
    id === undefined ? undefined : rows.find((row) => row.id === id);
  // A row is one rule. Half the customer's and half the release's could allow what neither meant to.
  const kept = stored.flatMap((row) => (isSame(row, find(old, row)) ? (find(shipped, row) ?? []) : [row]));
  return [...kept, ...shipped.filter((row) => !find(old, row) && !find(stored, row))];
}

/**
 * Rows alone would not do: a new row could give back what the customer took away, and one edited cell would keep a correction
 * from the rest of its row. So an edited cell stays and any other follows the release, but an edited row allows nothing new.
 */
function upgradeRows(old: Rows, stored: Rows, shipped: Rows): PrivilegeRow[] {
  const byId = upgradeById(old, stored, shipped);
  return cellsIn([...old, ...stored, ...shipped]).reduce((rows, cell) => {
    const [is, ships] = [clausesIn(stored, cell), clausesIn(shipped, cell)];
    if (!areSameClauses(clausesIn(old, cell), is)) return setCell(rows, cell, is);
    return setCell(
      rows,
      cell,
      is.length ? ships : [...clausesIn(byId, cell), ...ships.filter(({ effect }) => effect === "deny")],
    );
  }, byId);
}

/** What a stored entry becomes when its shipped form changes from `old`. Where the customer has edited it, their edit stands. */
export function upgrade(old: unknown, stored: unknown, shipped: unknown, name?: string): unknown {
  if (isSame(old, stored)) return shipped;
  if (isList(old) && isList(stored) && isList(shipped))
    return name === "rows"
      ? upgradeRows(old as PrivilegeRow[], stored as PrivilegeRow[], shipped as PrivilegeRow[])
      : upgradeById(old, stored, shipped);
  if (!isObject(stored) || !isObject(shipped)) return stored;
  const base = isObject(old) ? old : {};
  const keys = Object.keys({ ...shipped, ...stored });
  return Object.fromEntries(
    keys.flatMap((key) => {
      const [was, is, ships] = [entryOf(base, key), entryOf(stored, key), entryOf(shipped, key)];
      const value = key === "when" && !isSame(was, is) ? is : upgrade(was, is, ships, key);
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

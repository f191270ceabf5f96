import { entryOf } from "@/lib/engine/text";
import { isObject, isSame } from "@/lib/model/same";

type Keyed = Record<string, unknown>;

const isRows = (value: unknown): value is Keyed[] => Array.isArray(value) && value.every(isObject);

function upgradeRows(old: Keyed[], stored: Keyed[], shipped: Keyed[]): unknown[] {
  const find = (rows: Keyed[], { id }: Keyed): Keyed | undefined =>
    id === undefined ? undefined : rows.find((row) => row.id === id);
  // A row is one rule. Half the customer's and half the release's could allow what neither meant to.
  const kept = stored.flatMap((row) => (isSame(row, find(old, row)) ? (find(shipped, row) ?? []) : row));
  return [...kept, ...shipped.filter((row) => !find(old, row) && !find(stored, row))];
}

/** What a stored entry becomes when its shipped form changes from `old`. Where the customer has edited it, their edit stands. */
export function upgrade(old: unknown, stored: unknown, shipped: unknown): unknown {
  if (isSame(old, stored)) return shipped;
  if (isRows(old) && isRows(stored) && isRows(shipped)) return upgradeRows(old, stored, shipped);
  if (!isObject(stored) || !isObject(shipped)) return stored;
  const base = isObject(old) ? old : {};
  const keys = Object.keys({ ...shipped, ...stored });
  return Object.fromEntries(
    keys.flatMap((key) => {
      const [was, is, ships] = [entryOf(base, key), entryOf(stored, key), entryOf(shipped, key)];
      const value = key === "when" && !isSame(was, is) ? is : upgrade(was, is, ships);
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

import type { Bundle, ListName, Written } from "@/lib/bundle/bundle";
import { isObject } from "@/lib/model/same";

const entriesIn = (list: unknown): [number, Written][] =>
  (Array.isArray(list) ? [...list.entries()] : []).flatMap(([index, entry]) => (isObject(entry) ? [[index, entry]] : []));

const isEmpty = (list: unknown): boolean => Array.isArray(list) && list.length === 0;

const MOST_NOTES = 20;

/** An empty list is easily taken for a missing one, but means "none" where that means "all". It is allowed, and pointed out. */
export function emptyListNotes(bundle: Bundle): string[] {
  const emptyIn = (name: ListName, key: string, effect: string): string[] =>
    entriesIn(bundle[name]).flatMap(([index, entry]) =>
      isEmpty(entry[key]) ? `${name}[${index}].${key} is empty, so ${effect}` : [],
    );
  const rows = entriesIn(bundle.privilegeTables).flatMap(([table, { rows }]) =>
    entriesIn(rows).flatMap(([row, { roles, actions }]) =>
      isEmpty(roles) && !isEmpty(actions)
        ? `privilegeTables[${table}].rows[${row}].roles is empty, so the row applies to nobody. Leave it out to mean everyone.`
        : [],
    ),
  );
  return [
    ...emptyIn("permissions", "documents", "the permission matches no record. Leave it out to mean all documents."),
    ...emptyIn("permissions", "companies", "the permission matches no record. Leave it out to mean all companies."),
    ...emptyIn("companySets", "companies", "a permission that uses the set matches no record."),
    ...rows,
  ].slice(0, MOST_NOTES);
}

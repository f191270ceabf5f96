import { entryOf } from "@/lib/engine/text";
import { cellInWords, textsOf, type Column, type Listing, type ListingQuery, type Option, type Row } from "./listing";

const natural = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** For people: 9 before 10, and letter case aside. */
export const compareNaturally = (a: string, b: string): number => natural.compare(a, b);

export const byLabel = (a: Option, b: Option): number => compareNaturally(a.label, b.label);

export const containsText = (text: string, wanted: string): boolean => text.toLowerCase().includes(wanted.toLowerCase());

/** A column's filter, for cells that show one of these texts. */
export const filterOf = (texts: Iterable<string>): Option[] => [...new Set(texts)].map((text) => ({ value: text, label: text }));

function passes({ cells }: Row, { id, filter }: Column, wanted: readonly string[]): boolean {
  if (filter === "text") return wanted.some((text) => containsText(cellInWords(cells[id]), text));
  return textsOf(cells[id]).some((text) => wanted.includes(text));
}

function sorted(rows: readonly Row[], { column, descending }: NonNullable<ListingQuery["sort"]>): Row[] {
  const keyed = rows.map((row) => ({ row, key: textsOf(row.cells[column]).join(" ") }));
  keyed.sort((a, b) => Number(a.key === "") - Number(b.key === "") || compareNaturally(a.key, b.key) * (descending ? -1 : 1));
  return keyed.map(({ row }) => row);
}

/**
 * Searches, filters, sorts and pages rows that are in memory and that the caller may see in full, such as policy or a
 * report. Records are filtered by their query instead.
 */
export function listRows(columns: Column[], rows: readonly Row[], query: ListingQuery): Listing {
  const { search, filters, sort, page, pageSize } = query;
  const words = search.split(/\s+/).filter(Boolean);
  const filtering = columns.filter(({ id, filter }) => filter && entryOf(filters, id)?.length);
  const matching = rows.filter((row) => {
    if (!filtering.every((column) => passes(row, column, filters[column.id]!))) return false;
    const text = words.length ? columns.map(({ id }) => cellInWords(row.cells[id])).join("\n") : "";
    return words.every((word) => containsText(text, word));
  });
  const ordered = sort && columns.some(({ id, sortable }) => sortable && id === sort.column) ? sorted(matching, sort) : matching;
  return { columns, rows: ordered.slice((page - 1) * pageSize, page * pageSize), total: matching.length, query };
}

/** A table as plain data. One component shows it and one route exports it, so a screen and its export cannot differ. */

export type Tone = "neutral" | "info" | "good" | "warning" | "danger";

export interface RichCell {
  text: string;
  href?: string;
  /** Shows the text as a badge. */
  tone?: Tone;
  /** A quieter second line. */
  note?: string;
}

export type Cell = string | number | RichCell | readonly (string | RichCell)[] | undefined;

/** Something to pick, in a filter or a form. */
export interface Option {
  value: string;
  label: string;
  note?: string;
}

export interface Column {
  id: string;
  label: string;
  sortable?: boolean;
  /** Off until the user chooses it. */
  hidden?: boolean;
  /** `code`: fixed width, on one line. `number`: to the right. `prose`: wide, and wraps. `lines`: the same, a part to a line. */
  look?: "code" | "number" | "prose" | "lines";
  /** `text` asks for text that the cell contains; options ask for any of them. */
  filter?: "text" | readonly Option[];
}

export interface Row {
  id: string;
  /** Where the row's first cell leads. */
  href?: string;
  cells: Record<string, Cell>;
}

export interface ListingQuery {
  search: string;
  /** By column id. */
  filters: Record<string, string[]>;
  sort?: { column: string; descending: boolean };
  /** From 1. */
  page: number;
  pageSize: number;
  /** The columns that the user chose, if they did. */
  columns?: string[];
  /** For paper: one page that holds every row, as far as a browser can lay them out. */
  print?: true;
}

export interface Listing {
  columns: Column[];
  /** The rows of one page. */
  rows: Row[];
  /** How many rows match, on all pages. */
  total: number;
  query: ListingQuery;
}

const partsOf = (cell: Cell): readonly (string | number | RichCell)[] => (cell === undefined ? [] : [cell].flat());

/** The texts of a cell, without notes. */
export const textsOf = (cell: Cell): string[] =>
  partsOf(cell).map((part) => (typeof part === "object" ? part.text : String(part)));

/** All that a cell says, as one text. */
export const cellInWords = (cell: Cell): string =>
  partsOf(cell)
    .map((part) => (typeof part !== "object" ? String(part) : part.note ? `${part.text} (${part.note})` : part.text))
    .join("; ");

export const shownColumns = ({ columns, query }: Pick<Listing, "columns" | "query">): Column[] =>
  columns.filter((column, index) => index === 0 || (query.columns?.includes(column.id) ?? !column.hidden));

/** The search and filters, for paper and files, where no toolbar says why rows are missing. Empty if there are none. */
export function narrowingInWords({ columns, query }: Pick<Listing, "columns" | "query">): string {
  const filters = columns.flatMap(({ id, label, filter }) => {
    const options = typeof filter === "object" ? filter : [];
    const labels = query.filters[id]?.map((value) => options.find((option) => option.value === value)?.label ?? value);
    return filter && labels?.length ? `${label}: ${labels.join(", ")}` : [];
  });
  return cellInWords(query.search ? [`Search: ${query.search}`, ...filters] : filters);
}

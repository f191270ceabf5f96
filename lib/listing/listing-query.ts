import type { ListingQuery } from "./listing";

export const DEFAULT_PAGE_SIZE = 50;
export const LARGEST_PAGE_SIZE = 200;
const MOST_PRINTED_ROWS = 10_000;
/** Keeps the offset of a page within a 32-bit integer. */
const LAST_PAGE = 1_000_000;
const FILTER_PREFIX = "f.";
const OWN_NAMES = ["q", "sort", "page", "size", "cols", "print"];

export type UrlParameters = Record<string, string | string[] | undefined>;

/** PostgreSQL cannot hold a NUL in text, so none gets past here. */
const valuesOf = (given: UrlParameters[string]): string[] =>
  [given ?? []]
    .flat()
    .map((value) => value.replaceAll("\0", ""))
    .filter((value) => value !== "");

function readCount(text: string | undefined, usual: number, most: number): number {
  const count = text && /^\d+$/.test(text) ? Number(text) : 0;
  return count < 1 ? usual : Math.min(count, most);
}

/** What a URL asks of a table. Junk falls back to the default; whether a column exists is for the listing to say. */
export function readListingQuery(params: UrlParameters): ListingQuery {
  const first = (name: string) => valuesOf(params[name])[0];
  const sort = first("sort") ?? "";
  const sortColumn = sort.replace(/^-/, "");
  const columns = valuesOf(first("cols")?.split(","));
  const filters = Object.keys(params)
    .filter((name) => name.startsWith(FILTER_PREFIX))
    .map((name): [string, string[]] => [name.slice(FILTER_PREFIX.length), [...new Set(valuesOf(params[name]))]])
    .filter(([column, values]) => column !== "" && values.length > 0);
  return {
    search: first("q")?.trim() ?? "",
    filters: Object.fromEntries(filters),
    ...(sortColumn && { sort: { column: sortColumn, descending: sort.startsWith("-") } }),
    page: readCount(first("page"), 1, LAST_PAGE),
    pageSize: readCount(first("size"), DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE),
    ...(columns.length > 0 && { columns }),
    ...(first("print") === "all" && { print: true, page: 1, pageSize: MOST_PRINTED_ROWS }),
  };
}

/** The inverse of `readListingQuery`. Defaults are left out, and the parameters of `current` that are not a table's are kept. */
export function writeListingQuery(query: ListingQuery, current = new URLSearchParams()): URLSearchParams {
  const params = new URLSearchParams(
    [...current].filter(([name]) => !OWN_NAMES.includes(name) && !name.startsWith(FILTER_PREFIX)),
  );
  if (query.search) params.set("q", query.search);
  for (const [column, values] of Object.entries(query.filters)) {
    for (const value of values) params.append(FILTER_PREFIX + column, value);
  }
  if (query.sort) params.set("sort", (query.sort.descending ? "-" : "") + query.sort.column);
  if (query.print) params.set("print", "all");
  if (!query.print && query.page !== 1) params.set("page", String(query.page));
  if (!query.print && query.pageSize !== DEFAULT_PAGE_SIZE) params.set("size", String(query.pageSize));
  if (query.columns) params.set("cols", query.columns.join(","));
  return params;
}

/** A route handler's parameters in the form that a page gets them: a list only where one is repeated. */
export const urlParametersOf = (params: URLSearchParams): UrlParameters =>
  Object.fromEntries(
    [...params.keys()].map((name) => [name, params.getAll(name).length > 1 ? params.getAll(name) : params.get(name)!]),
  );

import type { LineIdentity, PriceLine } from "@/lib/model/price-line";
import { isStorable } from "@/lib/model/values";
import type { Change } from "./commit";
import { deleteRows, upsertRows } from "./rows";
import type { Snapshot } from "./snapshot";
import { execute, select, type Statement } from "./statement";
import type { Table } from "./tables";

/** Reads and writes price lines, unchecked. The caller has decided on their lists. */

export interface StoredLine extends PriceLine {
  /** The revision that gave it this price. */
  since: number;
}

export interface LineFilter {
  lists: readonly string[];
  items?: readonly string[];
  units?: readonly string[];
  /** Each of these is in the item or the unit, in any letter case. */
  words?: readonly string[];
}

export const LINE_ORDERS = ["item", "unit", "quantity", "price"] as const;

export interface LinePage {
  sort?: { column: (typeof LINE_ORDERS)[number]; descending: boolean };
  offset?: number;
  limit?: number;
}

const TABLE: Table = { name: "price_line", columns: ["list", "item", "unit", "quantity", "price"] };
const KEY = ["list", "item", "unit", "quantity"];
const LARGE_WRITE = 1_000;

/** Decimals leave the database as text. */
export const asText = (number: string): string => `trim_scale(${number})::text`;

const COLUMNS = `list, item, unit, ${asText("quantity")} AS quantity, ${asText("price")} AS price, since`;

export const hasWords = (bind: Statement, words: readonly string[]): string =>
  words
    .map((word) =>
      isStorable(word) ? `strpos(lower((item || ' ' || unit) COLLATE "default"), lower(${bind.text(word)})) > 0` : "false",
    )
    .join(" AND ") || "true";

/** A FROM and WHERE. As for records, old and current versions are read in one statement. */
export function linesAt(bind: Statement, revision: number, { lists, items, units, words = [] }: LineFilter): string {
  // Only an equality lets the key's index give the order.
  const among = (column: string, values: readonly string[]): string =>
    values.length === 1 && isStorable(values[0]!)
      ? `${column} = ${bind.text(values[0]!)}`
      : `${column} = ANY (${bind.texts(values.filter(isStorable))})`;
  return `FROM price_line_version line WHERE since <= ${bind.integer(revision)} AND until > ${bind.integer(revision)}
    AND ${among("list", lists)} AND ${items ? among("item", items) : "true"} AND ${units ? among("unit", units) : "true"}
    AND ${hasWords(bind, words)}`;
}

export function findLines(
  { db, revision }: Snapshot,
  filter: LineFilter,
  { sort, offset = 0, limit }: LinePage = {},
): Promise<StoredLine[]> {
  const order = [
    ...(sort ? [`line.${sort.column} ${sort.descending ? "DESC" : "ASC"}`] : []),
    ...KEY.map((column) => `line.${column}`),
  ];
  return select<StoredLine>(
    db,
    (bind) => `SELECT ${COLUMNS} FROM (SELECT * ${linesAt(bind, revision, filter)} ORDER BY ${order.join(", ")}
      OFFSET ${bind.integer(offset)} ${limit === undefined ? "" : `LIMIT ${bind.integer(limit)}`}) line ORDER BY ${order.join(", ")}`,
  );
}

/** By list. One without lines is left out. */
export async function countLines({ db, revision }: Snapshot, filter: LineFilter): Promise<Map<string, number>> {
  const rows = await select<{ list: string; count: number }>(
    db,
    (bind) => `SELECT list, count(*)::integer ${linesAt(bind, revision, filter)} GROUP BY list`,
  );
  return new Map(rows.map(({ list, count }) => [list, count]));
}

export async function findDistinct(
  { db, revision }: Snapshot,
  filter: LineFilter,
  column: "item" | "unit",
  limit: number,
): Promise<string[]> {
  const rows = await select<{ value: string }>(
    db,
    (bind) => `SELECT DISTINCT ${column} AS value ${linesAt(bind, revision, filter)} ORDER BY 1 LIMIT ${bind.integer(limit)}`,
  );
  return rows.map(({ value }) => value);
}

/** The stored lines of the same items in the same lists as these, and perhaps others. */
export async function findLinesLike(
  snapshot: Snapshot,
  lines: readonly Pick<LineIdentity, "list" | "item">[],
): Promise<StoredLine[]> {
  const lists = [...new Set(lines.map(({ list }) => list))];
  // Reading the lists whole is quicker than looking up thousands of items.
  return findLines(snapshot, { lists, items: lines.length < LARGE_WRITE ? lines.map(({ item }) => item) : undefined });
}

export async function refreshStatistics({ db }: Change, written: number): Promise<void> {
  if (written >= LARGE_WRITE) await execute(db, () => "ANALYZE (SKIP_LOCKED) price_line, price_line_history");
}

export async function writeLines(change: Change, puts: readonly PriceLine[], removals: readonly LineIdentity[]): Promise<void> {
  await deleteRows(change.db, TABLE, KEY, removals);
  await upsertRows(change.db, TABLE, KEY, puts);
  await refreshStatistics(change, puts.length + removals.length);
}

export async function copyLines(change: Change, from: string, to: string): Promise<number> {
  const [copied] = await select<{ count: number }>(
    change.db,
    (bind) => `WITH copy AS (INSERT INTO price_line (list, item, unit, quantity, price)
      SELECT ${bind.text(to)}, item, unit, quantity, price FROM price_line WHERE list = ${bind.text(from)} RETURNING 1)
      SELECT count(*)::integer FROM copy`,
  );
  await refreshStatistics(change, copied!.count);
  return copied!.count;
}

import { createHash } from "node:crypto";
import { isSame } from "@/lib/model/same";
import { findKeptTables, type KeptTable, type Layout } from "./kept-tables";
import { digestsByRevision, digestsOfChange, type RowDigests } from "./row-digests";
import { select, type Database } from "./statement";

/** What a revision's entry says of the data, under `details.seal`. The entry's hash covers it. */
export interface Seal {
  /** Stands for the columns of all tables, so that the next revision can tell whether a migration came between. */
  layout: string;
  /**
   * For a table that is new to the log or has new columns: the columns that count from here on, and the digests of all that it
   * held before this revision. So older rows are covered too, and so are their new columns.
   */
  found?: Record<string, Layout & RowDigests>;
  rows: Record<string, RowDigests>;
  /** The revision whose directory and policy are in force. */
  entriesRevision: number;
}

export const layoutOf = ({ columns, kept }: Layout): Layout => ({ columns, kept });

async function findUnknown(db: Database, tables: KeptTable[], layout: string, revision: number): Promise<KeptTable[]> {
  const [last] = await select<{ layout: string | null }>(
    db,
    (bind) => `SELECT details -> 'seal' ->> 'layout' AS layout FROM audit_entry WHERE revision = ${bind.integer(revision - 1)}`,
  );
  if (last?.layout === layout) return [];
  const earlier = await select<{ found: Seal["found"] }>(
    db,
    () => `SELECT found FROM (SELECT number, details -> 'seal' -> 'found' AS found FROM audit_entry WHERE revision IS NOT NULL) entries
      WHERE found IS NOT NULL ORDER BY number`,
  );
  const known = new Map(earlier.flatMap(({ found = {} }) => Object.entries(found)));
  return tables.filter((table) => !known.has(table.name) || !isSame(layoutOf(known.get(table.name)!), layoutOf(table)));
}

/** Digests what this transaction has written, in every table that has a history. */
export async function sealRows(db: Database, revision: number): Promise<Omit<Seal, "entriesRevision">> {
  const tables = await findKeptTables(db);
  const layout = createHash("sha256")
    .update(JSON.stringify(tables.map((table) => [table.name, layoutOf(table)])))
    .digest("hex")
    .slice(0, 16);
  const [found, rows]: [NonNullable<Seal["found"]>, Seal["rows"]] = [{}, {}];
  for (const table of await findUnknown(db, tables, layout, revision)) {
    found[table.name] = { ...layoutOf(table), ...(await digestsByRevision(db, table, revision, revision)).get(revision - 1) };
  }
  for (const table of tables.filter(({ isTouched }) => isTouched)) {
    const digests = await digestsOfChange(db, table, revision);
    if (digests.wrote ?? digests.ended) rows[table.name] = digests;
  }
  return { layout, ...(Object.keys(found).length > 0 && { found }), rows };
}

import type { Entity } from "@/lib/engine/model";
import { PRICE_LIST, type LineIdentity } from "@/lib/model/price-line";
import { entityFromRow, RECORD_COLUMNS, type RecordRow } from "./find-records";
import { asText, hasWords } from "./price-lines";
import type { Snapshot } from "./snapshot";
import { select } from "./statement";

/** The past of one price list, up to a snapshot. */

export interface ListVersion {
  entity: Entity;
  since: number;
  until: number;
}

/** Oldest first. */
export async function findListVersions({ db, revision }: Snapshot, list: string): Promise<ListVersion[]> {
  const rows = await select<RecordRow & { since: number; until: number }>(
    db,
    (bind) => `SELECT ${RECORD_COLUMNS}, since, until FROM record_version record
      WHERE type = '${PRICE_LIST}' AND id = ${bind.text(list)} AND since <= ${bind.integer(revision)} ORDER BY since`,
  );
  return rows.map((row) => ({ entity: entityFromRow(row), since: row.since, until: row.until }));
}

export interface LineTally {
  revision: number;
  added: number;
  changed: number;
  removed: number;
}

/** What each revision after `after` did to the lines that have these words. */
export function tallyLineChanges(
  { db, revision }: Snapshot,
  list: string,
  after: number,
  words: readonly string[],
): Promise<LineTally[]> {
  return select<LineTally>(db, (bind) => {
    const within = (column: string): string =>
      `list = ${bind.text(list)} AND ${column} > ${bind.integer(after)} AND ${column} <= ${bind.integer(revision)} AND ${hasWords(bind, words)}`;
    return `SELECT revision, (coalesce(came, 0) - coalesce(changed, 0))::integer AS added, coalesce(changed, 0)::integer AS changed,
        (coalesce(went, 0) - coalesce(changed, 0))::integer AS removed
      FROM (SELECT since AS revision, count(*) AS came FROM price_line_version WHERE ${within("since")} GROUP BY 1) arrivals
      FULL JOIN (SELECT until AS revision, count(*) AS went, count(*) FILTER (WHERE replaced) AS changed
        FROM price_line_history WHERE ${within("until")} GROUP BY 1) departures USING (revision)`;
  });
}

export interface LineChange extends Omit<LineIdentity, "list"> {
  revision: number;
  before: string | null;
  after: string | null;
}

export interface ChangeFilter {
  list: string;
  revisions: readonly number[];
  words?: readonly string[];
}

export function findLineChanges(
  { db }: Snapshot,
  { list, revisions, words = [] }: ChangeFilter,
  { offset = 0, limit }: { offset?: number; limit?: number } = {},
): Promise<LineChange[]> {
  return select<LineChange>(db, (bind) => {
    const side = (column: string, table: string): string =>
      `(SELECT ${column} AS revision, item, unit, quantity, price FROM ${table} WHERE list = ${bind.text(list)}
        AND ${column} = ANY (${bind.texts(revisions.map(String))}::integer[]) AND ${hasWords(bind, words)})`;
    return `SELECT revision, item, unit, ${asText("quantity")} AS quantity, ${asText("went.price")} AS before, ${asText("came.price")} AS after
      FROM ${side("until", "price_line_history")} went FULL JOIN ${side("since", "price_line_version")} came USING (revision, item, unit, quantity)
      ORDER BY revision, item, unit, coalesce(went.quantity, came.quantity)
      OFFSET ${bind.integer(offset)} ${limit === undefined ? "" : `LIMIT ${bind.integer(limit)}`}`;
  });
}

/** The person who wrote each of these revisions, as they were then. */
export async function findWriters({ db }: Snapshot, revisions: readonly number[]): Promise<Map<number, Entity>> {
  const rows = await select<RecordRow & { revision: number }>(
    db,
    (bind) => `SELECT entry.revision, ${RECORD_COLUMNS} FROM audit_entry entry JOIN record_version record ON record.type = 'user'
        AND record.id = entry."actorId" COLLATE "C" AND record.since < entry.revision AND record.until >= entry.revision
      WHERE entry."actorKind" = 'person' AND entry.revision = ANY (${bind.texts(revisions.map(String))}::integer[])`,
  );
  return new Map(rows.map((row) => [row.revision, entityFromRow(row)]));
}

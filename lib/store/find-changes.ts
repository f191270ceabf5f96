import { indexBy } from "@/lib/engine/cached";
import type { Entity } from "@/lib/engine/model";
import type { Author } from "@/lib/model/actor";
import { keyOf, type Put } from "@/lib/model/collections";
import { isSame } from "@/lib/model/same";
import { isStorable } from "@/lib/model/values";
import { entityFromRow, RECORD_COLUMNS, type RecordRow } from "./find-records";
import { select, type Database } from "./statement";
import { collectionIn, entryFromRow, PENDING_TABLE, pendingFromRow, pendingId, TABLES, type StoredRow } from "./tables";

/** The revisions that follow `after`, up to and including `upTo`. */
export interface Revisions {
  db: Database;
  after: number;
  upTo: number;
}

export const findRevisionTimes = ({ db, after, upTo }: Revisions): Promise<{ number: number; at: number }[]> =>
  select(
    db,
    (bind) => `SELECT number, (extract(epoch FROM at) * 1000)::float8 AS at FROM revision
      WHERE number > ${bind.integer(after)} AND number <= ${bind.integer(upTo)} ORDER BY number`,
  );

export interface PastPut extends Put {
  revision: number;
  /** Who wrote it, where it waited for Apply. */
  editedBy?: Author;
}

/** What each revision did to the directory and to applied policy. */
export async function findPuts({ db, after, upTo }: Revisions): Promise<Map<number, PastPut[]>> {
  const rows = await select<{ table: string; row: StoredRow; revision: number; holds: boolean }>(db, (bind) => {
    const within = (column: string): string => `${column} > ${bind.integer(after)} AND ${column} <= ${bind.integer(upTo)}`;
    const current = Object.values(TABLES).map(
      ({ name }) => `SELECT '${name}', row_to_json(current.*), revision, true FROM "${name}" current WHERE ${within("revision")}`,
    );
    return `SELECT "table", "row", until AS revision, false AS holds FROM entry_history WHERE ${within("until")}
      UNION ALL SELECT "table", "row", since, true FROM entry_history WHERE ${within("since")} AND "table" <> '${PENDING_TABLE.name}'
      UNION ALL ${current.join(" UNION ALL ")}
      ORDER BY holds`;
  });
  const [puts, waited] = [new Map<string, PastPut>(), new Map<string, ReturnType<typeof pendingFromRow>>()];
  for (const { table, row, revision, holds } of rows) {
    if (table === PENDING_TABLE.name) waited.set(`${revision} ${row.id}`, pendingFromRow(row));
    else {
      const collection = collectionIn(table);
      const entry = entryFromRow(collection, row);
      const put = { collection, key: keyOf(entry), entry: holds ? entry : undefined, revision };
      puts.set(`${revision} ${pendingId(put)}`, put);
    }
  }
  for (const [key, pending] of waited)
    if (isSame(pending.entry, puts.get(key)?.entry ?? undefined) && puts.has(key)) puts.get(key)!.editedBy = pending.author;
  return byRevision(puts.values());
}

const byRevision = <Item extends { revision: number }>(items: Iterable<Item>): Map<number, Item[]> =>
  new Map([...indexBy(items, ({ revision }) => [String(revision)])].map(([revision, some]) => [Number(revision), some]));

/** Records of one type to which one revision did the same. The directory's entries are among the records. */
export interface RecordChange {
  revision: number;
  type: string;
  verb: "created" | "changed" | "deleted";
  /** Those that changed. */
  fields: string[];
  ids: string[];
}

/** Of all records, or of some of one type. */
export async function findRecordChanges(
  { db, after, upTo }: Revisions,
  only?: { type: string; ids: readonly string[] },
): Promise<Map<number, RecordChange[]>> {
  const rows = await select<RecordChange>(db, (bind) => {
    const versions = (table: string, column: string): string =>
      `SELECT type, id, code, name, fields, ${column} AS revision FROM ${table}
        WHERE ${column} > ${bind.integer(after)} AND ${column} <= ${bind.integer(upTo)}
        ${only ? `AND type = ${bind.text(only.type)} AND id = ANY (${bind.texts(only.ids.filter(isStorable))})` : ""}`;
    return `SELECT revision, type, verb, fields, json_agg(id) AS ids FROM (
        SELECT revision, type, id,
          CASE WHEN old.code IS NULL THEN 'created' WHEN next.code IS NULL THEN 'deleted' ELSE 'changed' END AS verb,
          CASE WHEN old.code IS NULL OR next.code IS NULL THEN '{}' ELSE ARRAY(
            SELECT field FROM jsonb_object_keys(old.fields || next.fields) field WHERE old.fields -> field IS DISTINCT FROM next.fields -> field
            UNION ALL SELECT 'code' WHERE old.code <> next.code UNION ALL SELECT 'name' WHERE old.name <> next.name) END AS fields
        FROM (${versions("record_history", "until")}) old FULL JOIN (${versions("record_version", "since")}) next USING (type, id, revision)
      ) changes GROUP BY revision, type, verb, fields ORDER BY type, verb, fields`;
  });
  return byRevision(rows);
}

/** The records that existed at some time from `after` on, each as it last was, in order of code. */
export async function findRecordsDuring(
  { db, after, upTo }: Revisions,
  type: string,
  { ids, text, limit }: { ids?: readonly string[]; text?: string; limit?: number },
): Promise<Entity[]> {
  if (!isStorable(text ?? "")) return [];
  const rows = await select<RecordRow>(db, (bind) => {
    const has = (word: string): string =>
      `AND strpos(lower((record.code || ' ' || record.name) COLLATE "default"), lower(${bind.text(word)} COLLATE "default")) > 0`;
    return `SELECT * FROM (SELECT DISTINCT ON (record.id) ${RECORD_COLUMNS} FROM record_version record
        WHERE record.type = ${bind.text(type)} AND record.until > ${bind.integer(after)} AND record.since <= ${bind.integer(upTo)}
        ${ids ? `AND record.id = ANY (${bind.texts(ids.filter(isStorable))})` : ""} ${text ? text.split(/\s+/).map(has).join(" ") : ""}
        ORDER BY record.id, record.since DESC) found
      ORDER BY code, id ${limit === undefined ? "" : `LIMIT ${bind.integer(limit)}`}`;
  });
  return rows.map(entityFromRow);
}

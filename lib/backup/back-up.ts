import pg from "pg";
import { LOCAL_MEMOS } from "@/lib/installation/memos";
import { Refusal } from "@/lib/refusal";
import type { LogHead } from "@/lib/store/audit-log";
import { readApplied, SCHEMA_LOCK } from "@/lib/store/migrate";
import { findSequences, findTables, quoted, withConnection, type Table } from "./catalog";
import { FORMAT, type Header, type Heading } from "./format";
import { writeBackupFile } from "./write-file";

const BATCH_ROWS = 1_000;

/** Which rows are taken, where it is not all. A restore must not bring back a session that was ended or a link that was used. */
const TAKEN = new Map([
  ["session", "false"],
  ["one_time_link", "false"],
  ["throttle", "false"],
  ["memo", `name NOT IN (${LOCAL_MEMOS.map(pg.escapeLiteral).join()})`],
]);

async function* linesOfTable(client: pg.Client, { name, columns }: Table): AsyncGenerator<string[]> {
  yield [JSON.stringify({ table: name, columns: columns.map((column) => column.name) } satisfies Heading)];
  const values = columns.map((column) => `${quoted(column.name)}::text COLLATE "C"`);
  await client.query(
    `DECLARE lines NO SCROLL CURSOR FOR SELECT to_json(ARRAY[${values.join()}])::text AS line
     FROM ONLY ${quoted(name)} WHERE ${TAKEN.get(name) ?? "true"}`,
  );
  for (;;) {
    const { rows } = await client.query<{ line: string }>(`FETCH ${BATCH_ROWS} FROM lines`);
    yield rows.map(({ line }) => line);
    if (rows.length < BATCH_ROWS) break;
  }
  await client.query("CLOSE lines");
}

async function* linesOfStore(client: pg.Client, header: Header): AsyncGenerator<string[]> {
  yield [JSON.stringify(header)];
  for (const table of await findTables(client)) yield* linesOfTable(client, table);
}

async function readHeader(client: pg.Client): Promise<Header> {
  const migrations = Object.fromEntries(await readApplied(client));
  const sql = "SELECT number, hash, now() FROM audit_entry ORDER BY number DESC LIMIT 1";
  const last = Object.keys(migrations).length > 0 && (await client.query<LogHead & { now: Date }>(sql)).rows[0];
  // Else a mistyped address would replace a good backup with an empty one.
  if (!last) throw new Refusal("invalid", "There is nothing to back up: Ambit has never stored anything in this database.");
  const { now, ...head } = last;
  // Sequences run outside the snapshot, so they are at least as far as its rows.
  const sequences = (await findSequences(client)).flatMap(({ name, value }) => (value === null ? [] : [[name, value]]));
  return { ambitBackup: FORMAT, taken: now.toISOString(), head, migrations, sequences: Object.fromEntries(sequences) };
}

/** Writes the store as it is at one instant, at whatever migration it has. Writers go on meanwhile; only a migration waits. */
export const backUp = (databaseUrl: string, file: string): Promise<Header> =>
  withConnection(databaseUrl, async (client) => {
    await client.query(`SELECT pg_advisory_lock_shared(${SCHEMA_LOCK})`);
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    const header = await readHeader(client);
    await writeBackupFile(file, linesOfStore(client, header));
    return header;
  });

import type pg from "pg";
import { Refusal } from "@/lib/refusal";
import { quoted, type Table } from "./catalog";
import { readTables } from "./read-file";

/** The owner of the tables may do this, whereas `session_replication_role` takes a superuser. Keys are checked as they return. */
async function withoutTriggersAndKeys(client: pg.Client, tables: Table[], work: () => Promise<void>): Promise<void> {
  const names = tables.map(({ name }) => quoted(name));
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS owner, conname AS name, pg_get_constraintdef(oid) AS definition FROM pg_constraint
     WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [names],
  );
  for (const { owner, name } of keys) await client.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${quoted(name)}`);
  // Rows that a migration inserts are in the backup too.
  for (const name of names) await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER; DELETE FROM ${name}`);
  await work();
  for (const name of names) await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER; ANALYZE ${name}`);
  for (const { owner, name, definition } of keys)
    await client.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${quoted(name)} ${definition}`);
}

async function insert(client: pg.Client, table: Table, columns: string[], rows: string[]): Promise<void> {
  const values = columns.map((name, index) => {
    const column = table.columns.find((each) => each.name === name);
    if (!column) throw new Refusal("invalid", `The backup has a column "${name}" in "${table.name}" that no migration makes.`);
    return `(line ->> ${index})::${column.type}`;
  });
  await client.query(
    `INSERT INTO ${quoted(table.name)} (${columns.map(quoted).join()}) OVERRIDING SYSTEM VALUE
     SELECT ${values.join()} FROM jsonb_array_elements($1::jsonb) line`,
    [`[${rows.join()}]`],
  );
}

/** Fills new tables with the backup's rows, exactly as they were. Returns the names of those that it has besides. */
export async function loadTables(client: pg.Client, tables: Table[], file: string): Promise<string[]> {
  const found = new Set<string>();
  await withoutTriggersAndKeys(client, tables, async () => {
    for await (const { table: name, columns, rows } of readTables(file)) {
      found.add(name);
      const table = tables.find((each) => each.name === name);
      if (table && rows.length > 0) await insert(client, table, columns, rows);
    }
  });
  for (const { name } of tables) if (!found.delete(name)) throw new Refusal("invalid", `The backup lacks the table "${name}".`);
  return [...found];
}

import { batchesOf, execute, type Database } from "./statement";
import type { Table } from "./tables";

/** Writes many rows in few statements, which Prisma's own upsert cannot. Table and column names are ours, never a user's. */

const listOf = (columns: readonly string[], owner = ""): string => columns.map((column) => `${owner}"${column}"`).join(", ");

export async function upsertRows(db: Database, { name, columns }: Table, key: string[], rows: readonly object[]): Promise<void> {
  const others = columns.filter((column) => !key.includes(column));
  for (const batch of batchesOf(rows)) {
    await execute(
      db,
      (bind) => `INSERT INTO "${name}" (${listOf(columns)})
        SELECT ${listOf(columns)} FROM json_populate_recordset(null::"${name}", ${bind.json(batch)})
        ON CONFLICT (${listOf(key)}) DO UPDATE SET (${listOf(others)}) = ROW (${listOf(others, "excluded.")})`,
    );
  }
}

export async function deleteRows(db: Database, { name }: Table, key: string[], rows: readonly object[]): Promise<void> {
  for (const batch of batchesOf(rows)) {
    await execute(
      db,
      (bind) => `DELETE FROM "${name}" WHERE (${listOf(key)}) IN
        (SELECT ${listOf(key)} FROM json_populate_recordset(null::"${name}", ${bind.json(batch)}))`,
    );
  }
}

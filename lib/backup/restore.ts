import pg from "pg";
import { Refusal } from "@/lib/refusal";
import { applyMigration, checksumOf, findPending, readMigrations, SCHEMA_LOCK, type Migration } from "@/lib/store/migrate";
import { findSequences, findTables, quoted, withConnection } from "./catalog";
import { clearUnusedStore } from "./clear-unused-store";
import type { Header } from "./format";
import { loadTables } from "./load-tables";
import { checkBackupFile } from "./read-file";

/** A file that is whole, and of this release or an older one. */
export interface Backup {
  file: string;
  header: Header;
  /** This release's. */
  migrations: Migration[];
}

export interface Restored {
  /** The migrations that this release has and the backup had not. */
  migrated: string[];
  /** Tables that shared Ambit's schema and are not Ambit's. */
  skipped: string[];
}

export async function openBackup(file: string, migrations: Migration[] = readMigrations()): Promise<Backup> {
  const header = await checkBackupFile(file);
  for (const [name, checksum] of Object.entries(header.migrations)) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known)
      throw new Refusal("invalid", `${file} is of a newer Ambit: this release lacks its migration ${name}. Upgrade Ambit first.`);
    if (checksumOf(known.sql) !== checksum)
      throw new Refusal(
        "invalid",
        `The migration ${name} is not as it was when ${file} was written. Use a release with the original.`,
      );
  }
  return { file, header, migrations };
}

async function rebuild(client: pg.Client, { file, header, migrations }: Backup): Promise<Restored> {
  const others = new Set((await findTables(client)).map(({ name }) => name));
  const later = migrations.filter(({ name }) => !Object.hasOwn(header.migrations, name));
  for (const migration of migrations) if (!later.includes(migration)) await applyMigration(client, migration);
  const own = (await findTables(client)).filter(({ name }) => !others.has(name));
  const skipped = await loadTables(client, own, file);
  for (const { name, value } of await findSequences(client))
    if (value === null && header.sequences[name])
      await client.query("SELECT setval($1, $2)", [quoted(name), header.sequences[name]]);
  for (const migration of later) {
    await client.query("SET CONSTRAINTS ALL DEFERRED");
    await applyMigration(client, migration);
  }
  return { migrated: later.map(({ name }) => name), skipped };
}

/** Makes an empty store what the backup's was, and migrates it. It is one transaction, schema included. */
export const restore = (databaseUrl: string, backup: Backup): Promise<Restored> =>
  withConnection(databaseUrl, async (client) => {
    await client.query(`SELECT pg_advisory_lock(${SCHEMA_LOCK})`);
    const pending = await findPending(client, backup.migrations);
    await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
    try {
      const applied = backup.migrations.filter((migration) => !pending.includes(migration));
      const memos = await clearUnusedStore(client, applied);
      const restored = await rebuild(client, backup);
      for (const { name, value } of memos) await client.query("INSERT INTO memo (name, value) VALUES ($1, $2)", [name, value]);
      await client.query("COMMIT");
      return restored;
    } catch (error) {
      if (!(error instanceof pg.DatabaseError)) throw error;
      throw new Refusal("conflict", `The restore failed and was undone: ${error.message}.`);
    }
  });

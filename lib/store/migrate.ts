import { createHash, randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { Refusal } from "@/lib/refusal";
import { Connection } from "./connection/connection";
import { home } from "./home";

export interface Migration {
  name: string;
  sql: string;
}

/** The keys of the advisory lock that whoever changes the schema holds. */
export const SCHEMA_LOCK = "hashtext('ambit'), hashtext('migrate')";

const UNDEFINED_TABLE = "42P01";

/** Prisma's own table, so that its tools can read the state of the database. */
const CREATE_TABLE = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

/** Git may have changed the line ends on checkout, which is no edit. */
export const checksumOf = (sql: string): string => createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex");

/** This release's migrations, oldest first. */
export function readMigrations(): Migration[] {
  const folder = path.join(home(), "prisma/migrations");
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(path.join(folder, name, "migration.sql"), "utf8") }));
}

/** The checksum of each migration that the database has, by name. */
export async function readApplied(client: pg.Client): Promise<Map<string, string>> {
  try {
    const { rows } = await client.query<{ migration_name: string; checksum: string }>(
      "SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL",
    );
    return new Map(rows.map((row) => [row.migration_name, row.checksum]));
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === UNDEFINED_TABLE) return new Map();
    throw error;
  }
}

export async function findPending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const applied = await readApplied(client);
  for (const [name, checksum] of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new Refusal(
        "conflict",
        `The database has the migration ${name}, which this release does not know. It belongs to a newer Ambit or to another application. Upgrade Ambit, or use another database.`,
      );
    }
    if (checksumOf(known.sql) !== checksum) {
      throw new Refusal(
        "conflict",
        `The migration ${name} was edited after this database applied it. Restore the file and put the change in a new migration.`,
      );
    }
  }
  return migrations.filter(({ name }) => !applied.has(name));
}

/** Within the caller's transaction. */
export async function applyMigration(client: pg.Client, { name, sql }: Migration): Promise<void> {
  try {
    await client.query(CREATE_TABLE);
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksumOf(sql), name],
    );
    // A deferred key fails here, under this migration's name.
    await client.query("SET CONSTRAINTS ALL IMMEDIATE");
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new Refusal("conflict", `The migration ${name} failed and was undone: ${error.message}.`);
  }
}

/** Brings a database up to this release. Safe to call from several processes at once. */
export async function migrate(url: string, migrations: Migration[] = readMigrations()): Promise<void> {
  const client = new Connection({ connectionString: url });
  await client.connect();
  try {
    if ((await findPending(client, migrations)).length === 0) return;
    await client.query(`SELECT pg_advisory_lock(${SCHEMA_LOCK})`);
    for (const migration of await findPending(client, migrations)) {
      await client.query("BEGIN");
      await applyMigration(client, migration);
      await client.query("COMMIT");
    }
  } finally {
    // Also frees the lock and rolls back a failed migration.
    await client.end();
  }
}

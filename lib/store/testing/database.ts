import { randomUUID } from "node:crypto";
import pg from "pg";
import { inject } from "vitest";

/** Runs one statement on a connection of its own. */
export async function queryOnce(url: string, sql: string): Promise<Record<string, unknown>[]> {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** The URL of a new database with no tables. `options` are those of CREATE DATABASE. */
export async function createEmptyDatabase(options = ""): Promise<string> {
  const url = new URL(inject("postgresUrl"));
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await queryOnce(url.href, `CREATE DATABASE ${name} STRATEGY file_copy ${options}`);
  url.pathname = name;
  return url.href;
}

/** The URL of a new, migrated database. It goes with the server when the run ends. */
export function createTestDatabase(): Promise<string> {
  return createEmptyDatabase(`TEMPLATE ${inject("migratedDatabase")}`);
}

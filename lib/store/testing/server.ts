import { randomBytes, randomUUID } from "node:crypto";
import pg from "pg";
import { openThrowaway } from "@/lib/store/embedded/open-throwaway";
import { queryOnce } from "./query-once";

export async function createDatabase(serverUrl: string, options = ""): Promise<string> {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await queryOnce(serverUrl, `CREATE DATABASE ${name} STRATEGY file_copy ${options}`);
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

/** Roles that a test makes begin with this one's name, and go with it. */
async function dropAllOf(superuserUrl: string, role: string): Promise<void> {
  const roles = `FROM pg_roles WHERE starts_with(rolname, '${role}')`;
  const drops = `SELECT format('DROP DATABASE %I WITH (FORCE)', datname) AS sql, 1 AS turn FROM pg_database
    WHERE datdba IN (SELECT oid ${roles}) UNION ALL SELECT format('DROP ROLE %I', rolname), 2 ${roles} ORDER BY turn`;
  const client = new pg.Client({ connectionString: superuserUrl });
  await client.connect();
  try {
    for (const { sql } of (await client.query(drops)).rows) await client.query(sql);
  } finally {
    await client.end();
  }
}

/**
 * The PostgreSQL of AMBIT_TEST_POSTGRES, which is a superuser's URL, or else a new embedded one. On either, `url` is of a new
 * user who may only create databases. Closing drops that user and the databases.
 */
export async function openTestServer(): Promise<{ url: string; superuserUrl: string; close(): Promise<void> }> {
  const external = process.env.AMBIT_TEST_POSTGRES;
  const [username, password] = [`ambit_test_${randomBytes(4).toString("hex")}`, randomBytes(16).toString("hex")];
  const { url, close } = external ? { url: external, close: () => dropAllOf(external, username) } : await openThrowaway();
  await queryOnce(url, `CREATE ROLE ${username} LOGIN CREATEDB PASSWORD '${password}'`);
  return { url: Object.assign(new URL(url), { username, password }).href, superuserUrl: url, close };
}

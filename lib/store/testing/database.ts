import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { queryOnce } from "./query-once";
import { createDatabase } from "./server";

export { queryOnce };

/** The URL of a new database with no tables, for its owner, who is no superuser. `options` are those of CREATE DATABASE. */
export const createEmptyDatabase = (options = ""): Promise<string> => createDatabase(inject("postgresUrl"), options);

/** The URL of a new, migrated database. It goes when the run ends. */
export const createTestDatabase = (): Promise<string> => createEmptyDatabase(`TEMPLATE ${inject("migratedDatabase")}`);

/** The same database, for a test that must do what Ambit itself may not. */
export const asSuperuser = (url: string): string =>
  Object.assign(new URL(inject("superuserUrl")), { pathname: new URL(url).pathname }).href;

/** The same database, for a new user who has no rights. */
export async function asNewUser(url: string): Promise<URL> {
  const username = `${new URL(url).username}_${randomBytes(4).toString("hex")}`;
  const password = randomBytes(16).toString("hex");
  await queryOnce(asSuperuser(url), `CREATE ROLE ${username} LOGIN PASSWORD '${password}'`);
  return Object.assign(new URL(url), { username, password });
}

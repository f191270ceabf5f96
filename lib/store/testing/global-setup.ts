import pg from "pg";
import type { TestProject } from "vitest/node";
import { ensureClient } from "@/bin/setup/prisma-client.js";
import { openThrowaway } from "@/lib/store/embedded/open-throwaway";
import { migrate } from "@/lib/store/migrate";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
    migratedDatabase: string;
  }
}

/** A database with the tables, which tests copy. */
const MIGRATED = "migrated";

/** One PostgreSQL for the whole run; each test takes a database of its own on it. */
export default async function setup(project: TestProject) {
  await ensureClient();
  const server = await openThrowaway();
  const client = new pg.Client({ connectionString: server.url });
  await client.connect();
  await client.query(`CREATE DATABASE ${MIGRATED}`).finally(() => client.end());
  await migrate(Object.assign(new URL(server.url), { pathname: MIGRATED }).href);
  project.provide("postgresUrl", server.url);
  project.provide("migratedDatabase", MIGRATED);
  return server.close;
}

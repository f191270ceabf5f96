import type { TestProject } from "vitest/node";
import { ensureClient } from "@/bin/setup/prisma-client.js";
import { migrate } from "@/lib/store/migrate";
import { createDatabase, openTestServer } from "./server";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
    superuserUrl: string;
    /** The name of a database with the tables, which tests copy. */
    migratedDatabase: string;
  }
}

/** One PostgreSQL for the whole run; each test takes a database of its own on it. */
export default async function setup(project: TestProject) {
  await ensureClient();
  const server = await openTestServer();
  const migrated = await createDatabase(server.url);
  await migrate(migrated);
  project.provide("postgresUrl", server.url);
  project.provide("superuserUrl", server.superuserUrl);
  project.provide("migratedDatabase", new URL(migrated).pathname.slice(1));
  return server.close;
}

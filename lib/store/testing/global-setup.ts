import type { TestProject } from "vitest/node";
import { ensureClient } from "@/bin/setup/prisma-client.js";
import { openThrowaway } from "@/lib/store/embedded/open-throwaway";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One PostgreSQL for the whole run; each test takes a database of its own on it. */
export default async function setup(project: TestProject) {
  await ensureClient();
  const server = await openThrowaway();
  project.provide("postgresUrl", server.url);
  return server.close;
}

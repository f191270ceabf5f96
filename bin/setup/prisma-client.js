import { createRequire } from "node:module";
import path from "node:path";
import { root } from "./environment.js";
import { fingerprint, readIfThere, writeAtomically } from "./files.js";
import { withLock } from "../../lib/file-lock.js";
import { runQuietly } from "./run-quietly.js";

const STAMP = path.join(root, "lib/store/generated/.fingerprint");
const SCHEMA = "prisma/schema.prisma";

/** Generates the Prisma client if it is missing, or was made from another schema or by another Prisma. */
export async function ensureClient({ force = false } = {}) {
  const prisma = path.dirname(createRequire(import.meta.url).resolve("prisma/package.json"));
  const wanted = fingerprint(root, [SCHEMA]) + fingerprint(prisma, ["package.json"]);
  const isFresh = () => !force && readIfThere(STAMP) === wanted;
  if (isFresh()) return;
  await withLock(path.join(root, "dist/prisma-client.lock"), async () => {
    if (isFresh()) return;
    console.error("Generating the database client…");
    // Prisma downloads a native engine unless it is given one. Generating never runs it, so any executable will do.
    const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
    const args = [path.join(prisma, "build/index.js"), "generate", "--no-hints", `--schema=${SCHEMA}`];
    await runQuietly("Generating the database client", args, { cwd: root, env });
    writeAtomically(STAMP, wanted);
  });
}

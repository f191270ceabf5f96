import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { root } from "./environment.js";
import { readIfThere } from "./files.js";
import { withLock } from "../../lib/file-lock.js";
import { SetupFailure } from "./run-quietly.js";

const readJson = (file) => JSON.parse(readIfThere(path.join(root, file)) || "{}");

/** Goes by content, as a checkout or a copy changes the files' times. */
function isInstalled() {
  // npm's record of its last install saves opening every package.
  const recorded = readJson("node_modules/.package-lock.json").packages ?? {};
  return Object.entries(readJson("package-lock.json").packages).every(([folder, wanted]) => {
    if (folder === "" || wanted.optional) return true;
    return recorded[folder]?.version === wanted.version || readJson(`${folder}/package.json`).version === wanted.version;
  });
}

/** Installs the locked packages in a checkout that lacks them. A published package has no lock file, and is left alone. */
export async function ensureDependencies() {
  if (!existsSync(path.join(root, "package-lock.json")) || isInstalled()) return;
  await withLock(path.join(root, "dist/install.lock"), async () => {
    if (isInstalled()) return;
    console.error("Installing dependencies, which can take a few minutes…");
    // No package here needs its install script, and npm before 11 would let Prisma's download an engine.
    const command = "npm ci --include=dev --include=optional --ignore-scripts --no-dry-run --no-global --no-update-notifier";
    const [code] = await once(spawn(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] }), "close");
    if (code !== 0) throw new SetupFailure(`Installing dependencies failed. Mend the cause above, or run "npm ci" in ${root}.`);
  });
}

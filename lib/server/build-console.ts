import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fingerprint, readIfThere, writeAtomically } from "@/bin/setup/files.js";
import { isPackage, PACKAGED } from "@/bin/setup/packaged.js";
import { runQuietly } from "@/bin/setup/run-quietly.js";
import { withLock } from "@/lib/file-lock.js";
import { log } from "@/lib/logging/log";
import { Refusal } from "@/lib/refusal";
import { home } from "@/lib/store/home";

const SOURCE_FOLDERS = ["app", "components", "lib"];
const SOURCE_FILES = [
  "next.config.ts",
  "proxy.ts",
  "instrumentation.ts",
  "postcss.config.js",
  "tsconfig.json",
  "package-lock.json",
];
const NOT_IN_THE_CONSOLE = /\.test\.tsx?$|\/testing\/|^lib\/(cli|server|installation)\//;

function sourceFingerprint(root: string): string {
  const files = SOURCE_FOLDERS.filter((folder) => existsSync(path.join(root, folder)))
    .flatMap((folder) =>
      readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => path.join(folder, name)),
    )
    .filter((file) => !NOT_IN_THE_CONSOLE.test(file) && statSync(path.join(root, file), { throwIfNoEntry: false })?.isFile());
  return fingerprint(root, [...SOURCE_FILES, ...files.sort()]);
}

async function runNextBuild(root: string): Promise<void> {
  const next = createRequire(path.join(root, "package.json")).resolve("next/dist/bin/next");
  // One build serves every installation, so nothing of this one may get into it. Empty values also outrank a .env file.
  const blank = { DATABASE_URL: "", AUTH_SECRET: "", AMBIT_DEMO: "" };
  const env = { ...process.env, ...blank, NODE_ENV: "production" as const, NEXT_TELEMETRY_DISABLED: "1" };
  await runQuietly("Building the console", [next, "build"], { cwd: root, env }).catch((error: Error) => {
    throw new Refusal("invalid", error.message);
  });
}

/** Builds the Next app unless there is a build of these very sources. Returns the app's folder. */
export async function ensureBuild(): Promise<string> {
  const root = home();
  if (isPackage(root)) return path.join(root, PACKAGED.console);
  const stamp = path.join(root, ".next/source-fingerprint");
  if (readIfThere(stamp) === sourceFingerprint(root)) return root;
  log.info("Building the console, which is needed once after each change…");
  await withLock(path.join(root, "dist/build.lock"), async () => {
    const sources = sourceFingerprint(root);
    if (readIfThere(stamp) === sources) return;
    rmSync(stamp, { force: true });
    await runNextBuild(root);
    writeAtomically(stamp, sources);
  });
  return root;
}

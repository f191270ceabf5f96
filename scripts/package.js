// Builds what the package ships. npm runs this as `prepare`: for `npm pack`, and when it installs from a git URL.
import { readFileSync, realpathSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { bundleOptions, importBundled } from "../bin/setup/bundle.js";
import { root } from "../bin/setup/environment.js";
import { PACKAGED } from "../bin/setup/packaged.js";
import { prepared } from "../bin/setup/prepare.js";
import { ensureClient } from "../bin/setup/prisma-client.js";
import { runQuietly, SetupFailure } from "../bin/setup/run-quietly.js";
import { copyConsole } from "./package/copy-console.js";

/** npm also runs `prepare` after installing a checkout's own dependencies, which needs no package. */
function isOwnInstall() {
  const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
  return /^(ci|install)/.test(command) && realpathSync(project) === root;
}

/** Returns what the bundle imports from outside. */
async function bundleCommandLine() {
  const { build } = await import("esbuild");
  const { metafile } = await build(bundleOptions("lib/cli/main.ts", PACKAGED.commandLine));
  return Object.values(metafile.outputs).flatMap(({ imports }) => imports.flatMap((one) => (one.external ? one.path : [])));
}

/** In a checkout a development dependency would serve as well, so only a user would find out. */
function refuseUndeclared(imports) {
  const { dependencies } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const names = new Set(imports.filter((name) => !isBuiltin(name)).map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]));
  const missing = [...names].filter((name) => !(name in dependencies));
  if (missing.length > 0) throw new SetupFailure(`The package needs these under "dependencies": ${missing.join(", ")}.`);
}

async function buildPackage() {
  await ensureClient();
  await (await importBundled("build", "lib/server/build-console.ts")).ensureBuild();
  for (const folder of ["dist/package", "dist/client"]) rmSync(path.join(root, folder), { recursive: true, force: true });
  await runQuietly("Building the client", ["node_modules/typescript/bin/tsc", "-p", "lib/client"], { cwd: root });
  refuseUndeclared([...(await bundleCommandLine()), ...(await copyConsole())]);
}

if (!isOwnInstall()) await prepared(buildPackage);

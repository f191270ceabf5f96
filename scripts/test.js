// Runs every check, or those named as arguments, and stops after the first stage that fails.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { importBundled } from "../bin/setup/bundle.js";
import { root } from "../bin/setup/environment.js";
import { prepared } from "../bin/setup/prepare.js";
import { ensureClient } from "../bin/setup/prisma-client.js";
import { SetupFailure } from "../bin/setup/run-quietly.js";

async function run(program, ...args) {
  const PATH = [path.join(root, "node_modules/.bin"), path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
  // No test may reach the developer's own database.
  const { DATABASE_URL, ...env } = process.env;
  const [status] = await once(spawn(program, args, { cwd: root, stdio: "inherit", env: { ...env, PATH } }), "close");
  if (status !== 0) throw new Error(`"${[program, ...args].join(" ")}" did not pass.`);
}

const STEPS = {
  format: () => run("prettier", "--check", "--log-level=warn", "."),
  lint: () => run("eslint", "--max-warnings=0"),
  async types() {
    await run("next", "typegen");
    await run("tsc");
  },
  drift: () => run("node", "scripts/migration.js", "--check"),
  unit: () => run("vitest", "run"),
  build: async () => (await importBundled("build", "lib/server/build-console.ts")).ensureBuild(),
  async browser() {
    await STEPS.build();
    await run("playwright", "test");
  },
};

/** The steps of a stage run side by side. Those of the first each use one core, and print nothing when they pass. */
const STAGES = [["format", "lint", "types", "drift"], ["unit"], ["build"], ["browser"]];

async function passes(name) {
  const started = Date.now();
  try {
    await STEPS[name]();
  } catch (error) {
    console.error(`✗ ${name}: ${error.message}\nRun this step alone with "npm test -- ${name}".`);
    return false;
  }
  console.log(`✓ ${name} (${Math.round((Date.now() - started) / 1000)} s)`);
  return true;
}

await prepared({ withTools: true }, async () => {
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !Object.hasOwn(STEPS, name));
  if (unknown) throw new SetupFailure(`There is no step "${unknown}". The steps are: ${Object.keys(STEPS).join(", ")}.`);
  await ensureClient();

  for (const stage of STAGES) {
    const names = stage.filter((name) => asked.length === 0 || asked.includes(name));
    if (names.length === 0) continue;
    console.log(`\n▶ ${names.join(", ")}`);
    if ((await Promise.all(names.map(passes))).includes(false)) {
      process.exitCode = 1;
      return;
    }
  }
});

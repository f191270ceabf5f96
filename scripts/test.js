// Runs every check, or those named as arguments, and stops at the first that fails.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { importBundled } from "../bin/setup/bundle.js";
import { root } from "../bin/setup/environment.js";
import { prepared } from "../bin/setup/prepare.js";
import { ensureClient } from "../bin/setup/prisma-client.js";
import { SetupFailure } from "../bin/setup/run-quietly.js";

function run(program, ...args) {
  const PATH = [path.join(root, "node_modules/.bin"), path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
  // No test may reach the developer's own database.
  const { DATABASE_URL, ...env } = process.env;
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", env: { ...env, PATH } });
  if (status !== 0) throw error ?? new Error(`"${[program, ...args].join(" ")}" did not pass.`);
}

const STEPS = {
  format: () => run("prettier", "--check", "--log-level=warn", "."),
  lint: () => run("eslint", "--max-warnings=0"),
  types() {
    run("next", "typegen");
    run("tsc");
  },
  drift: () => run("node", "scripts/migration.js", "--check"),
  unit: () => run("vitest", "run"),
  build: async () => (await importBundled("build", "lib/server/build-console.ts")).ensureBuild(),
  async browser() {
    await STEPS.build();
    run("playwright", "test");
  },
};

await prepared({ withTools: true }, async () => {
  const asked = process.argv.slice(2);
  const names = Object.keys(STEPS);
  const unknown = asked.find((name) => !names.includes(name));
  if (unknown) throw new SetupFailure(`There is no step "${unknown}". The steps are: ${names.join(", ")}.`);
  await ensureClient();

  for (const name of names.filter((step) => asked.length === 0 || asked.includes(step))) {
    console.log(`\n▶ ${name}`);
    const started = Date.now();
    try {
      await STEPS[name]();
    } catch (error) {
      console.error(`✗ ${name}: ${error.message}\nRun this step alone with "npm test -- ${name}".`);
      process.exitCode = 1;
      return;
    }
    console.log(`✓ ${name} (${Math.round((Date.now() - started) / 1000)} s)`);
  }
});

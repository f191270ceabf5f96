// Runs the usual checks, those of CI, or those named as arguments, and stops after the first stage that fails.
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
  // For when `unit` runs on an external PostgreSQL.
  embedded: () => run("env", "AMBIT_TEST_POSTGRES=", "vitest", "run", "lib/store"),
  build: async () => (await importBundled("build", "lib/server/build-console.ts")).ensureBuild(),
  async browser() {
    await STEPS.build();
    await run("playwright", "test");
  },
  package: () => run("playwright", "test", "--config=e2e/package"),
  async personas() {
    await STEPS.build();
    await run("playwright", "test", "--config=e2e/personas");
  },
};

/**
 * A stage has lanes, which run side by side as most steps keep only one core busy. The steps of a lane take turns:
 * `types` and `build` both write to .next.
 */
const STAGES = [
  [
    ["types", "build"],
    ["format", "drift", "lint"],
    ["unit", "embedded"],
  ],
  [["browser"], ["package"]],
  [["personas"]],
];

const USUAL = ["format", "lint", "types", "drift", "unit", "build", "browser"];
/** `embedded` repeats tests of `unit`, `package` installs from the registry, and `personas` is too slow for CI's 15 minutes. */
const GROUPS = { ci: [...USUAL, "embedded", "package"], all: Object.keys(STEPS) };

async function passes(name) {
  const started = Date.now();
  try {
    await STEPS[name]();
  } catch (error) {
    console.error(`✗ ${name}: ${error.message}`);
    return false;
  }
  console.log(`✓ ${name} (${Math.round((Date.now() - started) / 1000)} s)`);
  return true;
}

/** Returns the name of the step that failed, if one did. */
async function runInTurn(names) {
  for (const name of names) if (!(await passes(name))) return name;
}

function chooseSteps(asked) {
  const names = Object.keys({ ...STEPS, ...GROUPS });
  const unknown = asked.find((name) => !names.includes(name));
  if (unknown) throw new SetupFailure(`There is no step "${unknown}". Name some of: ${names.join(", ")}.`);
  return asked.length > 0 ? asked.flatMap((name) => GROUPS[name] ?? name) : USUAL;
}

await prepared(async () => {
  const chosen = chooseSteps(process.argv.slice(2));
  await ensureClient();

  for (const stage of STAGES) {
    const lanes = stage.map((lane) => lane.filter((name) => chosen.includes(name)));
    if (lanes.flat().length === 0) continue;
    console.log(`\n▶ ${lanes.flat().join(", ")}`);
    const failed = (await Promise.all(lanes.map(runInTurn))).filter(Boolean);
    if (failed.length > 0) {
      console.error(`\nFailed: ${failed.join(", ")}. Run again with "npm test -- ${failed.join(" ")}".`);
      process.exitCode = 1;
      return;
    }
  }
});

// `npm run bench`: Ambit and its peers side by side, in one run. A part throws when the two sides' answers differ.
import { chmodSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { prepared } from "../bin/setup/prepare.js";
import { ensureClient } from "../bin/setup/prisma-client.js";
import { SetupFailure } from "../bin/setup/run-quietly.js";
import { judged, table } from "./suite/figures.js";

/** Each is a file in suite/ whose `measure({ scale, folder, world })` returns figures, as figures.js describes them. */
const PARTS = ["decisions", "import", "lists", "past", "pages", "http"];
/** These run only when named. */
const EXTRAS = [];

const USAGE = `npm run bench -- [options]
  --scale        a tenth of the world
  --json         print the figures as JSON
  --only PARTS   some of: ${[...PARTS, ...EXTRAS].join(", ")}
  --keep FOLDER  build the world there, or use the one that is there`;

function readOptions() {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }];
  try {
    const { values } = parseArgs({ options: { scale: flag, json: flag, help: flag, only: text, keep: text } });
    const parts = values.only?.split(",") ?? PARTS;
    const unknown = parts.find((part) => !PARTS.includes(part) && !EXTRAS.includes(part));
    if (unknown) throw new Error(`There is no part "${unknown}".`);
    return { ...values, parts, scale: values.scale ? 0.1 : 1 };
  } catch (error) {
    throw new SetupFailure(`${error.message}\n${USAGE}`);
  }
}

await prepared(async () => {
  const { parts, scale, json, keep, help } = readOptions();
  if (help) return console.log(USAGE);
  // No benchmark may write to the developer's own database.
  delete process.env.DATABASE_URL;
  await ensureClient();

  const folder = keep ? resolve(keep) : mkdtempSync(join(tmpdir(), "ambit-bench-"));
  mkdirSync(folder, { recursive: true });
  chmodSync(folder, 0o755);
  let built;
  const world = () => (built ??= import("./suite/world.js").then(({ buildWorld }) => buildWorld({ scale, folder })));

  const figures = [];
  try {
    for (const part of parts) {
      console.error(`Measuring: ${part}`);
      const { measure } = await import(`./suite/${part}.js`);
      for (const figure of await measure({ scale, folder, world })) figures.push({ part, ...judged(figure) });
    }
  } finally {
    if (!keep) rmSync(folder, { recursive: true, force: true });
  }
  const machine = {
    cpu: cpus()[0].model,
    cores: cpus().length,
    gigabytes: Math.round(totalmem() / 2 ** 30),
    node: process.version,
  };
  console.log(json ? JSON.stringify({ scale, machine, figures }, null, 2) : table(figures));
});

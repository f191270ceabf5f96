// Imports an access spreadsheet into a throwaway installation, and times the questions about it on the command line.
// node bench/assignments.js FILE PERSON TYPE RECORD
import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const RUNS = 5;

const [file, person, type, record] = process.argv.slice(2);
if (!record) {
  console.error("Usage: node bench/assignments.js FILE PERSON TYPE RECORD");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "ambit-bench-"));
chmodSync(folder, 0o755);

function timed(...args) {
  const command = [fileURLToPath(new URL("../bin/ambit.js", import.meta.url)), ...args, "--data", join(folder, "data")];
  const start = performance.now();
  const output = execFileSync(process.execPath, command, { encoding: "utf8", env: { ...process.env, DATABASE_URL: "" } });
  return { seconds: (performance.now() - start) / 1000, lines: output.split("\n").length - 1 };
}

function reportMedian(...args) {
  const runs = Array.from({ length: RUNS }, () => timed(...args)).sort((a, b) => a.seconds - b.seconds);
  const { seconds, lines } = runs[Math.floor(RUNS / 2)];
  console.log(`${args.join(" ")}: ${lines} results in ${seconds.toFixed(2)} s`);
}

try {
  timed("--help");
  console.log(`import: ${timed("import", file, "--as", "assignments", "--create-missing", "--apply").seconds.toFixed(1)} s`);
  reportMedian("list", person, "use", type);
  reportMedian("who", "use", type, record);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

// What the benchmarks of use cases share. Each takes a folder as its argument, to keep its installation there and use it again.
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importBundled } from "../bin/setup/bundle.js";
import { ensureClient } from "../bin/setup/prisma-client.js";

export const upTo = (length) => Array.from({ length }, (_, index) => index);

/** Calls `measure` with the use cases of in-process.ts, the operator of an installation, and whether that is still empty. */
export async function withBench(measure) {
  await ensureClient();
  const useCases = await importBundled("bench", "bench/in-process.ts");
  const folder = process.argv[2] ?? mkdtempSync(join(tmpdir(), "ambit-bench-"));
  mkdirSync(folder, { recursive: true });
  chmodSync(folder, 0o755);
  const data = join(folder, "data");
  const isNew = !existsSync(data);
  try {
    await useCases.withInstallation({ data, ignoreDatabaseUrl: true }, (operator) => measure(useCases, operator, isNew));
  } finally {
    if (!process.argv[2]) rmSync(folder, { recursive: true, force: true });
  }
}

/** Prints the median time of some work, and what that run returned. `prepare` runs before each, and is not timed. */
export async function report(label, work, { runs = 3, prepare = () => {} } = {}) {
  const timings = [];
  for (const run of upTo(runs)) {
    await prepare(run);
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const remark = await work(run);
    const { user, system } = process.cpuUsage(cpu);
    timings.push({ remark, ms: performance.now() - start, cpu: (user + system) / 1000 });
  }
  const { remark = "", ms, cpu } = timings.sort((a, b) => a.ms - b.ms)[runs >> 1];
  console.log(`${label}: median ${ms.toFixed(0)} ms, ${cpu.toFixed(0)} ms of CPU in Node. ${remark}`);
}

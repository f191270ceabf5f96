import { spawn } from "node:child_process";
import { once } from "node:events";

const SCRIPT = `(await import("./bin/setup/bundle.js")).importBundled("test-holder", "lib/installation/testing/holder.ts")`;

/** Another process that has the installation open. */
export async function startHolder(data: string) {
  const child = spawn(process.execPath, ["--input-type=module", "-e", SCRIPT, "holder", data], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [output] = await Promise.race([once(child.stdout, "data"), exited]);
  if (child.exitCode !== null) throw new Error("The other process could not open the installation.");
  return {
    url: String(output).trim(),
    async close() {
      child.stdin.end();
      await exited;
    },
    async kill() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}

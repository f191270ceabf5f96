import { spawn } from "node:child_process";
import { once } from "node:events";

/** A step of getting ready that failed, with a message that needs no stack. */
export class SetupFailure extends Error {}

/**
 * Runs a Node script, and shows its output only if it fails.
 * @param {string} what
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} options
 */
export async function runQuietly(what, args, options) {
  const child = spawn(process.execPath, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const stop = () => child.kill();
  process.once("exit", stop);
  const [code, signal] = await once(child, "close").finally(() => process.off("exit", stop));
  if (code !== 0) throw new SetupFailure(`${what} failed (${signal ?? `exit code ${code}`}):\n${Buffer.concat(output)}`.trim());
}

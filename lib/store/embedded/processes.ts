import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** How a process was started. Empty when it has ended, even if nothing has reaped it, as happens in containers. */
export function commandLineOf(pid: number): string {
  if (!(pid > 0)) return "";
  if (process.platform !== "linux") {
    const { stdout } = spawnSync("ps", ["-ww", "-o", "command=", "-p", String(pid)], { encoding: "utf8" });
    return stdout.includes("<defunct>") ? "" : stdout.trim();
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ").trim();
  } catch {
    return "";
  }
}

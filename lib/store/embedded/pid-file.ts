import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { commandLineOf } from "./processes";

export interface Postmaster {
  pid: number;
  port: number;
  /** False while it starts, recovers or stops. */
  ready: boolean;
}

const NO_SUCH_PROCESS = "2147483647";

const pidFile = (cluster: string) => path.join(cluster, "postmaster.pid");

function readLines(cluster: string): string[] {
  try {
    return readFileSync(pidFile(cluster), "utf8").split("\n");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw error;
  }
}

function isSameFolder(one: string, other: string): boolean {
  const [a, b] = [one, other].map((folder) => statSync(folder, { throwIfNoEntry: false }));
  return a?.ino === b?.ino && a?.dev === b?.dev;
}

/** The server that runs on this cluster. The file alone proves nothing: it outlives a crash, and is copied with the folder. */
export function findPostmaster(cluster: string): Postmaster | undefined {
  const [pid, folder, , port, , , , status] = readLines(cluster);
  if (!folder || !commandLineOf(Number(pid)).includes(`-D ${folder} `) || !isSameFolder(folder, cluster)) return undefined;
  return { pid: Number(pid), port: Number(port), ready: status?.trim() === "ready" };
}

/**
 * PostgreSQL will not start while any process has the id in a stale file. Only the id is replaced:
 * the rest lets it check that no worker of the old server is still writing.
 */
export function disownStalePidFile(cluster: string): void {
  if (!existsSync(pidFile(cluster))) return;
  writeFileSync(pidFile(cluster), [NO_SUCH_PROCESS, ...readLines(cluster).slice(1)].join("\n"));
}

import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { Refusal } from "@/lib/refusal";
import { type Account, commandAs, handOver } from "./account";
import { findBinaries, restoreLinks } from "./binaries";

export const USER = "ambit";

export interface Cluster {
  /** PostgreSQL's data directory. Its log and our lock lie beside it. */
  folder: string;
  password: string;
  /** Whether writes must survive a power cut. */
  durable: boolean;
}

/** Nothing else is passed on: the caller's PG* variables and locale must not steer the server. */
export function serverEnvironment(folder: string): NodeJS.ProcessEnv {
  return {
    PATH: process.env.PATH,
    LC_ALL: "C",
    TZ: "UTC",
    NODE_ENV: "production",
    LD_LIBRARY_PATH: restoreLinks(`${folder}.libraries`),
  };
}

export function clusterExists(folder: string): boolean {
  return existsSync(path.join(folder, "PG_VERSION"));
}

/** Made aside and then moved into place, so an interrupted first start leaves no half cluster. Needs the start lock. */
export async function createCluster({ folder, password, durable }: Cluster, account: Account): Promise<void> {
  const parent = path.dirname(folder);
  const prefix = `${path.basename(folder)}.unfinished-`;
  for (const name of readdirSync(parent).filter((entry) => entry.startsWith(prefix))) {
    rmSync(path.join(parent, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const staging = mkdtempSync(path.join(parent, prefix));
  try {
    writeFileSync(path.join(staging, "password"), password, { mode: 0o600 });
    handOver(staging, account);
    const args = [
      `--pgdata=${path.join(staging, "cluster")}`,
      `--username=${USER}`,
      `--pwfile=${path.join(staging, "password")}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      ...(durable ? [] : ["--no-sync"]),
    ];
    const options = { ...account.user, cwd: "/", env: serverEnvironment(folder) };
    await promisify(execFile)(...commandAs(account, findBinaries().initdb, args), options).catch((error) => {
      throw new Refusal("invalid", `Cannot create the database in ${folder}: ${error.stderr?.trim() || error.message}`);
    });
    renameSync(path.join(staging, "cluster"), folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

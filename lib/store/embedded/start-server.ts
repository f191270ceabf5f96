import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, renameSync, statSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withLock } from "@/lib/file-lock.js";
import { Refusal } from "@/lib/refusal";
import { type Account, chooseAccount, commandAs, handOver } from "./account";
import { findBinaries } from "./binaries";
import { type Cluster, clusterExists, createCluster, serverEnvironment } from "./cluster";
import { disownStalePidFile, findPostmaster } from "./pid-file";

const SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  "jit=off",
  "shared_buffers=128MB",
  "work_mem=16MB",
  "random_page_cost=1.1",
  "log_checkpoints=off",
  // Containers have little /dev/shm, which parallel queries would run out of.
  "dynamic_shared_memory_type=sysv",
];
const THROWAWAY_SETTINGS = ["fsync=off", "synchronous_commit=off", "full_page_writes=off", "max_connections=300"];
const LOG_LIMIT_BYTES = 10_000_000;
const RETRY_MS = 5_000;
/** The workers of a killed server notice only when their statement ends, and no new server starts before they have. */
const WORKERS_MS = 600_000;
const WORKERS_REMAIN = /pre-existing shared memory block .* is still in use/;

async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, "127.0.0.1");
  try {
    await once(probe, "listening");
    return (probe.address() as AddressInfo).port;
  } catch (error) {
    if (wanted === 0) throw error;
    return await freePort(0);
  } finally {
    await new Promise((resolve) => probe.close(resolve));
  }
}

/** Keeping the port keeps the URL valid for processes that outlive a crash of the server. */
function lastPort(folder: string): number {
  const file = path.join(folder, "postmaster.opts");
  return existsSync(file) ? Number(/"-p" "(\d+)"/.exec(readFileSync(file, "utf8"))?.[1] ?? 0) : 0;
}

/** Resolves to whether the server came up. It is detached, so that Ctrl-C here does not take it from other processes. */
async function launch({ folder, durable }: Cluster, account: Account, log: string): Promise<boolean> {
  const settings = [...SETTINGS, ...(durable ? [] : THROWAWAY_SETTINGS)].flatMap((setting) => ["-c", setting]);
  const args = ["-D", folder, "-p", String(await freePort(lastPort(folder))), ...settings];
  const output = openSync(log, "a", 0o600);
  const server = spawn(...commandAs(account, findBinaries().postgres, args), {
    ...account.user,
    cwd: "/",
    env: serverEnvironment(folder),
    detached: true,
    stdio: ["ignore", output, output],
  });
  closeSync(output);
  await once(server, "spawn");
  server.unref();
  while (server.exitCode === null && server.signalCode === null) {
    if (findPostmaster(folder)?.ready) return true;
    await sleep(5);
  }
  return false;
}

/** Creates the cluster if there is none and starts its server, unless another process has just done so. */
export async function startServer(cluster: Cluster): Promise<void> {
  const { folder } = cluster;
  await withLock(`${folder}.lock`, async () => {
    if (findPostmaster(folder)) return;
    const account = chooseAccount(findBinaries().postgres, folder);
    if (!clusterExists(folder)) await createCluster(cluster, account);
    handOver(folder, account);

    const log = `${folder}.log`;
    if (existsSync(log) && statSync(log).size > LOG_LIMIT_BYTES) renameSync(log, `${log}.old`);
    for (const began = Date.now(); !findPostmaster(folder); await sleep(250)) {
      disownStalePidFile(folder);
      if (await launch(cluster, account, log)) return;
      const lastLines = readFileSync(log, "utf8").trim().split("\n").slice(-4).join("\n");
      if (Date.now() - began > (WORKERS_REMAIN.test(lastLines) ? WORKERS_MS : RETRY_MS))
        throw new Refusal("conflict", `The embedded PostgreSQL did not start. ${log} ends with:\n${lastLines}`);
    }
  });
}

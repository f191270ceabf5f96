// Each process that uses the server holds a connection with a shared advisory lock, which ends with the process
// however that ends. A leaver that can get the lock exclusively is the last one out, and stops the server.
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { Refusal } from "@/lib/refusal";
import { type Cluster, USER } from "./cluster";
import { findPostmaster, type Postmaster } from "./pid-file";
import { startServer } from "./start-server";

const LOCK = "hashtext('ambit'), hashtext('embedded server')";
const PATIENCE_MS = 120_000;
const WRONG_PASSWORD = "28P01";

export interface Membership {
  url: string;
  pid: number;
  client: pg.Client;
}

async function attach({ folder, password }: Cluster, { pid, port }: Postmaster): Promise<Membership> {
  const url = `postgresql://${USER}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres?sslmode=disable`;
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }).on("error", () => {});
  try {
    await client.connect();
    await client.query(`SELECT pg_advisory_lock_shared(${LOCK})`);
    // The lock also comes free when a leaver's connection is ended by the very shutdown that it asked for.
    const now = findPostmaster(folder);
    if (now?.pid !== pid || !now.ready) throw new Error("it is shutting down");
    return { url, pid, client };
  } catch (error) {
    await client.end();
    throw error;
  }
}

/** Attaches to the cluster's server, starting it if need be. */
export async function join(cluster: Cluster): Promise<Membership> {
  let cause = "it is still starting or stopping";
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(10)) {
    if (!findPostmaster(cluster.folder)) await startServer(cluster);
    const postmaster = findPostmaster(cluster.folder);
    if (!postmaster?.ready) continue;
    try {
      return await attach(cluster, postmaster);
    } catch (error) {
      if (error instanceof pg.DatabaseError && error.code === WRONG_PASSWORD) {
        throw new Refusal("invalid", `The stored password does not open the database in ${cluster.folder}.`);
      }
      cause = (error as Error).message;
      await sleep(50);
    }
  }
  throw new Refusal("conflict", `The embedded PostgreSQL does not answer: ${cause}. See ${cluster.folder}.log.`);
}

async function isLastOut(client: pg.Client): Promise<boolean> {
  try {
    // In this order, of two that leave at once one is always last.
    await client.query(`SELECT pg_advisory_unlock_shared(${LOCK})`);
    const { rows } = await client.query<{ last: boolean }>(`SELECT pg_try_advisory_lock(${LOCK}) AS last`);
    return rows[0]?.last === true;
  } catch {
    // The connection is lost, and with it any right to stop the server.
    return false;
  }
}

/** Detaches, and stops the server if no one else uses it. */
export async function leave({ folder }: Cluster, { pid, client }: Membership): Promise<void> {
  try {
    if (!(await isLastOut(client))) return;
    process.kill(pid, "SIGINT");
    const deadline = Date.now() + PATIENCE_MS;
    while (findPostmaster(folder)?.pid === pid && Date.now() < deadline) await sleep(5);
  } finally {
    await client.end();
  }
}

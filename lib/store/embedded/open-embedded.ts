import { realpathSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/lib/logging/log";
import { noteMove } from "../connection/moves";
import { type Cluster, clusterExists } from "./cluster";
import { join, leave, type Membership } from "./membership";

const PAUSE_MS = 2_000;

export interface EmbeddedServer {
  url: string;
  /** Stops the server too, unless another process still uses it. */
  close(): Promise<void>;
}

/** Opens the embedded PostgreSQL of a folder whose parent exists. Any number of processes may do so at once. */
export async function openEmbedded(options: Cluster): Promise<EmbeddedServer> {
  const folder = path.join(realpathSync(path.dirname(options.folder)), path.basename(options.folder));
  const cluster = { ...options, folder };
  let closing: Promise<void> | undefined;
  let current: Promise<Membership | undefined>;

  // After a crash of the server we must count again, or the next command to leave would stop it under us.
  function keep(membership: Membership): Membership {
    membership.client.once("end", () => {
      if (!closing) current = bringBack();
    });
    return membership;
  }

  /** Never gives up, as whatever is in the way, such as a full disk, may pass. */
  async function bringBack(): Promise<Membership | undefined> {
    log.warn("The embedded database was lost, and is being brought back.");
    while (!closing && clusterExists(folder)) {
      try {
        const membership = keep(await join(cluster));
        noteMove(first.url, membership.url);
        return membership;
      } catch (error) {
        log.error("The embedded database has not come back yet.", { error });
        await sleep(PAUSE_MS);
      }
    }
    return undefined;
  }

  const first = keep(await join(cluster));
  current = Promise.resolve(first);
  return { url: first.url, close: () => (closing ??= current.then((membership) => membership && leave(cluster, membership))) };
}

import { realpathSync } from "node:fs";
import path from "node:path";
import { log } from "@/lib/logging/log";
import { type Cluster, clusterExists } from "./cluster";
import { join, leave, type Membership } from "./membership";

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
  const keep = (membership: Membership) => {
    membership.client.once("end", () => {
      if (closing || !clusterExists(folder)) return;
      current = join(cluster).then(keep, (error) => void log.error("The embedded database did not come back", { error }));
    });
    return membership;
  };

  const first = keep(await join(cluster));
  current = Promise.resolve(first);
  return { url: first.url, close: () => (closing ??= current.then((membership) => membership && leave(cluster, membership))) };
}

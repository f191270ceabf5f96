import { randomBytes } from "node:crypto";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { type EmbeddedServer, openEmbedded } from "./open-embedded";

/** A new, empty server in a temporary folder. Closing it deletes it. */
export async function openThrowaway(): Promise<EmbeddedServer> {
  const parent = mkdtempSync(path.join(tmpdir(), "ambit-postgres-"));
  chmodSync(parent, 0o711);
  const password = randomBytes(24).toString("hex");
  const server = await openEmbedded({ folder: path.join(parent, "postgres"), password, durable: false });
  return {
    url: server.url,
    async close() {
      await server.close();
      rmSync(parent, { recursive: true, force: true });
    },
  };
}

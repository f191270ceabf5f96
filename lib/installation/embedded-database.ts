import { existsSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/refusal";
import { clusterExists } from "@/lib/store/embedded/cluster";
import { type EmbeddedServer, openEmbedded } from "@/lib/store/embedded/open-embedded";
import { storedSecret } from "./secrets";

const PASSWORD_FILE = "database-password";
const FOLDER_ERRORS = new Set(["EACCES", "EPERM", "EROFS", "ENOTDIR", "EEXIST", "ENOSPC"]);

const clusterIn = (data: string): string => path.join(data, "postgres");

export const holdsDatabase = (data: string): boolean => clusterExists(clusterIn(data));

/** Opens the PostgreSQL in a data folder, making both on first use. */
export async function openDataFolder(data: string): Promise<EmbeddedServer> {
  const folder = clusterIn(data);
  if (clusterExists(folder) && !existsSync(path.join(data, PASSWORD_FILE))) {
    throw new Refusal(
      "invalid",
      `${path.join(data, PASSWORD_FILE)} is missing, and the database needs it. Restore it from a backup.`,
    );
  }
  try {
    return await openEmbedded({ folder, password: storedSecret(data, PASSWORD_FILE), durable: true });
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw FOLDER_ERRORS.has(code) ? new Refusal("invalid", `Cannot use ${data} as the data folder: ${message}.`) : error;
  }
}

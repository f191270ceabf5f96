import path from "node:path";
import { migrate } from "@/lib/store/migrate";
import { openDataFolder } from "./embedded-database";
import { checkExternalDatabase } from "./external-database";

export interface InstallationOptions {
  /** The folder of the embedded database. */
  data: string;
  /** For the demo, which must never touch a real database. */
  ignoreDatabaseUrl?: boolean;
  /** Leaves the schema as it is, for a backup or a restore. */
  unmigrated?: boolean;
}

export interface Installation {
  databaseUrl: string;
  /** Stops the embedded server unless another process uses it. End your own connections first. */
  close(): Promise<void>;
}

export const externalDatabaseUrl = (): string | undefined => process.env.DATABASE_URL?.trim() || undefined;

/** Opens and migrates the database of DATABASE_URL, or else the embedded one. Any number of processes may do so at once. */
export async function openInstallation({ data, ignoreDatabaseUrl, unmigrated }: InstallationOptions): Promise<Installation> {
  const external = ignoreDatabaseUrl ? undefined : externalDatabaseUrl();
  if (external) await checkExternalDatabase(external);
  const { url, close } = external ? { url: external, close: async () => {} } : await openDataFolder(path.resolve(data));
  try {
    if (!unmigrated) await migrate(url);
  } catch (error) {
    await close();
    throw error;
  }
  return { databaseUrl: url, close };
}

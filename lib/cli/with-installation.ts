import type { Command } from "commander";
import type { Caller } from "@/lib/guard/use-case";
import { openInstallation, type InstallationOptions } from "@/lib/installation/open-installation";
import { COMMAND_LINE } from "@/lib/model/actor";
import { installPresets } from "@/lib/presets/install-presets";
import { closeStore, openStore } from "@/lib/store/store";

export const DEFAULT_DATA = "./data";

export interface DataOption {
  data?: string;
}

/** A command that works on an installation. */
export const addCommand = (parent: Command, usage: string, description: string): Command =>
  parent
    .command(usage)
    .description(description)
    .option("--data <dir>", `the folder of the embedded database, unless DATABASE_URL is set (default: ${DEFAULT_DATA})`);

interface Options extends Partial<InstallationOptions> {
  /** Runs on the migrated database before anything else is stored. */
  prepare?: (databaseUrl: string) => Promise<void>;
  /** Stores nothing, not even this release's built-in areas. */
  asFound?: boolean;
}

/** Opens the installation, does the work as its operator, and leaves no database running that it alone was using. */
export async function withInstallation<Result>(
  { data = DEFAULT_DATA, ignoreDatabaseUrl, prepare, asFound }: Options,
  work: (caller: Caller, databaseUrl: string) => Promise<Result>,
): Promise<Result> {
  const { databaseUrl, close } = await openInstallation({ data, ignoreDatabaseUrl });
  const store = openStore(databaseUrl);
  try {
    await prepare?.(databaseUrl);
    if (!asFound) await installPresets(store);
    return await work({ store, actor: COMMAND_LINE }, databaseUrl);
  } finally {
    await closeStore(store);
    await close();
  }
}

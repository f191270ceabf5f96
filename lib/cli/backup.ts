import type { Command } from "commander";
import { backUp } from "@/lib/backup/back-up";
import { openBackup, restore } from "@/lib/backup/restore";
import { countInWords, listInWords } from "@/lib/engine/labels";
import { holdsDatabase } from "@/lib/installation/embedded-database";
import { externalDatabaseUrl, openInstallation } from "@/lib/installation/open-installation";
import { HEAD_LABEL } from "@/lib/log/head";
import { verificationInWords, verifyLog } from "@/lib/log/verify-log";
import { Refusal } from "@/lib/refusal";
import { headInWords } from "@/lib/store/audit-log";
import { closeStore, openStore } from "@/lib/store/store";
import { EXIT, print, tell } from "./output";
import { addCommand, DEFAULT_DATA, type DataOption } from "./with-installation";

async function withDatabase(data: string, work: (databaseUrl: string) => Promise<void>): Promise<void> {
  const { databaseUrl, close } = await openInstallation({ data, unmigrated: true });
  await work(databaseUrl).finally(close);
}

async function runBackup(file: string, { data = DEFAULT_DATA }: DataOption): Promise<void> {
  if (!externalDatabaseUrl() && !holdsDatabase(data))
    throw new Refusal("invalid", `There is nothing to back up: ${data} holds no database, and DATABASE_URL is not set.`);
  await withDatabase(data, async (databaseUrl) => {
    const { taken, head } = await backUp(databaseUrl, file);
    print([`Wrote ${file}, as of ${taken}.`, `${HEAD_LABEL}: ${headInWords(head)}`]);
  });
}

async function runRestore(file: string, { data = DEFAULT_DATA }: DataOption): Promise<void> {
  const backup = await openBackup(file);
  const { taken, head } = backup.header;
  await withDatabase(data, async (databaseUrl) => {
    const { migrated, skipped } = await restore(databaseUrl, backup);
    print([`Restored ${file}, as of ${taken}.`]);
    if (migrated.length > 0) print([`It is of an older release: ran ${countInWords(migrated.length, "migration")}.`]);
    if (skipped.length > 0) tell([`Not Ambit's, and so not restored: ${listInWords(skipped, "and")}.`]);

    // A store that had been tampered with is restored all the same, as it is evidence.
    const store = openStore(databaseUrl);
    const verification = await verifyLog(store, { kept: head }).finally(() => closeStore(store));
    const isIntact = verification.faults.length === 0;
    print([
      verificationInWords(verification)[0],
      isIntact ? `${HEAD_LABEL}: ${headInWords(head)}` : 'Run "ambit verify" for the faults.',
    ]);
    if (!isIntact) process.exitCode = EXIT.deniedOrFailed;
  });
}

export function addBackupCommands(program: Command): void {
  addCommand(program, "backup <file>", "write everything, history included, to one file; the server may be running").action(
    runBackup,
  );
  addCommand(program, "restore <file>", "fill an empty store from a backup, and verify it").action(runRestore);
}

// Writes a backup of a small invented history, in this release's format, for the tests of later releases to restore.
// node scripts/fixture.js lib/backup/testing/VERSION.backup
import { existsSync } from "node:fs";
import { importBundled } from "../bin/setup/bundle.js";
import { prepared } from "../bin/setup/prepare.js";
import { ensureClient } from "../bin/setup/prisma-client.js";
import { SetupFailure } from "../bin/setup/run-quietly.js";

await prepared(async () => {
  const file = process.argv[2];
  if (!file) throw new SetupFailure("Usage: node scripts/fixture.js FILE");
  if (existsSync(file)) throw new SetupFailure(`${file} exists. A fixture stands for data that users have, so add another.`);
  await ensureClient();
  const { writeFixture } = await importBundled("fixture", "scripts/fixture/write-fixture.ts");
  console.log(await writeFixture(file));
});

#!/usr/bin/env node
import module from "node:module";
import { importBundled } from "./setup/bundle.js";
import { prepared } from "./setup/prepare.js";
import { ensureClient } from "./setup/prisma-client.js";

await prepared({ withTools: false }, async () => {
  module.enableCompileCache?.();
  await ensureClient();
  await importBundled("cli", "lib/cli/main.ts");
});

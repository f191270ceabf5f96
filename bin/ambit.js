#!/usr/bin/env node
import module from "node:module";
import { importBundled } from "./setup/bundle.js";
import { root } from "./setup/environment.js";
import { isPackage, PACKAGED } from "./setup/packaged.js";
import { prepared } from "./setup/prepare.js";
import { ensureClient } from "./setup/prisma-client.js";

await prepared(async () => {
  module.enableCompileCache?.();
  if (isPackage(root)) return import(`../${PACKAGED.commandLine}/main.js`);
  await ensureClient();
  await importBundled("cli", "lib/cli/main.ts");
});

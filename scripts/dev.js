// The console with hot reloading, on the demo's data.
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { importBundled } from "../bin/setup/bundle.js";
import { root } from "../bin/setup/environment.js";
import { prepared } from "../bin/setup/prepare.js";
import { ensureClient } from "../bin/setup/prisma-client.js";
import { SetupFailure } from "../bin/setup/run-quietly.js";

await prepared(async () => {
  const data = path.join(root, "data-demo");
  if (!existsSync(data)) throw new SetupFailure('There is no sample data yet. Run "npm run demo" once first.');
  await ensureClient();
  const { openInstallation } = await importBundled("installation", "lib/installation/open-installation.ts");
  const { storedSecret } = await importBundled("secrets", "lib/installation/secrets.ts");
  const { serve } = await importBundled("server", "lib/server/serve.ts");

  const { databaseUrl, close } = await openInstallation({ data, ignoreDatabaseUrl: true });
  try {
    const port = Number(process.env.PORT ?? 3000);
    const secret = storedSecret(data, "development-secret");
    const server = await serve({ port, host: "127.0.0.1", demo: true, development: true, databaseUrl, secret });
    console.log(server.url);
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    await server.close();
  } finally {
    await close();
  }
  // The compiler's file watchers would keep the process alive.
  process.exit();
});

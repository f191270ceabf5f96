import { InvalidArgumentError, type Command } from "commander";
import { issueSetUpLink } from "@/lib/auth/administrators";
import type { Caller } from "@/lib/guard/use-case";
import { checkServerSettings } from "@/lib/installation/check-settings";
import { consoleAddress, cookieSecret, DEFAULT_PORT, rememberAddress } from "@/lib/installation/memos";
import { type Level, log } from "@/lib/logging/log";
import { closeStore, servedStore } from "@/lib/store/store";
import { print, reportError } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

const DEMO_DATA = "./data-demo";

interface Options extends DataOption {
  port: number;
  host: string;
  demo?: boolean;
}

function readPort(written: string): number {
  if (!/^\d{1,5}$/.test(written) || Number(written) > 65_535) throw new InvalidArgumentError("A port is a number up to 65535.");
  return Number(written);
}

/** Resolves on the first SIGINT or SIGTERM. Later ones are ignored, since npm passes on what the terminal has already sent. */
const stopSignal = (): Promise<string> =>
  new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => resolve(signal));
  });

async function announce(caller: Caller, url: string, demo: boolean): Promise<void> {
  await rememberAddress(caller.store, url);
  const setUp = demo ? undefined : await issueSetUpLink(caller);
  print([`Ambit ${demo ? "runs on sample data" : "is ready"} at ${url}`]);
  if (!setUp) return;
  print([
    `There is no administrator yet. Open this link, once and within ${setUp.hours} hours:`,
    (await consoleAddress(caller.store)) + setUp.href,
  ]);
}

async function runServer({ port, host, demo = false, data = demo ? DEMO_DATA : undefined }: Options): Promise<void> {
  const warnings = checkServerSettings();
  const stopped = stopSignal();
  (await import("@/lib/logging/start-logging")).startLogging((process.env.AMBIT_LOG_LEVEL || "info") as Level);
  for (const warning of warnings) log.warn(warning);
  const { serve } = await import("@/lib/server/serve");
  const prepare = demo ? (await import("@/lib/sample/install-sample")).installSample : undefined;
  await withInstallation({ data, ignoreDatabaseUrl: demo, prepare }, async (caller, databaseUrl) => {
    const secret = process.env.AUTH_SECRET || (await cookieSecret(caller.store));
    const server = await Promise.race([stopped, serve({ port, host, demo, databaseUrl, secret })]);
    if (typeof server === "string") return;
    try {
      log.info("Started", { url: server.url, demo });
      await announce(caller, server.url, demo);
      log.info("Stopping", { signal: await stopped });
    } finally {
      await server.close();
      await closeStore(servedStore());
    }
  });
  log.info("Stopped");
}

export function addServeCommand(program: Command): void {
  addCommand(program, "serve", "run the console and the API")
    .option("--port <number>", "the port; 0 takes a free one", readPort, DEFAULT_PORT)
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .option("--demo", `run on sample data in ${DEMO_DATA}, with one-click sign-in; loopback only`)
    // Next.js leaves timers behind, so the process does not end by itself.
    .action(async (options: Options) => process.exit(await runServer(options).then(() => 0, reportError)));
}

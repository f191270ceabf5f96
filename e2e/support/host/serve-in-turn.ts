// The real server on a PostgreSQL of its own, in a process that a test worker steers. It serves one new database after another.
import { encode } from "next-auth/jwt";
import { choosePassword, issuePasswordLink } from "@/lib/auth/one-time-links";
import { newToken } from "@/lib/auth/token";
import { importBundle } from "@/lib/exchange/import-bundle";
import type { Caller } from "@/lib/guard/use-case";
import { rememberAddress } from "@/lib/installation/memos";
import { COMMAND_LINE, visitorFrom } from "@/lib/model/actor";
import { placeOf } from "@/lib/model/parse";
import { installPresets } from "@/lib/presets/install-presets";
import { Refusal } from "@/lib/refusal";
import { serve } from "@/lib/server/serve";
import { openThrowaway } from "@/lib/store/embedded/open-throwaway";
import { migrate } from "@/lib/store/migrate";
import { closeStore, openStore, servedStore } from "@/lib/store/store";

const SESSION_COOKIE = "authjs.session-token";

const postgres = await openThrowaway();
const maintenance = openStore(postgres.url);
const secret = newToken();

async function createDatabase(name: string, template: string): Promise<string> {
  await maintenance.db.$executeRawUnsafe(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`);
  return Object.assign(new URL(postgres.url), { pathname: name }).href;
}

async function start() {
  const databaseUrl = await createDatabase("fresh", "template0");
  await migrate(databaseUrl);
  const store = openStore(databaseUrl);
  await installPresets(store).finally(() => closeStore(store));
  return serve({ port: 0, host: "127.0.0.1", demo: false, databaseUrl: postgres.url, secret });
}

const server = await start().catch(async (error) => {
  await postgres.close();
  throw error;
});

let count = 0;
/** It has a store of its own, so the server learns of its writes as it does of the command line's. */
let operator: Caller;

const operations = {
  async open() {
    const databaseUrl = (process.env.DATABASE_URL = await createDatabase(`installation_${++count}`, "fresh"));
    delete globalThis[Symbol.for("ambit.store")];
    operator = { store: openStore(databaseUrl), actor: COMMAND_LINE };
    await rememberAddress(operator.store, server.url);
    return { url: server.url, databaseUrl };
  },

  async close() {
    await Promise.all([operator.store, servedStore()].map(closeStore));
  },

  async load(document: object, apply: boolean) {
    await importBundle(operator, { document, apply, source: "bundle.json" });
  },

  /** Uses an invitation, and returns the cookie that the browser would have been given. */
  async admit(person: string, password: string) {
    const { href } = await issuePasswordLink(operator, { person });
    const visitor = { ...operator, actor: visitorFrom("127.0.0.1") };
    const { session } = await choosePassword(visitor, { token: href.split("/").at(-1), password });
    const value = await encode({ token: { sub: session }, secret, salt: SESSION_COOKIE });
    return { name: SESSION_COOKIE, value, url: server.url, httpOnly: true, sameSite: "Lax" as const };
  },
};

export type Operations = typeof operations;

const inWords = (error: Error): string =>
  [error.stack, ...(error instanceof Refusal ? error.problems.map((each) => `${placeOf(each)}: ${each.message}`) : [])].join(
    "\n",
  );

process.on("message", ({ id, name, args }) =>
  operations[name](...args).then(
    (result: unknown) => process.send!({ id, result }),
    (error: Error) => process.send!({ id, failure: inWords(error) }),
  ),
);

// Ctrl-C reaches the worker too, whose end is our signal.
process.on("SIGINT", () => {});
const end = () => postgres.close().then(() => process.exit());
if (process.connected) process.on("disconnect", end).send!({ id: 0 });
else await end();

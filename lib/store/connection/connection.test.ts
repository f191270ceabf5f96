import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { from as copyFrom } from "pg-copy-streams";
import { afterAll, inject, test } from "vitest";
import { queryOnce } from "../testing/database";
import { startRelay, type Relay } from "../testing/relay";
import { Connection } from "./connection";
import { DatabaseUnreachable } from "./unreachable";

const url = inject("postgresUrl");
const relays: Relay[] = [];
afterAll(() => relays.forEach((relay) => relay.refuse()));

async function connected(parameters = {}) {
  const relay = await startRelay(url);
  relays.push(relay);
  const address = new URL(relay.url);
  for (const [name, value] of Object.entries(parameters)) address.searchParams.set(name, value);
  return { relay, connection: await new Connection({ connectionString: address.href }).connect() };
}

test.concurrent("a slow statement is not taken for a silent database, nor a bad one for a lost one", async ({ expect }) => {
  const { connection } = await connected();
  expect((await connection.query("SELECT 1 AS one FROM pg_sleep(7)")).rows).toEqual([{ one: 1 }]);
  await expect(connection.query("SELECT 1 / 0")).rejects.toMatchObject({ code: "22012" });
});

test.concurrent("the server is told to drop a client that vanishes, unless it was told otherwise", async ({ expect }) => {
  const shown = `SELECT current_setting('idle_in_transaction_session_timeout') AS silent, current_setting('tcp_keepalives_idle') AS gone`;
  expect((await (await connected()).connection.query(shown)).rows).toEqual([{ silent: "5min", gone: "10" }]);
  const { connection } = await connected({ idle_in_transaction_session_timeout: 4000 });
  await connection.query("BEGIN");
  // Being alive, it outlasts the limit.
  await sleep(6_000);
  expect((await connection.query(shown)).rows).toEqual([{ silent: "4s", gone: "10" }]);
});

test.concurrent("one connection that the network forgets fails, and its locks are freed", async ({ expect }) => {
  const { relay, connection } = await connected();
  await connection.query("BEGIN; SELECT pg_advisory_xact_lock(77)");
  relay.forget();
  await expect(connection.query("SELECT 1")).rejects.toThrow("The database cannot be reached: a connection was lost.");
  await queryOnce(url, "SELECT pg_advisory_xact_lock(77)");
});

test.concurrent("a session that the server ends, and a stream that is cut, fail as unreachable", async ({ expect }) => {
  const ended = (await connected()).connection.query("SELECT pg_terminate_backend(pg_backend_pid()), pg_sleep(5)");
  await expect(ended).rejects.toBeInstanceOf(DatabaseUnreachable);

  const { relay, connection } = await connected();
  await connection.query("CREATE TEMPORARY TABLE lines (line text)");
  relay.cutAfter("last line");
  await expect(pipeline(["last line\n"], connection.query(copyFrom("COPY lines FROM STDIN")))).rejects.toBeInstanceOf(
    DatabaseUnreachable,
  );
});

test.concurrent("a goodbye to a silent database does not wait for ever", async ({ expect }) => {
  const { relay, connection } = await connected();
  relay.hang();
  await connection.end();
  await expect(new Connection({ connectionString: relay.url }).connect()).rejects.toThrow("it does not answer");
});

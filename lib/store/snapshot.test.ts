import { expect, onTestFinished, test } from "vitest";
import { Connection } from "./connection/connection";
import { DatabaseUnreachable } from "./connection/unreachable";
import { snapshotNow } from "./snapshot";
import { POOLS } from "./statement";
import { closeStore, openStore } from "./store";
import { createTestDatabase } from "./testing/database";

async function openTestStore() {
  const url = await createTestDatabase();
  const store = openStore(url);
  onTestFinished(() => closeStore(store));
  return { url, store };
}

test("the last revision is read while every connection of the pool is taken", async () => {
  const { store } = await openTestStore();
  const pool = POOLS.get(store.db)!;
  const taken = await Promise.all(Array.from({ length: pool.options.max }, () => pool.connect()));
  expect(await snapshotNow(store)).toMatchObject({ revision: 0 });
  for (const connection of taken) connection.release();
});

test("a read of the last revision that is held up fails as unreachable, and the next one works", async () => {
  const { url, store } = await openTestStore();
  expect((await store.head.query("SHOW statement_timeout")).rows).toEqual([{ statement_timeout: "5s" }]);
  const holder = await new Connection({ connectionString: url }).connect();
  await holder.query("BEGIN; LOCK revision");
  await store.head.query("SET statement_timeout = 300");
  await expect(snapshotNow(store)).rejects.toBeInstanceOf(DatabaseUnreachable);
  await holder.end();
  expect(await snapshotNow(store)).toMatchObject({ revision: 0 });
});

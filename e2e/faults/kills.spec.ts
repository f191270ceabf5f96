import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { findPostmaster } from "@/lib/store/embedded/pid-file";
import { Ambit } from "../support/ambit";
import { countOf, hold, LOG_LOCK, postgresOf } from "./support/database";
import {
  callerOf,
  expectRecovery,
  openHelpDesk,
  ownersMay,
  ticket,
  tickets,
  UNAVAILABLE,
  type Caller,
} from "./support/help-desk";

const isRunning = (ambit: Ambit) => existsSync(join(ambit.data, "postgres/postmaster.pid"));

test.describe("a write that is killed between its last row and its commit", () => {
  test.describe.configure({ mode: "serial" });
  let ambit: Ambit;
  let api: Caller;

  test.beforeAll(async () => {
    ambit = new Ambit();
    api = callerOf(ambit, await openHelpDesk(ambit));
    await ambit.start();
  });
  test.afterAll(() => ambit.remove());

  const count = (rows: string) => countOf(postgresOf(ambit).url, rows);
  const contents = () => Promise.all(["stored_record", "person", "privilege_table", "pending_change"].map(count));

  /** Each prepares a write that touches several tables, and after which Ana may do something new. */
  const WRITES = {
    async import(name: string) {
      const bundle = { people: [{ id: name }], records: tickets(name, 1_500), privilegeTables: [ownersMay([name], name)] };
      return () => api.tryImport(bundle, true);
    },
    async Apply(name: string) {
      await api.load({ privilegeTables: [ownersMay([name], name), ownersMay([`${name}-too`], `${name}-too`)] });
      return api.apply;
    },
  };

  const KILLS = {
    async "the app"(answer: Promise<unknown>, session: number) {
      await ambit.stop("SIGKILL");
      expect(await answer).toBe("no answer");
      await expect.poll(() => count(`pg_stat_activity WHERE pid = ${session}`), "its session ends unasked").toBe(0);
    },
    async PostgreSQL(answer: Promise<unknown>, session: number) {
      process.kill(session, "SIGSTOP");
      for (const pid of [postgresOf(ambit).pid, session]) process.kill(pid, "SIGKILL");
      expect(await answer).toEqual(UNAVAILABLE);
    },
    async both(answer: Promise<unknown>, session: number) {
      await ambit.stop("SIGKILL");
      for (const pid of [postgresOf(ambit).pid, session]) process.kill(pid, "SIGKILL");
      expect(await answer).toBe("no answer");
    },
  };

  for (const [victim, write] of [
    ["the app", "import"],
    ["the app", "Apply"],
    ["PostgreSQL", "import"],
    ["PostgreSQL", "Apply"],
    ["both", "import"],
  ] as const) {
    test(`killing ${victim} during an ${write} loses nothing acknowledged and leaves nothing half done`, async () => {
      const name = `${victim}-${write}`.replace(" ", "-").toLowerCase();
      const send = await WRITES[write](name);
      await api.load({ records: [ticket(`before-${name}`)] });
      const before = await contents();

      const lock = await hold(postgresOf(ambit).url, LOG_LOCK);
      const answer = send().catch(() => "no answer");
      const [writer] = await lock.waiters();
      expect(writer!.hasWritten).toBe(true);
      const { pid } = postgresOf(ambit);
      await KILLS[victim](answer, writer!.pid);
      await lock.release();
      if (victim !== "PostgreSQL") await ambit.start();
      if (victim === "the app") expect(postgresOf(ambit).pid, "the orphaned server is taken over").toBe(pid);

      await expectRecovery(api);
      expect(await contents()).toEqual(before);
      expect([await api.allows("read", `before-${name}`), await api.allows(name)]).toEqual([true, false]);
      expect(await send()).toMatchObject({ status: 200 });
      expect(await api.allows(name)).toBe(true);
    });
  }

  test("after all that the log verifies, and a stop leaves no server behind", async () => {
    await ambit.cli("verify");
    expect(await api.allows(), "the command did not stop the database under the server").toBe(true);
    expect(await ambit.stop()).toBe(0);
    expect(isRunning(ambit)).toBe(false);
  });
});

test("a first start that is killed in initdb, in a migration and in the sample is taken up by the next", async () => {
  const ambit = new Ambit();
  const until = (isSo: () => unknown) => expect.poll(isSo, { timeout: 90_000, intervals: [20] }).toBeTruthy();
  async function killDemo(when: () => Promise<unknown>) {
    const demo = ambit.spawn("serve", "--demo", "--port", "0");
    const ended = once(demo, "exit");
    await when().finally(() => demo.kill("SIGKILL"));
    expect(await ended).toEqual([null, "SIGKILL"]);
  }
  const unfinished = () => (existsSync(ambit.data) ? readdirSync(ambit.data) : []).filter((name) => name.includes("unfinished"));

  try {
    await killDemo(() => until(() => unfinished().some((name) => existsSync(join(ambit.data, name, "cluster/global")))));
    expect(readdirSync(ambit.data)).toContain("postgres.lock");
    expect(readdirSync(ambit.data)).not.toContain("postgres");

    // The server is left running and empty, so that a table can be put in the way of the first migration.
    await killDemo(() => until(() => findPostmaster(join(ambit.data, "postgres"))?.port));
    expect(unfinished()).toEqual([]);
    const { url } = postgresOf(ambit);
    await until(() => countOf(url, "pg_class").catch(() => 0));
    const table = await hold(url, "CREATE TABLE memo ()");
    await killDemo(async () => expect(await table.waiters()).toMatchObject([{ hasWritten: true }]));
    await table.release();

    const revisions = () => countOf(url, "revision").catch(() => 0);
    for (const more of [4, 2]) {
      const done = await revisions();
      await killDemo(() => until(async () => (await revisions()) >= done + more));
    }
    expect(await countOf(url, "memo WHERE name = 'sample' AND value <> ''"), "the sample is still under way").toBe(1);
  } finally {
    const verified = await ambit.run("verify");
    expect.soft(isRunning(ambit)).toBe(false);
    await ambit.remove();
    expect.soft(verified).toMatchObject({ status: 0 });
  }
});

import { expect, test } from "@playwright/test";
import type { EmbeddedServer } from "@/lib/store/embedded/open-embedded";
import { openThrowaway } from "@/lib/store/embedded/open-throwaway";
import { startRelay, type Relay } from "@/lib/store/testing/relay";
import { Ambit } from "../support/ambit";
import { expectAccessible } from "../support/test";
import { countOf, hold, LOG_LOCK, WRITE_LOCK } from "./support/database";
import { callerOf, expectRecovery, openHelpDesk, ticket, tickets, UNAVAILABLE, type Caller } from "./support/help-desk";

test.describe.configure({ mode: "serial" });

let database: EmbeddedServer;
let relay: Relay;
let ambit: Ambit;
let api: Caller;

test.beforeAll(async () => {
  database = await openThrowaway();
  relay = await startRelay(database.url);
  ambit = new Ambit({ DATABASE_URL: relay.url });
  api = callerOf(ambit, await openHelpDesk(ambit));
  await ambit.start();
});

test.afterAll(async () => {
  await ambit.remove();
  relay.refuse();
  await database.close();
});

const stored = (prefix: string) => countOf(database.url, `stored_record WHERE id LIKE '${prefix}-%'`);

/** Asks more at once than there are connections, so that some wait for one. */
async function expectAllUnavailable() {
  const write = () => api.tryImport({ records: [ticket("refused-0")] });
  const calls = [api.check, api.batch, api.list, api.who, api.plan, api.health, api.apply, write];
  const answers = await Promise.all([calls, calls, calls].flat().map((call) => call()));
  expect(answers).toEqual(answers.map(() => UNAVAILABLE));
}

test("while connections are refused nothing is allowed, everyone is told so, and it all comes back by itself", async ({
  page,
}) => {
  await ambit.signIn(page, "ana");
  const [form, outage] = [page, "Ambit cannot reach its database"];
  await form.goto(`${ambit.url}/records/ticket/T1/edit`);
  await form.getByRole("textbox", { name: "Name" }).fill("Printer jams");
  const [inside, fresh] = [await page.context().newPage(), await page.context().newPage()];
  await inside.goto(`${ambit.url}/records/ticket`);
  expect(await api.allows()).toBe(true);

  relay.refuse();
  await expectAllUnavailable();
  const { status, stderr } = await ambit.run("check", "ana", "read", "ticket", "T1");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Cannot open the database .*ECONNREFUSED.*\n$/)]);

  await form.getByRole("button", { name: "Save" }).click();
  await expect(form.getByText(outage)).toBeVisible();
  await inside.getByRole("link", { name: "T1" }).first().click();
  await fresh.goto(`${ambit.url}/records/ticket/T1`);
  for (const each of [inside, fresh]) await expect(each.getByRole("heading", { level: 1 })).toHaveText(outage);
  await expectAccessible(fresh);
  for (const response of [
    await page.request.get(`${ambit.url}/records/ticket/export?format=csv`),
    await page.request.post(`${ambit.url}/exchange/import`, { data: "id\nT2", headers: { origin: ambit.url } }),
  ])
    expect([response.status(), response.headers()["retry-after"]]).toEqual([503, UNAVAILABLE.retryAfter]);

  await relay.mend();
  for (const each of [inside, fresh]) await expect(each.getByRole("heading", { level: 1 })).toHaveText("T1");
  await form.getByRole("button", { name: "Save" }).click();
  await expect(form.getByRole("heading", { level: 1 })).toHaveText("Printer jams");
  await expectRecovery(api);
  expect(await stored("refused")).toBe(0);
});

test("a connection that is cut in a decision, in a write or in its commit gives a 503, and all or nothing", async () => {
  const head = await hold(database.url, "LOCK revision");
  const decision = api.check();
  await head.waiters();
  relay.cut();
  expect(await decision).toEqual(UNAVAILABLE);
  await head.release();
  await expectRecovery(api);

  const log = await hold(database.url, LOG_LOCK);
  const write = api.tryImport({ records: tickets("cut", 50) });
  await log.waiters();
  relay.cut();
  expect(await write).toEqual(UNAVAILABLE);
  await log.release();
  await expectRecovery(api);

  relay.cutAfter("COMMIT\0");
  expect(await api.tryImport({ records: tickets("committed", 50) })).toEqual(UNAVAILABLE);
  await api.load({ records: [ticket("after-cuts")] });
  expect([await stored("cut"), await stored("committed")]).toEqual([0, 50]);
});

test("a database that falls silent gives a 503 too, and writers that vanished with it do not keep the write lock", async () => {
  // A command that vanishes leaves nobody to end its session, so the database has to: here sooner than by default.
  const command = new Ambit({ DATABASE_URL: `${relay.url}&idle_in_transaction_session_timeout=6000` }, ambit.folder);
  const log = await hold(database.url, LOG_LOCK);
  const imported = command.run("import", command.file("lost.json", JSON.stringify({ ambit: 1, records: tickets("lost", 50) })));
  await log.waiters();
  const queued = api.tryImport({ records: tickets("queued", 50) });
  await expect.poll(() => countOf(database.url, `pg_locks WHERE objid = ${WRITE_LOCK}`)).toBe(2);

  relay.hang();
  await log.release();
  await expectAllUnavailable();
  expect(await queued).toEqual(UNAVAILABLE);
  expect(await imported).toEqual({ status: 1, stdout: "", stderr: "The database cannot be reached: it does not answer.\n" });

  await relay.mend();
  await expectRecovery(api);
  await api.load({ records: [ticket("after-silence")] });
  expect([await stored("lost"), await stored("queued"), await stored("refused")]).toEqual([0, 0, 0]);
});

test("the same process has served throughout, the log verifies, and it stops cleanly with the database away", async () => {
  await ambit.cli("verify");
  expect(ambit.output).not.toMatch(/uncaught|unhandled|A request failed/i);
  relay.refuse();
  expect(await ambit.stop()).toBe(0);
});

import { expect, test } from "@playwright/test";
import { startRelay, type Relay } from "@/lib/store/testing/relay";
import { Ambit } from "../support/ambit";
import { countOf, hold, LOG_LOCK, postgresOf, WRITE_LOCK } from "./support/database";
import { ANA, callerOf, NOTES, openHelpDesk, ownersMay, ticket, tickets, type Caller } from "./support/help-desk";

test.describe.configure({ mode: "serial" });

let url: string;
let relay: Relay;
let near: Ambit, far: Ambit;
let one: Caller, other: Caller;

test.beforeAll(async () => {
  near = new Ambit();
  const key = await openHelpDesk(near);
  await near.start();
  url = postgresOf(near).url;
  // The second process hears from the database late, so what it read before a write is still on its way after it.
  relay = await startRelay(url, { latencyMs: 10 });
  far = new Ambit({ DATABASE_URL: relay.url });
  await far.start();
  [one, other] = [callerOf(near, key), callerOf(far, key)];
});

test.afterAll(async () => {
  await far.remove();
  relay.refuse();
  await near.remove();
});

/** Each way to learn whether Ana may read T1. */
const QUESTIONS = [
  async (api: Caller) => ({ ...(await api.check()), allows: (body) => body.decision }),
  async (api: Caller) => ({ ...(await api.batch()), allows: (body) => body.evaluations.some(({ decision }) => decision) }),
  async (api: Caller) => ({ ...(await api.list()), allows: (body) => body.results.some(({ id }) => id === "T1") }),
  async (api: Caller) => ({ ...(await api.who()), allows: (body) => body.results.some(({ id }) => id === "ana") }),
];

/** Keeps asking while `revoke` runs. Returns the answers to all that was sent once it had returned. */
async function answersAfter(api: Caller, revoke: () => Promise<unknown>, questions = QUESTIONS) {
  const [allowed, after] = [new Set<unknown>(), [] as (boolean | number)[]];
  let isAcknowledged = false;
  async function ask(question: (typeof QUESTIONS)[number]) {
    const isAfter = isAcknowledged;
    const { status, body, allows } = await question(api);
    const answer = status === 200 ? allows(body) : status;
    if (isAfter) after.push(answer);
    else if (answer === true) allowed.add(question);
  }
  let isOver = false;
  const load = [...questions, ...questions].map(async (question) => {
    while (!isOver) await ask(question);
  });
  try {
    await expect.poll(() => allowed.size, { intervals: [10] }).toBe(questions.length);
    await revoke();
    isAcknowledged = true;
    for (let round = 0; round < 2; round++) await Promise.all(questions.map(ask));
  } finally {
    isOver = true;
    await Promise.all(load);
  }
  return new Set(after);
}

const REVOCATIONS = {
  "an Apply": {
    prepare: () => one.load({ privilegeTables: [ownersMay(["comment"])] }),
    revoke: async () => expect((await one.apply()).body).toEqual({ applied: 1 }),
  },
  "disabling a person": { revoke: () => one.load({ people: [{ ...ANA, disabled: true }] }) },
  "a change of a record's field": { revoke: () => one.load({ records: [ticket("T1", { owner: "ben" })] }) },
  "deleting a record": { revoke: () => one.load({ remove: [{ type: "ticket", id: "T1" }] }) },
};

for (const [name, { prepare, revoke }] of Object.entries<{ prepare?: () => unknown; revoke: () => Promise<unknown> }>(
  REVOCATIONS,
)) {
  test(`once ${name} is acknowledged by one process, the other never allows again`, async () => {
    for (let round = 0; round < 3; round++) {
      await prepare?.();
      expect(await answersAfter(other, revoke)).toEqual(new Set([false]));
      await one.load({ people: [ANA], records: [ticket("T1")], privilegeTables: [ownersMay(["read", "update"])] }, true);
    }
  });
}

test("once a key is revoked, no process takes it again", async () => {
  const key = await near.cli("key", "create", "Leaked", "--scopes", "decide");
  expect(await callerOf(near, key).allows()).toBe(true);
  expect(await answersAfter(callerOf(far, key), () => near.cli("key", "revoke", "Leaked"))).toEqual(new Set([401]));
  expect((await callerOf(near, key).check()).status).toBe(401);
});

test("once a session is ended or its person disabled in one process, the other shows it nothing", async ({ page }) => {
  const revocations = [
    async () => {
      await page.getByRole("button", { name: /Ana/ }).click();
      await page.getByRole("menuitem", { name: "Sign out" }).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("Sign in");
    },
    () => one.load({ people: [{ ...ANA, disabled: true }] }),
  ];
  for (const revoke of revocations) {
    await near.signIn(page, "ana");
    const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
    async function download() {
      const response = await fetch(`${far.url}/records/ticket/export?format=csv`, { headers: { cookie } });
      return { status: response.status, body: await response.text(), allows: (body) => body.includes("T1") };
    }
    expect(await answersAfter(other, revoke, [download])).toEqual(new Set([401]));
  }
  await one.load({ people: [ANA] });
});

test("imports and Applies from both at once lose no update, apply each change once, and never deadlock", async () => {
  const either = (index: number) => (index % 2 ? one : other);
  const shared = tickets("shared", 100);
  await one.load({ records: [...shared, ticket("T2")] });
  const applies = NOTES.slice(0, 6).map(async (note, index) => {
    await either(index).load({ privilegeTables: [ownersMay([note], note)] });
    return (await either(index + 1).apply()).body.applied;
  });
  // Each merge reads the records and writes them back, and the two processes go through them in opposite orders.
  const merges = NOTES.map((note, index) => {
    const records = shared.map(({ id }) => ticket(id, { [note]: "set" }));
    return either(index).load({ mode: "merge", records: index % 2 ? records : records.reverse() });
  });
  const [applied] = await Promise.all([Promise.all(applies), Promise.all(merges)]);

  expect(applied.reduce((sum, count) => sum + count)).toBe(applied.length);
  for (const note of NOTES.slice(0, 6)) expect([await one.allows(note), await other.allows(note)]).toEqual([true, true]);
  expect(await countOf(url, `stored_record WHERE fields ?& '{owner,${NOTES.join()}}'`)).toBe(shared.length);
});

test("of two edits of one record that reach both processes at once, one is saved and the other is told", async ({ page }) => {
  await near.signIn(page, "ana");
  const pages = [page, await page.context().newPage()];
  const lock = await hold(url, WRITE_LOCK);
  for (const [index, each] of pages.entries()) {
    await each.goto(`${[near, far][index]!.url}/records/ticket/T2/edit`);
    await each.getByRole("textbox", { name: "Name" }).fill(`Edit ${index}`);
    await each.getByRole("button", { name: "Save" }).click();
    await lock.waiters(index + 1);
  }
  await lock.release();

  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Edit 0");
  await expect(pages[1]!.getByText('It is now "Edit 0"')).toBeVisible();
  await expect(pages[1]!.getByRole("textbox", { name: "Name" })).toHaveValue("Edit 1");
  expect(await countOf(url, "stored_record WHERE name = 'Edit 0'")).toBe(1);
});

test("both keep deciding, on the state before it, while a large import is open and more writers wait than there are connections", async () => {
  const lock = await hold(url, LOG_LOCK);
  const large = one.load({ records: [ticket("T1", { owner: "ben" }), ...tickets("large", 10_000)] });
  const [writer] = await lock.waiters();
  const waiting = NOTES.flatMap((note) =>
    [one, other].map((api) => api.load({ records: [ticket(`waiting-${note}`)], mode: "merge" })),
  );
  await expect.poll(() => countOf(url, `pg_locks WHERE objid = ${WRITE_LOCK}`)).toBe(2);
  for (const api of [one, other]) {
    for (const question of QUESTIONS) {
      const { body, allows } = await question(api);
      expect(allows(body)).toBe(true);
    }
    expect(await api.allows("read", "large-0")).toBe(false);
  }
  expect(await lock.waiters()).toEqual([{ pid: writer!.pid, hasWritten: true }]);

  await lock.release();
  await Promise.all([large, ...waiting]);
  expect([await other.allows(), await other.allows("read", "large-9999")]).toEqual([false, true]);
  expect(await countOf(url, "pg_stat_database WHERE deadlocks > 0")).toBe(0);
  await near.cli("verify");
});

import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { readMigrations } from "../lib/store/migrate";
import { queryOnce } from "../lib/store/testing/query-once";
import { createDatabase, openTestServer } from "../lib/store/testing/server";
import { Ambit, PASSWORD } from "./support/ambit";

/** A language's collation puts these in another order. */
const ITEMS = ["B-2", "BOLT", "a1", "b_1", "Ärmel"];

const SCENE = {
  companies: [{ id: "100" }],
  people: [
    { id: "sam", name: "Sam Admin", email: "sam@example.com", employee: true, roles: ["security-admin"] },
    { id: "ana", employee: true },
  ],
  records: ITEMS.map((id) => ({ type: "erp.item", id, fields: { company: "100" } })),
  permissions: [{ id: "ITEMS", kind: "role", process: "item", rules: [{ level: "view" }] }],
  authorizations: [{ person: "ana", permissions: ["ITEMS"] }],
};

const SEARCH = { subject: { type: "user", id: "ana" }, action: { name: "view" }, resource: { type: "erp.item" } };

let postgres;
const started: Ambit[] = [];

test.describe.configure({ mode: "default", timeout: 400_000 });
test.beforeAll(async () => (postgres = await openTestServer()));
test.afterEach(() => Promise.all(started.splice(0).map((ambit) => ambit.remove())));
test.afterAll(() => postgres.close());

const ambitWith = (settings = {}) => started[started.push(new Ambit(settings)) - 1];

/** An empty database as a company would provide it. The embedded server stands in where no other is given. */
async function externalDatabase() {
  const options = process.env.AMBIT_TEST_POSTGRES ? "" : "TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en-US'";
  const url = await createDatabase(postgres.url, options);
  expect(await queryOnce(url, "SELECT 'a' < 'B' AS \"byLanguage\", current_setting('is_superuser') AS superuser")).toEqual([
    { byLanguage: true, superuser: "off" },
  ]);
  return url;
}

async function post(ambit, key, path, body) {
  const headers = { authorization: `Bearer ${key}`, "content-type": "application/json" };
  const response = await fetch(ambit.url + path, { method: "POST", headers, body: JSON.stringify(body) });
  const answer = await response.json();
  expect(response.status, JSON.stringify(answer)).toBe(200);
  return answer;
}

const write = (ambit, key, bundle) => post(ambit, key, "/api/v1/import?apply=true", { ambit: 1, ...bundle });
const search = (ambit, key, context = {}) => post(ambit, key, "/access/v1/search/resource", { ...SEARCH, context });
const idsOf = ({ results }) => results.map(({ id }) => id);
const newKey = (ambit) => ambit.cli("key", "create", "smoke", "--scopes", "decide,audit,write");

test("two processes start on one empty database at once, share it, and log no secret", async ({ page }) => {
  const DATABASE_URL = await externalDatabase();
  const both = [ambitWith({ DATABASE_URL, AMBIT_LOG_LEVEL: "debug" }), ambitWith({ DATABASE_URL })];
  const [first, second] = both;
  await Promise.all(both.map((ambit) => ambit.start()));
  expect(await queryOnce(DATABASE_URL, "SELECT migration_name AS name FROM _prisma_migrations ORDER BY started_at")).toEqual(
    readMigrations().map(({ name }) => ({ name })),
  );

  const key = await newKey(first);
  await write(first, key, SCENE);
  expect(idsOf(await search(second, key))).toEqual(ITEMS);
  const added = ["c", "d", "e", "f"];
  const items = added.map((id) => ({ records: [{ ...SCENE.records[0], id }] }));
  await Promise.all(items.map((bundle, index) => write(both[index % 2], key, bundle)));
  for (const ambit of both) expect(idsOf(await search(ambit, key))).toEqual([...ITEMS, ...added].sort());
  await write(second, key, { people: [{ id: "ana", disabled: true }] });
  expect(idsOf(await search(first, key))).toEqual([]);

  const link = new URL(await first.cli("admin", "link", "sam")).pathname;
  await page.goto(first.url + link);
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByRole("button", { name: "Set password" }).click();
  await page.waitForURL(`${first.url}/`);
  await page.goto("about:blank");
  expect(await first.stop()).toBe(0);
  await page.goto(`${second.url}/permissions?search=ITEMS`);
  await expect(page.getByRole("row", { name: /ITEMS/ })).toBeVisible();
  expect(await second.stop()).toBe(0);
  expect(await second.cli("verify")).toContain("The log is intact");

  const [{ value: cookieKey }] = await queryOnce(DATABASE_URL, "SELECT value FROM memo WHERE name = 'cookie-secret'");
  const cookies = (await page.context().cookies()).filter(({ name }) => name.includes("session")).map(({ value }) => value);
  const secrets = [new URL(DATABASE_URL).password, key, PASSWORD, link.split("/").at(-1), cookieKey, ...cookies];
  const [debug, info] = both.map(({ output }) => {
    expect(secrets.filter((secret) => output.includes(secret))).toEqual([]);
    const announcement = /^(Ambit is ready at |There is no administrator yet|http:\S+\/welcome\/)/;
    const lines = output.trim().split("\n");
    return lines.filter((line) => !announcement.test(line)).map((line) => JSON.parse(line));
  });
  const line = (fields) => expect.objectContaining({ time: expect.stringMatching(/^2.*Z$/), ...fields });
  expect(debug).toContainEqual(line({ level: "debug", path: "/access/v1/search/resource", status: 200 }));
  expect(debug).toContainEqual(line({ level: "info", method: "POST", path: "/welcome/[hidden]" }));
  expect(info).toContainEqual(line({ path: "/permissions", status: 200, requestId: expect.any(String) }));
  expect(info.filter(({ level }) => level !== "info")).toEqual([]);
  expect(info.map(({ message }) => message).filter((message) => message !== "Request")).toEqual([
    "Started",
    "Stopping",
    "Stopped",
  ]);
});

test("a backup of a busy embedded installation carries history, chain and past answers to an external one", async () => {
  const embedded = ambitWith();
  await embedded.start();
  const key = await newKey(embedded);
  const instants = [];
  for (const bundle of [SCENE, { remove: [{ type: "erp.item", id: "BOLT" }] }, { people: [{ id: "ana", disabled: true }] }]) {
    await write(embedded, key, bundle);
    instants.push(new Date().toISOString());
  }
  const answersOf = (ambit) => Promise.all(instants.map((at) => search(ambit, key, { at, explain: true })));
  const answers = await answersOf(embedded);
  expect(answers.map(idsOf)).toEqual([ITEMS, ITEMS.filter((id) => id !== "BOLT"), []]);

  const file = join(embedded.folder, "move.backup");
  let isBackingUp = true;
  const backup = embedded.cli("backup", file).finally(() => (isBackingUp = false));
  for (let turn = 0; isBackingUp; turn++) await write(embedded, key, { people: [{ id: "busy", name: `Turn ${turn}` }] });
  const [head] = /\d+:[\da-f]{64}/.exec(await backup)!;
  expect(await embedded.stop()).toBe(0);

  const external = ambitWith({ DATABASE_URL: await externalDatabase() });
  expect(await external.cli("restore", file)).toContain(head);
  await external.start();
  expect(await answersOf(external)).toEqual(answers);
  await write(external, key, { people: SCENE.people });
  expect(idsOf(await search(external, key))).toEqual(idsOf(answers[1]));
  expect(await external.cli("verify", "--head", head)).toContain("The log is intact");
});

test("settings that cannot work end the start with status 2, and no password is repeated", async () => {
  const bad = await ambitWith({ AMBIT_URL: "ambit.example.com", SMTP_URL: "mail://me:hunter2@host" }).run("serve", "--port", "0");
  expect(bad).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/AMBIT_URL does not.*\nSMTP_URL does not/) });

  const DATABASE_URL = Object.assign(new URL(postgres.url), { password: "hunter2" }).href;
  const refused = await ambitWith({ DATABASE_URL }).run("serve", "--port", "0");
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/DATABASE_URL at .*password authentication failed/) });
  expect(bad.stderr + refused.stderr).not.toContain("hunter2");
});

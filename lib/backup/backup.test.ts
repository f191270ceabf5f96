import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import pg from "pg";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { issueSetUpLink } from "@/lib/auth/administrators";
import { importBundle } from "@/lib/exchange/import-bundle";
import { cookieSecret } from "@/lib/installation/memos";
import { verifyLog } from "@/lib/log/verify-log";
import { COMMAND_LINE } from "@/lib/model/actor";
import { installPresets } from "@/lib/presets/install-presets";
import { SHIPPED_PUTS } from "@/lib/presets/shipped";
import { migrate, readMigrations } from "@/lib/store/migrate";
import { snapshotNow } from "@/lib/store/snapshot";
import { closeStore, openStore } from "@/lib/store/store";
import { asNewUser, asSuperuser, createEmptyDatabase, createTestDatabase, queryOnce } from "@/lib/store/testing/database";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { backUp } from "./back-up";
import { openBackup, restore } from "./restore";

const folder = mkdtempSync(path.join(tmpdir(), "ambit-backup-"));
afterAll(() => rmSync(folder, { recursive: true }));
const inFolder = (name) => path.join(folder, name);

const source = await openSharedTestAmbit();
const ODD = 'a"b\\c\n\r\u2028{NULL} 🔩';
const items = Array.from({ length: 2_000 }, (_, index) => ({ type: "note", id: `N${index}`, fields: { text: "é".repeat(600) } }));
await source.load({
  types: [{ id: "note", governedBy: "privileges", fields: { text: {} } }],
  people: [{ id: "ana" }],
  records: items,
});
await source.load({ people: [{ id: "ana", name: "Ana" }], remove: [{ type: "note", id: "N0" }] });
await issueSetUpLink(source.operator);
await source.store.db.session.create({ data: { hash: "h", person: "ana", expires: new Date() } });
await source.store.db.apiKey.create({ data: { id: "k", name: ODD, hash: "", scopes: [ODD, "", "NULL"], created: new Date(1) } });
const sourceSecret = await cookieSecret(source.store);
const file = inFolder("ambit.backup");
const { head } = await backUp(source.url, file);
const text = gunzipSync(readFileSync(file)).toString();

function opened(url) {
  const store = openStore(url);
  onTestFinished(() => closeStore(store));
  return store;
}

/** Every row that a backup takes, every key and every trigger. */
async function contentsOf(url) {
  const tables = await queryOnce(
    url,
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^(_prisma.*|session|one_time_link|memo)$'",
  );
  const parts = [
    ...tables.map(({ tablename }) => `SELECT '${tablename} ' || md5(to_json(t)::text) AS line FROM "${tablename}" t`),
    "SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace",
    "SELECT pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal",
    "SELECT sequencename || last_value FROM pg_sequences",
  ];
  const inUtc = new URL(url);
  inUtc.searchParams.set("options", "-c TimeZone=UTC");
  return (await queryOnce(inUtc.href, parts.join(" UNION ALL "))).map(({ line }) => line).sort();
}

test("the file is its owner's alone, and has no session, link or cookie key", () => {
  expect([statSync(file).mode & 0o777, readdirSync(folder)]).toEqual([0o600, ["ambit.backup"]]);
  expect(text).not.toContain(sourceSecret);
  for (const table of ["session", "one_time_link"]) expect(text).toMatch(new RegExp(`"table":"${table}".*\n\\{`));
});

test("all survives in a database with another collation and zone, whose user is no superuser", async () => {
  const database = await createEmptyDatabase("TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en-US'");
  const url = await asNewUser(database);
  await queryOnce(
    asSuperuser(database),
    `ALTER DATABASE ${url.pathname.slice(1)} OWNER TO ${url.username}; ALTER ROLE ${url.username} SET TimeZone = 'Asia/Tokyo'`,
  );
  expect(await restore(url.href, await openBackup(file))).toEqual({ migrated: [], skipped: [] });
  expect(await contentsOf(url.href)).toEqual(await contentsOf(source.url));

  const store = opened(url.href);
  await installPresets(store);
  expect(await verifyLog(store)).toMatchObject({ faults: [], head });
  await importBundle({ store, actor: COMMAND_LINE }, { document: { ambit: 1, people: [{ id: "ana", name: "Anna" }] } });
  expect((await verifyLog(store, { kept: head })).faults).toEqual([]);
  expect((await refusalOf(restore(url.href, await openBackup(file)))).message).toMatch(/^This store is not empty/);
});

test("a store that was only served counts as empty, and its server sees the restored one", async () => {
  const url = await createTestDatabase();
  const store = opened(url);
  await installPresets(
    store,
    SHIPPED_PUTS.filter(({ collection }) => collection !== "dutyRules"),
  );
  await issueSetUpLink({ store, actor: COMMAND_LINE });
  const secret = await cookieSecret(store);
  await queryOnce(url, "CREATE TABLE theirs AS SELECT 1 AS kept");
  expect((await snapshotNow(store)).world.dutyRules.size).toBe(0);

  const failing = [...readMigrations(), { name: "99_fails", sql: "SELECT 1 / 0" }];
  const before = await contentsOf(url);
  expect((await refusalOf(restore(url, await openBackup(file, failing)))).message).toMatch(/99_fails failed and was undone/);
  expect(await contentsOf(url)).toEqual(before);

  await restore(url, await openBackup(file));
  expect((await snapshotNow(store)).world).toEqual((await snapshotNow(source.store)).world);
  expect([await cookieSecret(store), await queryOnce(url, "TABLE theirs")]).toEqual([secret, [{ kept: 1 }]]);
});

test("an older backup is migrated, a later table is taken unasked, and a newer backup is refused", async () => {
  const sql = "CREATE TABLE later (id serial, name text); INSERT INTO later (name) SELECT name FROM person";
  const newer = [...readMigrations(), { name: "99_later", sql }];
  const [url, second, newerFile] = [await createEmptyDatabase(), await createEmptyDatabase(), inFolder("newer")];
  await migrate(url, newer);
  expect((await restore(url, await openBackup(file, newer))).migrated).toEqual(["99_later"]);
  await queryOnce(url, "CREATE TABLE theirs AS SELECT 1 AS kept");
  await backUp(url, newerFile);
  expect((await refusalOf(openBackup(newerFile))).message).toMatch(
    /is of a newer Ambit: this release lacks its migration 99_later/,
  );

  expect((await restore(second, await openBackup(newerFile, newer))).skipped).toEqual(["theirs"]);
  expect(await queryOnce(second, "SELECT name, nextval('later_id_seq')::int AS next FROM later")).toEqual([
    { name: "Ana", next: 2 },
  ]);
});

test("a write during a backup goes through, and is not in it", async () => {
  const holder = new pg.Client({ connectionString: source.url });
  await holder.connect();
  await holder.query("BEGIN; LOCK TABLE password");
  const backingUp = backUp(source.url, inFolder("meanwhile"));
  await expect
    .poll(
      async () => (await holder.query("SELECT FROM pg_locks WHERE NOT granted AND relation = 'password'::regclass")).rowCount,
      { timeout: 60_000 },
    )
    .toBe(1);
  await source.load({ records: [{ type: "note", id: "latecomer" }] }).finally(() => holder.end());
  expect((await backingUp).head).toEqual(head);
  expect(gunzipSync(readFileSync(inFolder("meanwhile"))).includes("latecomer")).toBe(false);
});

test.each([
  ["cut", () => readFileSync(file).subarray(0, -3), "damaged or cut short"],
  ["flipped", () => readFileSync(file).map((byte, index) => (index === 5_000 ? ~byte : byte)), "damaged or cut short"],
  ["edited", () => gzipSync(text.replace('"Ana"', '"Eve"')), "damaged or cut short"],
  ["unfinished", () => gzipSync(text.slice(0, text.lastIndexOf("{"))), "damaged or cut short"],
  ["empty", () => "", "damaged or cut short"],
  ["bundle", () => "ambit: 1\n", "is not a backup"],
  ["archive", () => gzipSync("other"), "is not a backup"],
  ["future", () => gzipSync('{"ambitBackup":2}\n{}\n'), "format of a newer Ambit"],
])("a file that is %s is refused", async (name, bytes, cause) => {
  writeFileSync(inFolder(name), bytes());
  expect(await refusalOf(openBackup(inFolder(name)))).toMatchObject({ code: "invalid", message: expect.stringContaining(cause) });
});

test("a wrong path or database is refused, and the earlier backup stays", async () => {
  const before = readFileSync(file);
  expect((await refusalOf(backUp(await createEmptyDatabase(), file))).message).toMatch(/nothing to back up/);
  expect((await refusalOf(backUp(source.url, folder))).message).toMatch(/not a regular file/);
  expect((await refusalOf(backUp(source.url, inFolder("no/such")))).message).toMatch(/its folder does not exist/);
  expect((await refusalOf(openBackup(inFolder("absent")))).message).toMatch(/no such file/);
  expect(readFileSync(file).equals(before)).toBe(true);
});

import { createHash } from "node:crypto";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { hashOfEntry, headInWords, logEvent, readLogHead } from "@/lib/store/audit-log";
import { commit } from "@/lib/store/commit";
import { findKeptTables } from "@/lib/store/kept-tables";
import { digestsByRevision } from "@/lib/store/row-digests";
import { execute } from "@/lib/store/statement";
import { closeStore, openStore } from "@/lib/store/store";
import { asSuperuser } from "@/lib/store/testing/database";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { keptHead } from "./head";
import { verifyLog } from "./verify-log";

const ambit = await openSharedTestAmbit();
const { actor } = ambit.operator;
const project = (id, name) => ({ type: "erp.project", id, name, fields: { company: "1" } });
const line = (item, price) => ({ list: "L", item, unit: "each", quantity: "1", price });
const permission = { id: "ALL", kind: "role", process: "project", rules: [{ level: "view" }] };
const signIn = () => logEvent(ambit.store, { actor, action: "sign-in", summary: "Signed in", details: { note: "\0 \ud800 é" } });

// Entry 1 installed the presets. Entries 2, 4, 5 and 6 are revisions 2 to 5, and 3 and 7 are sign-ins.
await ambit.load({
  companies: [{ id: "1" }],
  organizations: [{ id: "acme" }],
  people: [{ id: "ana", name: "Åna 😀", from: "2020-01-01" }, { id: "ben" }],
  records: [
    project("P1", "Old"),
    project("P2", "Other"),
    { type: "b2b.price-list", id: "L", fields: { organization: "acme", currency: "EUR" } },
  ],
  priceLines: [line("A", "1.50"), line("B", "2")],
});
await signIn();
await ambit.import({ permissions: [permission] });
await ambit.load({
  people: [{ id: "ana", employee: true }],
  records: [project("P1", "New")],
  priceLines: [line("A", "1.75")],
  permissions: [permission],
});
await ambit.load({ companies: [{ id: "2" }] });
await signIn();
const head = (await readLogHead(ambit.store.db))!;

/** Someone with the database's own credentials, whom no trigger stops. */
const intruder = new pg.Client({ connectionString: asSuperuser(ambit.url), options: "-c session_replication_role=replica" });
await intruder.connect();
await intruder.query(`SET ROLE ${new URL(ambit.url).username}`);
afterAll(() => intruder.end());

const TABLES = [
  ...["audit_entry", "revision", "entry_history", "record_history", "price_line_history"],
  ...["person", "company", "permission", "stored_record", "price_line"],
];
await intruder.query(TABLES.map((table) => `CREATE TEMP TABLE saved_${table} AS TABLE ${table};`).join(""));
const restore = () =>
  intruder.query(TABLES.map((table) => `DELETE FROM ${table}; INSERT INTO ${table} TABLE saved_${table};`).join(""));

async function faultsAfter(sql, kept?) {
  await intruder.query(sql);
  const { faults } = await verifyLog(ambit.store, { kept });
  await restore();
  return faults;
}

async function rehash() {
  let hash = "";
  for (const entry of (await intruder.query("SELECT * FROM audit_entry ORDER BY number")).rows) {
    hash = hashOfEntry(hash, entry);
    await intruder.query("UPDATE audit_entry SET hash = $1 WHERE number = $2", [hash, entry.number]);
  }
}

test("an untouched log verifies, also against a kept head and in another physical order", async () => {
  await intruder.query("UPDATE person SET name = name WHERE id = 'ben'; UPDATE stored_record SET name = name WHERE id = 'P2'");
  const kept = keptHead.parse(` ${headInWords(head).slice(0, 34).toUpperCase()}\n`);
  expect(await verifyLog(ambit.store, { kept })).toMatchObject({ entries: 7, revisions: 5, head, unsealed: [], faults: [] });
  expect(["7", "7:abc", `0:${head.hash}`, head.hash].filter((text) => keptHead.safeParse(text).success)).toEqual([]);
});

const swap =
  "UPDATE audit_entry SET number = -number WHERE number IN (3, 4); UPDATE audit_entry SET number = 7 + number WHERE number < 0";
const cutEnd = "DELETE FROM audit_entry WHERE number >= 6";

test.each([
  [3, "edited", "UPDATE audit_entry SET summary = 'Nothing' WHERE number = 3"],
  [4, "edited", `UPDATE audit_entry SET "actorId" = 'ben' WHERE number = 4`],
  [7, "edited", "UPDATE audit_entry SET at = at + '1 ms' WHERE number = 7"],
  [5, "edited", `UPDATE audit_entry SET details = '{"seal": {"rows": 1}}' WHERE number = 5`],
  [3, "edited", swap],
  [3, "removed", "DELETE FROM audit_entry WHERE number = 3"],
  [1, "removed", "DELETE FROM audit_entry WHERE number <= 2"],
  [1, "removed", "DELETE FROM audit_entry"],
  [6, "revision", cutEnd],
  [6, "rows", `${cutEnd}; DELETE FROM revision WHERE number = 5`],
  [4, "revision", "UPDATE revision SET at = at - interval '1 day' WHERE number = 3"],
  [6, "revision", `UPDATE revision SET "entriesRevision" = 2 WHERE number = 5`],
  [2, "rows", "UPDATE person SET roles = '{security-admin}' WHERE id = 'ben'"],
  [2, "rows", "DELETE FROM person WHERE id = 'ben'"],
  [4, "rows", "INSERT INTO company (id, name, enforced, revision) VALUES ('9', '9', false, 3)"],
  [8, "rows", "INSERT INTO company (id, name, enforced, revision) VALUES ('9', '9', false, 99)"],
  [5, "rows", `UPDATE permission SET rules = '[{"level": "modify", "active": true}]'`],
  [2, "rows", `UPDATE entry_history SET "row" = "row"::jsonb || '{"employee": true}' WHERE id = 'ana'`],
  [5, "rows", `UPDATE entry_history SET "row" = "row"::jsonb || '{"version": 2}' WHERE id = 'ana'`],
  [4, "rows", `UPDATE entry_history SET until = 3 WHERE id = 'ana'`],
  [4, "rows", `DELETE FROM entry_history WHERE "table" = 'pending_change'`],
  [5, "rows", `UPDATE stored_record SET fields = '{"company": ["2"]}' WHERE id = 'P1'`],
  [2, "rows", "UPDATE record_history SET name = 'Forged' WHERE id = 'P1'"],
  [2, "rows", "UPDATE price_line SET price = 2.000001 WHERE item = 'B'"],
  [5, "rows", "UPDATE price_line_history SET replaced = false"],
])("entry %i is the first bad place (%s) after: %s", async (entry, kind, sql) => {
  expect((await faultsAfter(sql))[0]).toMatchObject({ entry, kind });
});

test("a fault names its table and revision, and condemns nothing else", async () => {
  expect((await faultsAfter("DELETE FROM person WHERE id = 'ben'")).map(({ message }) => message)).toEqual([
    'The table "person" disagrees with the log on what revision 2 wrote: the log has 2 rows, the database 1.',
  ]);
});

test("only a kept head shows a clean cut at the end, or a chain that was computed anew", async () => {
  const cut = "DELETE FROM audit_entry WHERE number = 7";
  expect(await faultsAfter(cut)).toEqual([]);
  expect(await faultsAfter(cut, head)).toMatchObject([{ entry: 7, kind: "head" }]);

  await intruder.query("UPDATE audit_entry SET summary = 'Nothing' WHERE number = 3");
  await rehash();
  expect((await verifyLog(ambit.store)).faults).toEqual([]);
  expect(await faultsAfter("", head)).toMatchObject([{ entry: 7, kind: "head" }]);
});

test("a digest is the same on every server", async () => {
  const company = (await findKeptTables(ambit.store.db)).find(({ name }) => name === "company");
  const digests = await digestsByRevision(ambit.store.db, { ...company, columns: ["enforced", "id", "name"] }, 1);
  const sha256 = (bytes) => createHash("sha256").update(bytes).digest();
  expect(digests.get(5)).toEqual({ wrote: `1:${sha256(sha256('[5, true, "2", "2"]')).toString("hex")}` });
});

test("entries without a seal verify as a chain, and the next change seals all that is stored", async () => {
  await intruder.query("UPDATE audit_entry SET details = '{}'");
  await rehash();
  expect(await verifyLog(ambit.store)).toMatchObject({ faults: [], versions: 0, unsealed: expect.arrayContaining(["person"]) });
  await ambit.load({ companies: [{ id: "3" }] });
  expect(await verifyLog(ambit.store)).toMatchObject({ faults: [], unsealed: [] });
  await intruder.query("UPDATE record_history SET name = name || '!'");
  expect((await verifyLog(ambit.store)).faults[0]).toMatchObject({ entry: 8, message: expect.stringContaining("before 6") });
  await intruder.query("UPDATE record_history SET name = rtrim(name, '!')");
});

test("a later migration's columns and tables break no seal, and are sealed in turn", async () => {
  await intruder.query(`ALTER TABLE person ADD vip boolean NOT NULL DEFAULT false;
    CREATE TABLE badge (id text PRIMARY KEY, issued timestamptz, revision integer NOT NULL DEFAULT current_revision());
    CALL keep_history('badge')`);
  expect(await verifyLog(ambit.store)).toMatchObject({ faults: [], unsealed: ["badge", "person"] });

  const url = new URL(ambit.url);
  url.searchParams.set("options", "-c TimeZone=Asia/Tokyo");
  const elsewhere = openStore(url.href);
  for (const sql of [
    "INSERT INTO badge (id, issued) VALUES ('b', now())",
    "UPDATE badge SET issued = now()",
    "UPDATE person SET phone = '1' WHERE id = 'ana'",
  ])
    await commit(elsewhere, actor, "test", async ({ db }) => ({ result: await execute(db, () => sql), summary: "Wrote" }));
  await closeStore(elsewhere);
  expect(await verifyLog(ambit.store)).toMatchObject({ faults: [], unsealed: [] });

  await intruder.query("UPDATE person SET vip = true WHERE id = 'ben'; DELETE FROM badge; DROP TRIGGER keep_updated ON mask");
  expect((await verifyLog(ambit.store)).faults.map(({ message }) => /"(\w+)"/.exec(message)[1])).toEqual([
    "mask",
    "person",
    "badge",
  ]);
});

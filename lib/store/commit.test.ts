import { createHash } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { toEntity } from "@/lib/engine/entity";
import { importBundle } from "@/lib/exchange/import-bundle";
import { COMMAND_LINE } from "@/lib/model/actor";
import { checkAccess } from "@/lib/questions/check-access";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { logEvent } from "./audit-log";
import { commit } from "./commit";
import { findRecordIds, loadRecord } from "./find-records";
import { snapshotNow } from "./snapshot";
import { closeStore, openStore } from "./store";
import { queryOnce } from "./testing/database";
import { writeEntries } from "./write-entries";
import { writeRecords } from "./write-records";

const ambit = await openSharedTestAmbit();
const other = { store: openStore(ambit.url, ambit.store.clock), actor: COMMAND_LINE };
afterAll(() => closeStore(other.store));

const sql = (statement: string) => queryOnce(ambit.url, statement);
const project = (id: string, name = id) => ({ type: "erp.project", id, name, fields: { company: "1" } });
const authorization = { person: "ana", permissions: ["ALL"] };

await ambit.load({ companies: [{ id: "1" }, { id: "2" }], people: [{ id: "ana" }], records: [project("P1", "Old")] });
await ambit.load({
  people: [{ id: "ana", employee: true }],
  records: [project("P1")],
  permissions: [{ id: "ALL", kind: "role", process: "project", rules: [{ level: "view" }] }],
  authorizations: [authorization],
});

test.each([
  "INSERT INTO company (id, name, enforced) VALUES ('3', 'Three', true)",
  "INSERT INTO company (id, name, enforced, revision) VALUES ('3', 'Three', true, 1)",
  "UPDATE person SET disabled = true",
  "DELETE FROM company WHERE id = '2'",
  "INSERT INTO stored_record (type, id, code, scope, name, fields) VALUES ('erp.project', 'X', 'X', '', 'X', '{}')",
  "UPDATE stored_record SET name = 'Other'",
  "DELETE FROM stored_record",
])("the database refuses a write outside a revision: %s", (statement) =>
  expect(sql(statement)).rejects.toThrow("only within a revision"),
);

test.each([
  ["revision", "at"],
  ["audit_entry", "summary"],
  ["entry_history", "since"],
  ["record_history", "since"],
])("%s cannot be updated, deleted or truncated", async (table, column) => {
  expect(await sql(`SELECT FROM ${table}`)).not.toEqual([]);
  for (const statement of [`UPDATE ${table} SET ${column} = ${column}`, `DELETE FROM ${table}`, `TRUNCATE ${table} CASCADE`]) {
    await expect(sql(statement)).rejects.toThrow("would lose history");
  }
});

test.each(["stored_record", "person", "permission"])("%s cannot be truncated", (table) =>
  expect(sql(`TRUNCATE ${table} CASCADE`)).rejects.toThrow("would lose history"),
);

test("a failed write leaves nothing, in the database or in memory", async () => {
  const tables = ["revision", "audit_entry", "entry_history", "record_history", "stored_record", "company"];
  const contents = () => Promise.all(tables.map((table) => sql(`SELECT row::text FROM ${table} row ORDER BY 1`)));
  const before = await contents();
  const failing = commit(ambit.store, COMMAND_LINE, "test", async (change) => {
    await writeEntries(change, [{ collection: "companies", key: "1", entry: { id: "1", name: "1", enforced: false } }]);
    await writeRecords(change, [{ type: "erp.project", id: "P1", entity: toEntity("erp.project", "P1", {}) }]);
    throw new Error("Midway");
  });
  await expect(failing).rejects.toThrow("Midway");
  expect(await contents()).toEqual(before);
  await ambit.load({ companies: [{ id: "2", name: "Two" }] });
  expect((await snapshotNow(ambit.store)).world.companies.get("1")!.enforced).toBe(true);
});

test("writers from two stores take consecutive revisions, and lose nothing", async () => {
  const { revision } = await snapshotNow(ambit.store);
  const ids = Array.from({ length: 10 }, (_, index) => `team ${index}`);
  await Promise.all([
    ...ids.map((id, index) => ambit.import({ groups: [{ id }] }, index % 2 ? other : ambit.operator)),
    ...ids.map((summary) => logEvent(other.store, { actor: COMMAND_LINE, action: "test", summary, details: { b: "é", a: 1 } })),
  ]);
  const taken = await sql(`SELECT revision FROM "group" ORDER BY revision`);
  expect(taken).toEqual(ids.map((_id, index) => ({ revision: revision + index + 1 })));
  for (const { store } of [ambit, other]) expect([...(await snapshotNow(store)).world.groups.keys()].sort()).toEqual(ids);
});

test("the audit chain recomputes, and has an entry for every revision", async () => {
  const entries = await sql("SELECT * FROM audit_entry ORDER BY number");
  entries.forEach(({ hash, ...entry }, index) => {
    const chained = JSON.stringify([entries[index - 1]?.hash ?? "", ...Object.values(entry)]);
    expect([entry.number, hash]).toEqual([index + 1, createHash("sha256").update(chained).digest("hex")]);
  });
  const revisions = await sql("SELECT number FROM revision ORDER BY number");
  expect(entries.flatMap(({ revision }) => (revision ? [{ number: revision }] : []))).toEqual(revisions);
});

test("writing records keeps the world, and so all that was compiled from it", async () => {
  const before = await snapshotNow(ambit.store);
  await ambit.load({ records: [project("P2")] });
  const after = await snapshotNow(ambit.store);
  expect(after.revision).toBe(before.revision + 1);
  expect(after.world).toBe(before.world);
});

test("a snapshot is unaffected by later writes", async () => {
  await ambit.load({ records: [project("P2")] });
  const snapshot = await snapshotNow(ambit.store);
  const remove = [{ type: "erp.project", id: "P2" }];
  await ambit.load({ companies: [{ id: "9" }], records: [project("P1", "Renamed"), project("P3")], remove });
  expect(await findRecordIds(snapshot, { type: "erp.project", where: true })).toEqual(["P1", "P2"]);
  expect((await loadRecord(snapshot, "erp.project", "P1"))!.fields.name).toEqual(["P1"]);
  expect(snapshot.world.companies.has("9")).toBe(false);
});

test("a revocation by one store is seen at once by another", async () => {
  const questions = [{ person: "ana", action: "view", type: "erp.project", id: "P1" }];
  expect(await checkAccess(other, { questions })).toMatchObject([{ allowed: true }]);
  await importBundle(ambit.operator, {
    document: { ambit: 1, authorizations: [{ ...authorization, expired: true }] },
    apply: true,
  });
  expect(await checkAccess(other, { questions })).toMatchObject([{ allowed: false }]);
});

import { beforeEach, expect, test } from "vitest";
import { cellInWords, textsOf } from "@/lib/listing/listing";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { applyChanges, discardChanges } from "./apply-changes";
import { listPendingChanges } from "./list-pending-changes";
import { showPendingChange } from "./show-pending-change";

const ambit = await openSharedTestAmbit();
const permission = (id: string, more = {}) => ({ id, kind: "role", process: "item", rules: [{ level: "view" }], ...more });
const untouched = await listPendingChanges.show(ambit.operator);
await ambit.load({
  companies: [{ id: "100" }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    { id: "ana", name: "Ana Buyer", employee: true },
  ],
  records: [{ type: "erp.item", id: "I1", fields: { company: "100" } }],
  permissions: [...["A", "B", "C", "D"].map((id) => permission(id)), permission("E", { status: "draft" })],
});
const sam = ambit.as("sam");
const page = (query = {}) => listPendingChanges.show(sam, query);
beforeEach(async () => void (await discardChanges(sam)));

test("says who applied policy last, an import included, and not Ambit's own installation", async () => {
  expect(untouched.last).toBeUndefined();
  expect((await page()).last).toEqual({ at: "2026-03-02 09:00:00", by: "Command line" });
});

test("puts each change in words, and compares a new version with the one it replaces", async () => {
  await ambit.import({
    permissions: [
      permission("A", { version: 2, companies: ["100"], rules: [{ level: "modify" }] }),
      permission("B", { expired: true }),
      permission("C", { to: "2026-12-31" }),
      permission("E"),
      permission("F", { status: "draft" }),
    ],
    remove: [{ type: "permission", id: "D", version: 1 }],
  });
  const { rows } = (await page()).listing;
  expect(rows.map(({ cells }) => [cellInWords(cells.change), ...textsOf(cells.details).slice(0, 2)])).toEqual([
    ["New version (Replaces version 1.)", "Rule: View all items → Modify all items", "Companies: All companies → Company 100"],
    ["Expired", "Status: Active → Expired"],
    ["Changed", "Period: Always → Until 2026-12-31"],
    ["Removed", "Rule: View all items", "Companies: All companies"],
    ["Activated", "Rule: View all items", "Companies: All companies"],
    ["Draft (Changes no access)", "Rule: View all items", "Companies: All companies"],
  ]);
  expect(rows[0]).toMatchObject({ href: "/permissions/A?version=2", cells: { by: "Command line", at: "2026-03-02 09:00:00" } });
});

test("scopes and privilege tables are words too", async () => {
  const when = {
    any: [
      { field: "department", in: { person: "department" } },
      { all: [{ not: { field: "phone", blank: true } }, { not: { field: "name", in: ["X", ""] } }] },
    ],
  };
  await ambit.import({
    scopes: [{ id: "near", label: "Near", when }],
    privilegeTables: [
      {
        id: "t",
        type: "user",
        rows: [{ roles: ["auditor"], actions: ["update", "reset-password"], when: "near", effect: "deny" }],
      },
    ],
  });
  const last = async (id: string) => (await showPendingChange(sam, { id })).lines.at(-1)!.after;
  expect(await last("scopes near")).toBe(
    `the record's department is the person's department or (the record's phone is not blank and the record's name is not "X" or blank)`,
  );
  expect((await showPendingChange(sam, { id: "privilegeTables t" })).lines.slice(1)).toMatchObject([
    { label: "Auditor, update", after: "Refused: Near" },
    { label: "Auditor, reset password", after: "Refused: Near" },
  ]);
});

test("a change is applied or discarded only with those that it depends on", async () => {
  await ambit.import({
    permissions: [permission("NEW"), permission("OTHER")],
    authorizations: [{ person: "ana", permissions: ["NEW"] }],
  });
  const ids = ["authorizations person:ana@1", "permissions NEW@1"];
  expect((await refusalOf(applyChanges(sam, { ids: [ids[0]] }))).problems).toEqual([
    "Authorization of ana version 1: It needs permission NEW, which is pending too.",
  ]);
  expect((await refusalOf(discardChanges(sam, { ids: [ids[1]] }))).problems.join()).toMatch(
    /still named by authorization of ana/,
  );
  expect(await ambit.allows("ana view erp.item I1")).toBe(false);
  expect(await applyChanges(sam, { ids })).toEqual({ applied: 2 });
  expect(await ambit.allows("ana view erp.item I1")).toBe(true);
  expect(await page()).toMatchObject({ count: 1, last: { by: "sam" } });
  expect(await discardChanges(sam, { ids: ["permissions OTHER@1"] })).toEqual({ discarded: 1 });
});

test("nothing is done to a change that came or moved after the page was read", async () => {
  await ambit.import({ permissions: [permission("P"), permission("Q")] });
  const { seen } = await page();
  await ambit.import({ permissions: [permission("Q", { rules: [{ level: "modify" }] })] });
  for (const act of [applyChanges, discardChanges])
    for (const ids of [undefined, ["permissions Q@1"], ["permissions GONE@1"]])
      expect((await refusalOf(act(sam, { ids, seen }))).code).toBe("conflict");
  expect(await applyChanges(sam, { ids: ["permissions P@1"], seen })).toEqual({ applied: 1 });
});

test("a key applies only its own changes", async () => {
  const key = ambit.asKey("erp", "policy");
  await ambit.import({ permissions: [permission("MINE")] }, key);
  await ambit.import({ permissions: [permission("THEIRS")] }, sam);
  expect((await refusalOf(applyChanges(key, { ids: ["permissions THEIRS@1"] }))).code).toBe("conflict");
  expect(await applyChanges(key)).toEqual({ applied: 1 });
  expect(await page()).toMatchObject({ listing: { rows: [{ id: "permissions THEIRS@1" }] }, last: { by: "API key erp" } });
});

test("an auditor only reads, and a buyer gets nothing", async () => {
  for (const write of [applyChanges, discardChanges])
    for (const person of ["audrey", "ana"]) expect((await refusalOf(write(ambit.as(person)))).code).toBe("forbidden");
  for (const read of [listPendingChanges.show, listPendingChanges.download, showPendingChange])
    expect((await refusalOf(read(ambit.as("ana"), { id: "x", format: "csv" }))).code).toBe("forbidden");
  expect(await listPendingChanges.show(ambit.as("audrey"))).toMatchObject({ mayApply: false, mayDiscard: false });
});

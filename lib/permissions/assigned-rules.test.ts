import { expect, test } from "vitest";
import { assignNewRule, openNewRule } from "@/lib/authorizations/assign-new-rule";
import { assignPermissions } from "@/lib/authorizations/assign-permissions";
import { SCREENS } from "@/lib/console/screens";
import { textsOf } from "@/lib/listing/listing";
import { urlParametersOf } from "@/lib/listing/listing-query";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { endVersion, expireVersion, newVersion } from "@/lib/versions/change-versions";
import { expireAssignedRules } from "./expire-assigned-rules";
import { listAssignedRules, listAuthorizationRoles, listPermissions } from "./list-permissions";
import { showPermission } from "./show-permission";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const rule = (id: string, more = {}) => ({
  ...{ id, kind: "assigned-rule", process: "item", rules: [{ level: "view", attribute: "item", values: [id] }] },
  ...more,
});
const MANY = ["p1", "p2", "p3", "p4", "p5", "p6"];
const PROCESSES = ["project", "requisition", "procurement", "contract", "warehousing", "sales", "item", "business-partner"];
await ambit.load({
  companies: [{ id: "100" }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    { id: "clerk", employee: true },
    ...["ana", "ben", ...MANY].map((id) => ({ id, name: id.toUpperCase(), employee: true })),
  ],
  privilegeTables: [
    { id: "clerks", type: "console.policy", rows: [{ actions: ["read", "update"], when: { person: "id", in: ["clerk"] } }] },
  ],
  records: ["A", "B", "C", "JOB", "NEW"].map((id) => ({ type: "erp.item", id, fields: { company: "100" } })),
  permissions: [
    ...["A", "B", "C"].map((id) => rule(id)),
    rule("B", { version: 2, from: "2026-06-01" }),
    rule("JOB", { kind: "role" }),
    ...PROCESSES.map((process) => ({ id: process, kind: "policy", process })),
  ],
  authorizations: [
    { person: "ana", permissions: ["A", "B", "C"] },
    ...["ben", ...MANY].map((person) => ({ person, permissions: ["JOB"] })),
    { person: "ben", version: 2, from: "2026-06-01", permissions: [] },
    { person: "ben", version: 3, status: "draft", permissions: ["JOB"] },
  ],
});
ambit.setClock("2026-03-05T09:00:00Z");
const [sam, audrey] = [ambit.as("sam"), ambit.as("audrey")];
const sees = async (person: string, at?: string) => (await ambit.list(`${person} view erp.item`, { at })).join(" ");
const pending = async () => (await snapshotNow(ambit.store)).state.pending.size;
const first = (id: string) => ({ collection: "permissions", id, version: 1 });

test("a list of one kind names its holders, and finds and exports those beyond the count", async () => {
  const { listing, tabs, mayExpire } = await listAssignedRules.show(audrey);
  expect(listing.rows.map(({ id }) => id)).toEqual(["A", "B", "C"]);
  expect(listing.rows[0]!.cells.holders).toEqual([{ text: "ANA", href: "/authorizations/person/ana" }]);
  expect([tabs.map(({ count }) => count), mayExpire]).toEqual([[12, 1, 8, 3], false]);
  const [job] = (await listAuthorizationRoles.show(sam, { q: "P6" })).listing.rows;
  expect(textsOf(job!.cells.holders)).toEqual(["BEN", "P1", "P2", "and 4 more"]);
  expect(new TextDecoder().decode((await listAuthorizationRoles.download(sam, { format: "csv" })).bytes)).toContain("P6");
});

test("each of the ERP's screens for one process lands on that process", async () => {
  const screens = SCREENS.filter(({ href }) => href.startsWith("/permissions?"));
  const pages = screens.map(({ href }) => listPermissions.show(sam, urlParametersOf(new URLSearchParams(href.split("?")[1]))));
  expect(
    (await Promise.all(pages)).map(({ process, listing }) => [process, listing.rows.some(({ id }) => id === process)]),
  ).toEqual(PROCESSES.map((process) => [process, true]));
});

test("a new rule joins its holder's present and future versions, or nothing is saved", async () => {
  expect(await openNewRule(sam, { holder: "person:nobody" })).toBeUndefined();
  const { form } = (await openNewRule(sam, { holder: "person:ben" }))!.editor;
  const rules = [{ level: "view", attribute: "item", way: "values", values: ["NEW"] }];
  const input = { ...form, holder: "person:ben", process: "item", documents: ["erp.item"], rules, to: "2026-06-30" };
  expect((await refusalOf(assignNewRule(sam, { ...input, from: "2026-07-01" }))).problems).toEqual([
    expect.stringMatching(/^to: /),
  ]);
  expect((await refusalOf(assignNewRule(sam, { ...input, id: "JOB" }))).problems).toEqual([expect.stringMatching(/^id: /)]);
  expect((await refusalOf(assignNewRule(audrey, input))).code).toBe("forbidden");
  expect(await pending()).toBe(0);

  expect(await assignNewRule(sam, input)).toMatchObject({ id: "RULE-001", href: "/authorizations/person/ben?version=4" });
  expect((await refusalOf(assignNewRule(sam, { ...input, id: "OTHER" }))).code).toBe("stale");
  expect([await sees("ben"), await pending()]).toEqual(["JOB", 3]);
  await applyChanges(sam);
  expect([await sees("ben"), await sees("ben", "2026-06-01"), await sees("ben", "2026-07-01")]).toEqual(["JOB NEW", "NEW", ""]);
});

test("expiring takes the right to apply, and only assigned rules; one that cannot stops all", async () => {
  for (const caller of [audrey, ambit.as("clerk")]) {
    expect((await refusalOf(expireAssignedRules(caller, { ids: ["A"] }))).code).toBe("forbidden");
    expect((await refusalOf(expireVersion(caller, first("A")))).code).toBe("forbidden");
  }
  expect((await refusalOf(expireAssignedRules(sam, { ids: ["A", "JOB"] }))).message).toMatch(/^JOB is not/);
  expect(await sees("ana")).toBe("A B C");
});

test("expiring counts at once and applies nothing else; the past stays", async () => {
  await ambit.import({
    permissions: [rule("A", { to: "2026-12-31" }), rule("A", { version: 2 }), rule("C", { to: "2026-03-03" })],
  });
  await expireVersion(sam, first("A"));
  expect([await sees("ana"), await sees("ana", "2026-03-04"), await pending()]).toEqual(["B C", "A B C", 1]);
  await discardChanges(sam);
  await expireAssignedRules(sam, { ids: ["A", "B", "C"] });
  expect([await sees("ana"), await sees("ana", "2026-06-01"), await pending()]).toEqual(["", "", 0]);
});

test("an expired rule is read-only, and cannot be assigned", async () => {
  const { info, mayAssign, isReadOnly } = await showPermission(sam, { id: "A" });
  expect([Object.values(info.can).includes(true), mayAssign, isReadOnly, info.to]).toEqual([false, false, true, undefined]);
  const startedFrom = (await snapshotNow(ambit.store)).revision;
  for (const attempt of [
    () => newVersion(sam, first("A")),
    () => endVersion(sam, { ...first("A"), to: "2027-01-01" }),
    () => assignPermissions(sam, { kind: "person", id: "ben", permissions: [{ id: "A" }], startedFrom }),
  ])
    expect((await refusalOf(attempt())).message).toMatch(/has expired/);
});

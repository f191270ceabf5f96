import { expect, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { deleteDutyRule, saveDutyRule } from "./change-rule";
import { listExceptions, makeException, withdrawExceptions } from "./exceptions";
import { listConflictRecords } from "./list-conflict-records";
import { listConflicts } from "./list-conflicts";

const RULE = "supplier-and-order";
const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const [sam, audrey] = [ambit.as("sam"), ambit.as("audrey")];
const permission = (id, process, rule) => ({ id, kind: "role", process, rules: [rule] });
const supplier = (id) => permission(id, "business-partner", { attribute: "businessPartner", values: [id], level: "modify" });
await ambit.load({
  organizations: [{ id: "acme" }],
  people: [
    { id: "sam", roles: ["security-admin"] },
    { id: "audrey", roles: ["auditor"] },
    { id: "olga", organization: "acme", roles: ["orgadmin"] },
    ...["ana", "ben", "cy"].map((id) => ({ id, employee: true })),
  ],
  records: [
    ...["S1", "S2", "S3"].map((id) => ({ type: "erp.business-partner", id, fields: { company: "1" } })),
    ...["S1", "S2"].map((id) => ({ type: "erp.purchase-order", id: `PO-${id}`, fields: { company: "1", businessPartner: id } })),
    ...["b2b.price-list", "b2b.payment-term"].map((type) => ({ type, id: "own", fields: { organization: "acme" } })),
  ],
  permissions: [permission("ORDERS", "procurement", { level: "use" }), supplier("S1"), supplier("S3")],
  authorizations: Object.entries({ ana: ["ORDERS", "S1"], ben: ["ORDERS", "S3"], cy: ["S1"] }).map(([person, permissions]) => ({
    person,
    permissions,
  })),
});
const conflicts = async (input = {}) =>
  (await listConflicts.show(audrey, input)).listing.rows.map(({ cells }) =>
    [cells.person, cells.duties, cells.standing].map(cellInWords).join(" | "),
  );
const OPEN = "ana | Modify 1 business partner; Approve 1 purchase order | Open";

test("a conflict needs both duties, on an order and its own supplier", async () => {
  expect(await conflicts()).toEqual([OPEN]);
  const { listing } = await listConflictRecords.show(audrey, { rule: RULE, person: "ana", duty: "second" });
  expect(listing.rows.map(({ id }) => id)).toEqual(["PO-S1"]);
});

test("an exception has a reason, an approver and an end, and ends by itself", async () => {
  ambit.setClock("2026-03-03T09:00:00Z");
  const exception = { rule: RULE, person: "ana", reason: "Small site", approver: "cy", to: "2026-03-31" };
  const problems = async (faulty) => (await refusalOf(makeException(sam, { ...exception, ...faulty }))).problems;
  expect(await problems({ reason: " " })).toEqual(["reason: This is required."]);
  expect(await problems({ approver: "ana" })).toEqual(["approver: Nobody approves their own exception."]);
  expect(await problems({ to: "2026-03-01" })).toEqual(["to: The end, 2026-03-01, is in the past."]);
  expect((await refusalOf(makeException(sam, { ...exception, person: "sam" }))).code).toBe("forbidden");
  const ownImport = ambit.import({ dutyExceptions: [{ ...exception, id: "own", person: "sam" }] }, sam);
  expect((await refusalOf(ownImport)).message).toBe("Another administrator has to record an exception for you.");
  expect((await refusalOf(makeException(audrey, exception))).code).toBe("forbidden");

  await makeException(sam, exception);
  expect((await conflicts())[0]).toMatch(/Excepted \(Until 2026-03-31, approved by cy: Small site\)$/);
  expect(await conflicts({ at: "2026-03-02" })).toEqual([OPEN]);
  expect(await conflicts({ at: "2026-04-01" })).toEqual([`${OPEN} (Its exception ended on 2026-03-31)`]);

  ambit.setClock("2026-03-04T09:00:00Z");
  await withdrawExceptions(sam, { ids: (await listExceptions.show(audrey, {})).listing.rows.map(({ id }) => id) });
  expect(await conflicts()).toEqual([OPEN]);
  expect((await conflicts({ at: "2026-03-03" }))[0]).toMatch(/Excepted/);
});

test("a rule of one's own works for privilege tables too, and on dates before it was written", async () => {
  const rule = {
    name: "Prices and terms",
    first: { type: "b2b.price-list", action: "update" },
    second: { type: "b2b.payment-term", action: "update" },
    startedFrom: 0,
  };
  expect((await refusalOf(saveDutyRule(sam, { ...rule, through: "owner" }))).problems[0]).toMatch(
    /^through: "owner" is no reference/,
  );
  expect((await refusalOf(saveDutyRule(sam, { ...rule, first: { type: "erp.item", action: "fly" } }))).problems).toEqual([
    'first.action: Item has no action "fly".',
  ]);
  await saveDutyRule(sam, rule);
  expect(await conflicts({ at: "2026-03-02" })).toEqual([OPEN, "olga | Update 1 price list; Update 1 payment term | Open"]);

  const { rules } = await listConflicts.show(audrey, {});
  const id = rules.find(({ label }) => label === rule.name).value;
  expect((await refusalOf(deleteDutyRule(sam, { id, startedFrom: 1 }))).code).toBe("stale");
  await deleteDutyRule(sam, { id });
  expect(await conflicts()).toEqual([OPEN]);
  expect((await refusalOf(deleteDutyRule(sam, { id: RULE }))).message).toMatch(/Switch it off/);
});

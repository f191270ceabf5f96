import { describe, expect, test } from "vitest";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { openTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { listImpact, listImpactRecords } from "./list-impact";
import { previewImpact } from "./preview-impact";

const ORDER = "erp.purchase-order";
const order = (id, purchaseOffice) => ({ type: ORDER, id, fields: { company: "1", purchaseOffice, businessPartner: "S1" } });
const permission = (id, process, documents, ...rules) => ({ id, kind: "role", process, documents, rules });
const buying = (level) => permission("BUYER", "procurement", [ORDER], { attribute: "purchaseOffice", own: true, level });

async function open() {
  const ambit = await openTestAmbit();
  await ambit.load({
    organizations: [{ id: "acme" }],
    people: [
      { id: "sam", roles: ["security-admin"] },
      { id: "olga", organization: "acme", roles: ["orgadmin"] },
      { id: "ana", name: "Ana", employee: true, department: "D1" },
      { id: "ben", name: "Ben", employee: true, department: "D2" },
    ],
    groups: [{ id: "buyers", members: ["ana"] }],
    records: [
      ...["D1", "D2"].map((id) => ({ type: "erp.department", id })),
      { type: "erp.business-partner", id: "S1", fields: { company: "1" } },
      ...[order("PO1", "D1"), order("PO2", "D1"), order("PO3", "D2")],
    ],
    permissions: [buying("view"), permission("SUPPLIERS", "business-partner", undefined, { level: "modify" })],
    authorizations: [{ group: "buyers", permissions: ["BUYER", "SUPPLIERS"] }],
  });
  const lines = async (input) =>
    (await previewImpact(ambit.as("sam"), input)).lines.map(({ change, what, who }) => `${who} ${change.text} ${what}`);
  return { ambit, sam: ambit.as("sam"), lines };
}

describe("of pending changes", () => {
  test("says who gains what, on which records, and which conflict that brings; and writes nothing", async () => {
    const { ambit, sam, lines } = await open();
    await ambit.import({ permissions: [{ ...buying("use"), version: 2 }] });
    const revisions = await ambit.store.db.revision.count();
    expect(await lines({})).toEqual(["Ana Gains Use, Approve and Release on 2 purchase orders"]);
    const { statement, listing } = await listImpact.show(sam, {});
    expect(statement.answer).toBe("1 person gains access, and nobody loses any.");
    expect(statement.cautions.map(({ lines }) => lines)).toEqual([["Maintain suppliers, and approve their orders: Ana."]]);
    const asked = Object.fromEntries(new URL(listing.rows[0].cells.records.href, "http://ambit").searchParams);
    expect((await listImpactRecords.show(sam, asked)).listing.rows.map(({ id }) => id)).toEqual(["PO1", "PO2"]);
    expect(await ambit.store.db.revision.count()).toBe(revisions);
  });

  test("names the day on which a later period starts, and forecasts it", async () => {
    const { ambit, sam } = await open();
    await ambit.import({ permissions: [{ ...buying("none"), version: 2, from: "2026-04-01" }] });
    expect(await previewImpact(sam, {})).toMatchObject({
      answer: "Nobody gains or loses any access.",
      cautions: [{ lines: ["Periods in these changes start or run out on 2026-04-01."] }],
    });
    expect((await listImpact.show(sam, { at: "2026-04-01" })).statement.answer).toBe(
      "Nobody gains access, and 1 person loses some.",
    );
  });

  test("shows that someone can create, though no such record exists yet", async () => {
    const { ambit, lines } = await open();
    const rows = [{ roles: ["orgadmin"], actions: ["create"] }];
    await ambit.import({ privilegeTables: [{ id: "cases", type: "b2b.approval-case", rows }] });
    expect(await lines({})).toEqual(["olga Gains Create approval cases"]);
  });

  test("Apply says so when they have moved since the preview, even by a discard", async () => {
    const { ambit, sam } = await open();
    await ambit.import({
      permissions: [{ ...buying("use"), version: 2 }],
      authorizations: [{ person: "ben", permissions: ["BUYER"] }],
    });
    const { applying } = await listImpact.show(sam, {});
    await discardChanges(sam, { ids: ["authorizations person:ben@1"] });
    expect((await refusalOf(applyChanges(sam, { ...applying, previewed: true }))).message).toMatch(/moved since the preview/);
    expect(await applyChanges(sam, { ...(await listImpact.show(sam, {})).applying, previewed: true })).toEqual({ applied: 1 });
  });
});

test("of a change of members, department or roles", async () => {
  const { lines } = await open();
  const edit = (type, id, field, add, remove) => ({ edits: [{ type, ids: [id], field, add, remove }] });
  expect(await lines(edit("group", "buyers", "members", ["ben"]))).toContain("Ben Gains View and Print on 1 purchase order");
  expect(await lines(edit("user", "ana", "department", ["D2"], ["D1"]))).toEqual([
    "Ana Loses View and Print on 2 purchase orders",
    "Ana Gains View and Print on 1 purchase order",
  ]);
  expect(await lines(edit("user", "ben", "roles", ["auditor"]))).toContain("Ben Gains Read on 3 people");
});

test("is closed to whoever may not audit", async () => {
  const { ambit } = await open();
  for (const ask of [previewImpact, listImpact.show]) expect((await refusalOf(ask(ambit.as("olga"), {}))).code).toBe("forbidden");
});

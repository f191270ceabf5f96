import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { reportInWords } from "@/lib/bundle/write-report";
import { openSharedTestAmbit, openTestAmbit } from "@/lib/testing/test-ambit";
import { exportFile } from "./export-file";
import { importFile } from "./import-file";
import { showExchange } from "./show-exchange";
import { exportedBundle, importRows } from "./testing/tables";

const ambit = await openSharedTestAmbit();
await ambit.load({
  companies: [{ id: "010", name: "=HEAD()", enforced: false }, { id: "200" }],
  organizations: [{ id: "acme", name: "Acme; Sons", fields: {} }],
  people: [
    { id: "007", name: " Zoë ", phone: "+31 6", employee: true, from: "2025-01-02", fields: { mail: ["a;b", "c"] } },
    { id: "ben", email: "ben@example.com", organization: "acme", roles: ["auditor"], disabled: true },
  ],
  groups: [{ id: "g", manager: "ben", members: ["ben", "007"] }, { id: "empty" }],
  records: [
    { type: "erp.item", id: "I1", fields: { company: "010" } },
    { type: "erp.item", id: "200/I1", code: "I1", fields: { company: "200" } },
    { type: "erp.purchase-order", id: "PO", fields: { company: "200", items: ["I1", "200/I1"], amount: "-1.250" } },
  ],
});
const assignments = ["person,type,record,level,company,to", "007,item,I1,none,200,", "007,item,I1,use,010,2026-12-31"];
await importRows(ambit.operator, "assignments", assignments, { apply: true });

async function copy(to, as, format?) {
  const exported = await exportFile(ambit.operator, { as, format });
  return importFile(to.operator, { as, file: { name: `file.${exported.format}`, bytes: exported.bytes }, apply: true });
}

test("the bundle imports back unchanged, and makes an empty store the same", async () => {
  expect(reportInWords(await copy(ambit, "bundle"))).toBeNull();
  const empty = await openTestAmbit();
  await copy(empty, "bundle");
  expect(await exportedBundle(empty.operator)).toEqual(await exportedBundle(ambit.operator));
});

test("every kind of table imports back unchanged", { timeout: 120_000 }, async () => {
  const { exportable } = await showExchange(ambit.operator);
  expect(exportable.length).toBeGreaterThan(30);
  for (const { id } of exportable) expect([id, reportInWords(await copy(ambit, id, "csv"))]).toEqual([id, null]);
});

test("workbooks import back unchanged too, and rebuild the store", async () => {
  const empty = await openTestAmbit();
  for (const kind of [
    "companies",
    "organizations",
    "roles",
    "people",
    "groups",
    "erp.item",
    "erp.purchase-order",
    "assignments",
  ]) {
    expect([kind, reportInWords(await copy(ambit, kind, "xlsx"))]).toEqual([kind, null]);
    await copy(empty, kind, "xlsx");
  }
  const original = JSON.stringify(await exportedBundle(ambit.operator));
  expect(await exportedBundle(empty.operator)).toEqual(JSON.parse(original.replace("-1.250", "-1.25")));
});

test("the manual's examples run as written", async () => {
  const fresh = await openTestAmbit();
  const examples = [...readFileSync("docs/import.md", "utf8").matchAll(/`ambit import (\S+)([^`]*)`:\n\n```\w+\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThan(5);
  for (const [, name, flags, text] of examples) {
    const [as, apply, createMissing] = [/--as (\S+)/.exec(flags)?.[1], flags.includes("--apply"), flags.includes("--create-")];
    await importFile(fresh.operator, { file: { name, bytes: Buffer.from(text) }, as, apply, createMissing });
  }
  expect(await fresh.who("modify erp.purchase-order PO-7")).toEqual(["ana"]);
  expect(await fresh.who("use erp.item I1")).toEqual(["0042", "ana"]);
});

import { expect, test } from "vitest";
import { reportInWords } from "@/lib/bundle/write-report";
import { applyChanges } from "@/lib/policy/apply-changes";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { exportFile } from "../export-file";
import { exportedBundle, importRows, stored } from "../testing/tables";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const { operator } = ambit;
const record = (type, id, code = id, company = "100") => ({ type: `erp.${type}`, id, code, fields: { company } });
const giving = (id, code) => ({
  id,
  kind: "role",
  process: "item",
  rules: [{ attribute: "item", values: [code], level: "use" }],
});
await ambit.load({
  companies: [{ id: "100" }, { id: "200" }],
  people: ["ana", "ben", "cy", "di", "ed", "flo", "gus", "hal"].map((id) => ({ id, employee: true })),
  records: [
    ...["A", "B", "C", "D"].map((id) => record("item", id)),
    record("purchase-order", "X"),
    record("purchase-order", "200/X", "X", "200"),
    record("purchase-contract", "X"),
  ],
  permissions: [giving("GIVES-B", "B"), giving("GIVES-C", "C"), giving("GIVES-D", "D")],
});
const HEADER = "person,type,record,level,company,from,to";
const assign = (rows, more = {}) => importRows(operator, "assignments", [HEADER, ...rows], { apply: true, ...more });
const items = (person, at?, action = "use") => ambit.list(`${person} ${action} erp.item`, { at });

test("a row grants its record and no namesake, and a second time changes nothing", async () => {
  const rows = ["ana,Purchase order,X,Modify,200,,", "ana,erp.item,A,use,,,", "ana,erp.item,B,view,,,"];
  expect(reportInWords(await assign(rows))).toBe("Added 2 permissions and 1 authorization");
  expect(await ambit.list("ana view erp.purchase-order")).toEqual(["200/X"]);
  expect(await ambit.list("ana view erp.purchase-contract")).toEqual([]);
  expect([await items("ana"), await items("ana", undefined, "view")]).toEqual([["A"], ["A", "B"]]);
  expect(await stored(operator, "permissions", "import:ana:erp.item:100")).toMatchObject({ kind: "assigned-rule" });
  expect(reportInWords(await assign(rows))).toBeNull();
});

test("a later file adds, lowers and shortens; another period stands beside the first", async () => {
  await assign(["ben,item,A,modify,,,", "ben,item,B,use,,,", "ben,item,D,use,,2026-07-01,2026-07-31"]);
  await assign(["ben,item,A,view,,,", "ben,item,B,use,,,2026-03-31", "ben,item,C,use,,,", "ben,item,D,use,,2026-12-01,"]);
  expect(await items("ben")).toEqual(["B", "C"]);
  expect(await items("ben", "2026-07-15")).toEqual(["C", "D"]);
  expect(await items("ben", "2026-08-15")).toEqual(["C"]);
  await importRows(operator, "assignments", ["person,type,record,level", "ben,item,B,modify"], { apply: true });
  expect([await items("ben", undefined, "modify"), await items("ben", "2026-04-01")]).toEqual([["B"], ["C"]]);
});

test("the lines, the end, the scheduled version and the draft of an authorization survive", async () => {
  await ambit.load({
    authorizations: [
      { person: "cy", version: 1, to: "2026-04-30", permissions: ["GIVES-B"] },
      { person: "cy", version: 2, from: "2026-06-01", permissions: ["GIVES-C"] },
      { person: "cy", version: 3, status: "draft", permissions: ["GIVES-D"] },
    ],
  });
  await assign(["cy,item,A,use,,,"]);
  expect(await items("cy")).toEqual(["A", "B"]);
  expect(await items("cy", "2026-05-15")).toEqual(["A"]);
  expect(await items("cy", "2026-06-01")).toEqual(["A", "C"]);
  const draft = (await exportedBundle(operator)).authorizations.find(({ person, version }) => person === "cy" && version === 3);
  expect(draft).toMatchObject({ status: "draft", permissions: [{ id: "GIVES-D" }] });
});

test("what an expired authorization gave does not come back", async () => {
  await assign(["di,item,B,use,,,"]);
  await ambit.load({ mode: "merge", authorizations: [{ person: "di", expired: true }] });
  await assign(["di,item,A,use,,,"]);
  expect(await items("di")).toEqual(["A"]);
});

test("a hand-written permission of the same id, or a rule since given to another, is left alone", async () => {
  await ambit.load({ permissions: [giving("import:ed:erp.item:100", "D")] });
  await assign(["ed,item,A,use,,,"]);
  expect((await stored(operator, "permissions", "import:ed:erp.item:100")).rules[0].values).toEqual(["D"]);
  await ambit.load({ authorizations: [{ person: "flo", permissions: ["import:ed:erp.item:100 (2)"] }] });
  await assign(["ed,item,B,use,,,"]);
  expect([await items("ed"), await items("flo")]).toEqual([["A", "B"], ["A"]]);
});

test("applying never takes pending work along", async () => {
  await ambit.import({ authorizations: [{ person: "gus", permissions: ["GIVES-D"] }] });
  expect((await refusalOf(assign(["gus,item,A,use,,,"]))).problems).toEqual([expect.stringContaining("wait for Apply")]);
  await assign(["gus,item,A,use,,,"], { apply: false });
  await assign(["hal,item,A,use,,,"], { apply: false });
  expect(await assign(["hal,item,A,use,,,"])).toMatchObject({ applied: 2, pending: 0 });
  expect([await items("hal"), await items("gus")]).toEqual([["A"], []]);
  await applyChanges(operator);
  expect(await items("gus")).toEqual(["A", "D"]);
});

test("each problem is placed, and what is missing can be added", async () => {
  const rows = ["zed,item,A,use,300,,", "ana,requisition line,L,use,,,", "ana,erp.hours,H,use,,,", "ana,purchase order,X,use,,,"];
  expect((await refusalOf(assign([...rows, "ana,item,C,use,,,", "ana,item,C,view,,,"]))).problems).toEqual([
    expect.stringContaining('Row 2, column "company": There is no company "300"'),
    expect.stringContaining('Row 2, column "person": There is no person "zed"'),
    'Row 3, column "type": Requisition lines have the level of their requisition. Assign that instead.',
    expect.stringContaining('Row 4, column "type": Hours belong to no process'),
    expect.stringContaining('Row 5, column "record": "X" could mean the purchase order "200/X" or "100/X"'),
    'Row 7, column "level": Row 6 gives Use for the same person, record and period.',
  ]);
  await assign(rows.slice(0, 1), { createMissing: true });
  expect(await items("zed")).toEqual(["300/A"]);
});

test("an export does not outlast an end that was given to the authorization", async () => {
  await ambit.load({ people: [{ id: "ivy", employee: true }] });
  await assign(["ivy,erp.item,A,use,100,,"]);
  await ambit.load({ mode: "merge", authorizations: [{ person: "ivy", to: "2099-06-30" }] });
  const { bytes } = await exportFile(operator, { as: "assignments" });
  expect(Buffer.from(bytes).toString()).toMatch(/^ivy,.*,2099-06-30\r$/m);
});

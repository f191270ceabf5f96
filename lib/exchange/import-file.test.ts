import { describe, expect, test } from "vitest";
import { reportInWords } from "@/lib/bundle/write-report";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { exportFile } from "./export-file";
import { importFile } from "./import-file";
import { inspectFile } from "./inspect-file";
import { showExchange } from "./show-exchange";
import { exportedBundle, importRows, stored } from "./testing/tables";

const ambit = await openSharedTestAmbit();
const { operator } = ambit;
const item = (id, code, company) => ({ type: "erp.item", id, code, fields: { company } });
await ambit.load({
  companies: [{ id: "010" }, { id: "200" }, { id: "300" }],
  people: [
    { id: "ana", name: "Ana", email: "ana@example.com", phone: "1", employee: true, fields: { grade: "7" } },
    { id: "ben", employee: true },
    { id: "audrey", roles: ["auditor"] },
  ],
  groups: [{ id: "buyers", name: "The buyers", members: ["ben", "ana"] }],
  records: [item("I1", "I1", "010"), item("200/I1", "I1", "200"), item("a", "TWIN", "010"), item("b", "TWIN", "200")],
  permissions: [
    { id: "ORDERS", kind: "role", process: "procurement", companies: ["010"], rules: [{ level: "modify" }] },
    { id: "ITEMS", kind: "role", process: "item", rules: [{ attribute: "item", values: ["I1"], level: "modify" }] },
  ],
  authorizations: [{ person: "ben", permissions: ["ORDERS", "ITEMS"] }],
});
const run = (as, rows, more = {}) => importRows(operator, as, rows, more);
const problemsOf = async (work) => (await refusalOf(work)).problems;

describe("people", () => {
  test("are found by email, change only in the columns given, and are new employees", async () => {
    await run("people", ["E-mail;Telephone;Grade;fields.floor", "ANA@example.com;;8;2", "cy@example.com;3;;"]);
    const ana = await stored(operator, "people", "ana");
    expect(ana).toMatchObject({ name: "Ana", employee: true, fields: { grade: ["8"], floor: ["2"] } });
    expect(ana.phone).toBeUndefined();
    expect(await stored(operator, "people", "cy@example.com")).toMatchObject({ employee: true, phone: "3" });
  });

  test("take the usual headers, and their groups from a column", async () => {
    const rows = ["Employee Number,Start date,Employee,Groups", "007,31.12.2025,no,The buyers; cooks"];
    expect(await problemsOf(run("people", rows))).toEqual([expect.stringContaining('"Groups": There is no group "cooks"')]);
    await run("people", rows, { createMissing: true });
    expect(await stored(operator, "people", "007")).toMatchObject({ from: "2025-12-31", employee: false });
    expect((await stored(operator, "groups", "buyers")).members).toEqual(["ben", "ana", "007"]);
    await run("people", ["id,groups", "007,cooks"]);
    expect((await stored(operator, "groups", "buyers")).members).toEqual(["ben", "ana"]);
  });

  test("with an unknown header are refused, and the console offers a new field for it", async () => {
    expect(await problemsOf(run("people", ["id,Shoe", "ana,38"]))).toEqual([expect.stringContaining("not a known column")]);
    const { table } = await inspectFile(operator, { as: "people", file: { name: "a.csv", bytes: Buffer.from("id,Shoe\na,1") } });
    expect(table.columns.at(-1)).toMatchObject({ id: "fields.Shoe", label: "New field: Shoe" });
  });
});

test("a group takes its members from lists and from repeated rows", async () => {
  await run("groups", ["Group,Name,Member", "night,Night shift,ana@example.com", "night,,ben; 007"]);
  expect(await stored(operator, "groups", "night")).toMatchObject({ name: "Night shift", members: ["ana", "ben", "007"] });
  expect(reportInWords(await run("groups", ["Group,Member", "Night shift,ben"]))).toBe("Changed 1 group");
  expect(await problemsOf(run("groups", ["id,name", "x,One", "x,Two"]))).toEqual([
    'Row 3, column "name": Row 2 gives another value for the same group.',
  ]);
});

describe("records", () => {
  test("get their code as id, or company/code, and refer within their company first", async () => {
    const rows = ["Number,Company,Items,Buyer", "PO-1,010,I1,ana@example.com", "PO-1,200,I1; 010/TWIN,"];
    await run("erp.purchase-order", rows);
    expect((await stored(operator, "records", "PO-1")).fields).toEqual({ company: "010", items: ["I1"], buyer: "ana" });
    expect(await stored(operator, "records", "200/PO-1")).toMatchObject({ name: "PO-1", fields: { items: ["200/I1", "a"] } });
    expect(reportInWords(await run("erp.purchase-order", rows))).toBeNull();
  });

  test("refer to later rows of the same file, and lines look in their header's company", async () => {
    await run("erp.project", ["code,company,main project", "P2,200,P1", "P1,010,", "P1,200,"]);
    expect((await stored(operator, "records", "P2")).fields.mainProject).toBe("200/P1");
    await run("erp.project-line", ["code,project,items", "L1,P2,I1"]);
    expect((await stored(operator, "records", "L1")).fields.items).toEqual(["200/I1"]);
  });

  test("with problems are refused whole, each by row and column", async () => {
    const before = await exportedBundle(operator);
    const rows = ["Code,Company,Date,Items", "A,010,,", "B,10,,", "C,010,soon,", "D,300,,TWIN", "E,,,", "A,010,,"];
    expect(await problemsOf(run("erp.purchase-order", rows))).toEqual([
      expect.stringContaining('Row 3, column "Company": There is no company "10". Did you mean "010"?'),
      expect.stringContaining('Row 4, column "Date": "soon" is not a date'),
      expect.stringContaining('Row 5, column "Items": "TWIN" could mean the item "010/TWIN" or "200/TWIN"'),
      'Row 6, column "Company": Company is required.',
      "Row 7: This purchase order is also in row 2. Keep one of the two.",
    ]);
    await refusalOf(run("erp.purchase-order", rows.slice(0, 4)));
    await run("erp.purchase-order", rows.slice(0, 3), { createMissing: true, dryRun: true });
    expect(await exportedBundle(operator)).toEqual(before);
  });

  test("are not guessed where a code is in several companies", async () => {
    expect(await problemsOf(run("erp.item", ["code,unit", "TWIN,kg"]))).toEqual([expect.stringContaining("could mean")]);
  });
});

test("a kind is taken from the headers only where they leave no doubt", async () => {
  expect((await run(undefined, ["id,name,email", "x,X,x@example.com"], { dryRun: true })).table.kind).toBe("people");
  expect((await refusalOf(run(undefined, ["id,name", "x,X"]))).message).toMatch(/--as KIND.*\nThe kinds are people, groups/);
  expect((await refusalOf(run("peple", ["id", "x"]))).message).toContain("Did you mean people?");
});

describe("without import-anything", () => {
  const ben = ambit.as("ben");

  test("rows are the person's own writes", async () => {
    expect(reportInWords(await importRows(ben, "erp.purchase-order", ["code,company", "OWN,010"]))).toBe(
      "Added 1 purchase order",
    );
    expect(await refusalOf(importRows(ben, "erp.purchase-order", ["code,company", "X,010", "Y,200"]))).toMatchObject({
      code: "forbidden",
      problems: ["Row 3: Your permissions do not let you create this purchase order with these values."],
    });
  });

  test("a hidden record answers like one that does not exist", async () => {
    const answer = async (as, header, row, name) =>
      JSON.stringify(await refusalOf(importRows(ben, as, [header, row.replace("?", name)]))).replaceAll(`\\"${name}\\"`, "?");
    for (const [as, header, row, hidden] of [
      ["erp.purchase-order", "id,name", "?,Mine", "200/PO-1"],
      ["erp.purchase-order", "code,company,items", "Z,010,?", "TWIN"],
      ["erp.item", "code,unit", "?,kg", "TWIN"],
    ])
      expect(await answer(as, header, row, hidden)).toBe(await answer(as, header, row, "NOTHING"));
  });

  test("an auditor exports but imports nothing, and others do neither", async () => {
    const audrey = ambit.as("audrey");
    expect(await showExchange(audrey)).toMatchObject({ importable: [], mayImportBundle: false });
    expect(Buffer.from((await exportFile(audrey, { as: ["companies"], format: ["csv"] })).bytes).toString()).toContain(
      "010,010,true",
    );
    for (const as of ["people", "companies", "assignments", "erp.item"])
      expect((await refusalOf(importRows(audrey, as, ["id", "x"]))).code).toBe("forbidden");
    expect((await refusalOf(exportFile(ben, { as: "people" }))).code).toBe("forbidden");
    expect((await refusalOf(importFile(ambit.asKey("key", "records")))).code).toBe("forbidden");
  });
});

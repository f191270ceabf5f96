import { expect, test } from "vitest";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { importRows, stored } from "../testing/tables";
import { ROWS_IN_A_PART } from "./write-table";

const ambit = await openSharedTestAmbit();
const { operator } = ambit;
await ambit.load({
  people: [{ id: "sam", name: "Sam", email: "sam@example.com", roles: ["security-admin"] }],
  records: [{ type: "erp.department", id: "010", name: "Purchasing North" }],
});
const as = (id) => ({ ...operator, actor: { kind: "person", id, name: id } });
const run = (kind, rows, createMissing = true) => importRows(as("sam"), kind, rows, { createMissing });
const added = ({ tallies }) => Object.fromEntries(tallies.flatMap(({ of, added }) => (added ? [[of, added]] : [])));
const problemsOf = async (work) => (await refusalOf(work)).problems;

const STAFF = [
  "Employee No.,First Name,Surname,Work Email,Department",
  "1,Ana,Müller,ana@example.com,purchasing  north",
  "2,Ben,Okafor,ben@example.com,Purchasing South",
  "3,Sam,Admin,SAM@example.com,PURCHASING SOUTH",
  "4,Ben,Okafor,ben2@example.com,10",
];
const ORDERS = [
  "PO Number;Supplier Name;Purchasing Office;Buyer;Net Amount",
  "P1;Acme, Inc.;Purchasing North;Ana Müller;1.250,50",
];

test("a staff list joins names, finds or adds departments, and knows its importer", async () => {
  expect((await problemsOf(run("people", STAFF, false)))[0]).toMatch(
    /^Row 3.*no department "Purchasing South".*--create-missing/,
  );
  const result = await run("people", STAFF);
  expect(added(result)).toEqual({ people: 3, "erp.department": 2 });
  expect(result.notes).toEqual([
    'Row 4 has your email address, so it is about you. Your ID stays "sam".',
    'New departments: "Purchasing South" and "10".',
    'The new department "10" differs from "010" only by leading zeros.',
  ]);
  expect(await stored(operator, "people", "1")).toMatchObject({ name: "Ana Müller", department: "010" });
  expect(await stored(operator, "people", "sam")).toMatchObject({ department: "Purchasing South", roles: ["security-admin"] });
  expect(added(await run("people", STAFF))).toEqual({});
});

test("Name beside a first name is the last name, and half a name replaces none", async () => {
  await run("people", ["ID,Name,First name", "5,Novak,Eva", "6,Finn Berg,Finn"]);
  await run("people", ["ID,First name", "5,Evi"]);
  expect([(await stored(operator, "people", "5")).name, (await stored(operator, "people", "6")).name]).toEqual([
    "Eva Novak",
    "Finn Berg",
  ]);
});

test("orders without a company go into a first one, with their suppliers", async () => {
  expect(added(await run("erp.purchase-order", ORDERS))).toEqual({
    companies: 1,
    "erp.business-partner": 1,
    "erp.purchase-order": 1,
  });
  expect((await stored(operator, "records", "P1")).fields).toMatchObject({
    company: "100",
    businessPartner: "Acme, Inc.",
    purchaseOffice: "010",
    buyer: "1",
  });
  expect(added(await run("erp.purchase-order", ORDERS))).toEqual({});
});

test("a record is found by its name before it is added, and once across parts and columns", async () => {
  await ambit.load({ records: [{ type: "erp.business-partner", id: "S9", name: "Bolt Ltd", fields: { company: "100" } }] });
  const orders = Array.from({ length: ROWS_IN_A_PART + 2 }, (_, index) => `L${index},${index % 2 ? "Bolt Ltd" : "Nut Ltd"}`);
  expect(added(await run("erp.purchase-order", ["Code,Supplier", ...orders]))["erp.business-partner"]).toBe(1);
  expect((await stored(operator, "records", `L${ROWS_IN_A_PART + 1}`)).fields.businessPartner).toBe("S9");
  const partners = await run("erp.business-partner", ["Vendor no,Purchase office,Sales office", "S10,Lyon,lyon"]);
  expect(added(partners)["erp.department"]).toBe(1);
});

test("people, parents and lists with commas are never added, and a shared name is refused", async () => {
  expect(await problemsOf(run("erp.purchase-order", ["Code;Buyer;Items", "Q1;Nobody;", "Q2;Ben Okafor;", "Q3;;A, B"]))).toEqual([
    'Row 2, column "Buyer": There is no person "Nobody".',
    'Row 3, column "Buyer": "Ben Okafor" could mean the person "2" or "4". Write one of these.',
    'Row 4, column "Items": There is no item "A, B". Separate several with semicolons.',
  ]);
  expect(await problemsOf(run("erp.requisition-line", ["Code,Requisition", "R1-1,R1"]))).toEqual([
    'Row 2, column "Requisition": There is no requisition "R1".',
  ]);
});

test("someone who is bound by policy neither adds a record nor finds one by name", async () => {
  await ambit.load({
    permissions: [{ id: "ORDERS", kind: "role", process: "procurement", rules: [{ level: "modify" }] }],
    authorizations: [{ person: "1", permissions: ["ORDERS"] }],
  });
  const rows = ["Code,Supplier", "U1,Bolt Ltd", "U2,Unheard Ltd"];
  expect(await problemsOf(importRows(as("1"), "erp.purchase-order", rows, { createMissing: true }))).toEqual([
    'Row 2, column "Supplier": There is no business partner "Bolt Ltd".',
    'Row 3, column "Supplier": There is no business partner "Unheard Ltd".',
  ]);
});

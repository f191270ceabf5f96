import { describe, expect, test } from "vitest";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { documents, employees, followers, giving, on, own, writesIn } from "./testing/examples";

const ambit = await openSharedTestAmbit();
const { allows, list } = ambit;
const { creates, changes } = writesIn(ambit);

await ambit.load({
  companies: [{ id: "300" }],
  people: employees(
    { id: "bea", department: "NORTH" },
    "ranger",
    "preferring",
    "refusing",
    "either",
    "controller",
    "head",
    "line",
  ),
  records: [
    ...followers("department", { NORTH: {}, SOUTH: {}, NL: { enterpriseUnit: "EU-NL" }, US: { enterpriseUnit: "EU-US" } }),
    ...documents("business-partner", {
      A: {},
      B: {},
      C: {},
      ABC: { businessPartnerType: ["Preferred Supplier", "Supplier"] },
      "BY-SALES": { salesOffice: "NL", purchaseOffice: "US" },
      "BY-PURCHASE": { purchaseOffice: "NL" },
      "BY-ACCOUNTING": { accountingOffice: ["US", "NL"] },
      ABROAD: { salesOffice: "US", purchaseOffice: "US", accountingOffice: "US" },
    }),
    ...documents("item", { BOLT: { purchaseOffice: "NL" }, NUT: { purchaseOffice: "US" }, WASHER: {} }),
    ...documents("project", { MINE: {}, THEIRS: {} }),
    ...documents("purchase-order", {
      PO1: { purchaseOffice: "NORTH", businessPartner: "A" },
      PO2: { purchaseOffice: "NORTH", businessPartner: "C", items: "NUT" },
      PO9: { purchaseOffice: "SOUTH", businessPartner: "A" },
    }),
    ...documents("requisition", { REQ: { buyer: "head" } }),
    ...followers("requisition-line", { L1: { requisition: "REQ", buyer: "line" }, L2: { requisition: "REQ" } }),
  ],
  ...giving({
    bea: { procurement: [own("modify", "purchaseOffice")], "business-partner": [on("use", "businessPartner", "A", "B")] },
    ranger: {
      procurement: [{ level: "modify", attribute: "purchaseOrder", from: "PO1", to: "PO5" }],
      item: [on("use", "item", "BOLT")],
      project: [on("modify", "project", "MINE"), on("use", "project", "THEIRS")],
    },
    preferring: { "business-partner": [on("use", "businessPartnerType", "Preferred Supplier")] },
    either: { "business-partner": [on("use", "businessPartnerType", "Supplier")] },
    refusing: {
      "business-partner": [on("use", "businessPartnerType", "Preferred Supplier"), on("none", "businessPartnerType", "Supplier")],
    },
    controller: { "business-partner": [on("view", "enterpriseUnit", "EU-NL")], item: [on("view", "enterpriseUnit", "EU-NL")] },
  }),
});

describe("primary and secondary objects", () => {
  test("only Modify on a project lets someone change its master data", async () => {
    expect(await changes("ranger erp.project MINE", { area: "EU" })).toBe(true);
    expect(await changes("ranger erp.project THEIRS", { area: "EU" })).toBe(false);
  });

  test("orders are created within the assigned range, with assigned items only", async () => {
    const order = (code: string, items: string) => creates("ranger erp.purchase-order", { company: "300", code, items });
    expect([await order("PO3", "BOLT"), await order("PO3", "NUT"), await order("PO7", "BOLT")]).toEqual([true, false, false]);
  });

  test("an order with an unassigned item can still be maintained, but gains only assigned items", async () => {
    expect(await allows("ranger view erp.purchase-order PO2")).toBe(true);
    expect(await changes("ranger erp.purchase-order PO2", { items: ["NUT", "BOLT"] })).toBe(true);
    expect(await changes("ranger erp.purchase-order PO2", { items: ["NUT", "WASHER"] })).toBe(false);
  });
});

describe("a buyer with suppliers A and B", () => {
  test("creates orders only for A and B", async () => {
    const order = (businessPartner: string) =>
      creates("bea erp.purchase-order", { company: "300", purchaseOffice: "NORTH", businessPartner });
    expect([await order("A"), await order("B"), await order("C")]).toEqual([true, true, false]);
  });

  test.each(["approve", "release", "view", "modify"])(
    "may %s every order of the office, whatever its supplier",
    async (action) => {
      expect(await list(`bea ${action} erp.purchase-order`)).toEqual(["PO1", "PO2"]);
    },
  );

  test("edits an order for C while C stays on it", async () => {
    expect(await changes("bea erp.purchase-order PO2", { amount: "10", businessPartner: "C" })).toBe(true);
  });

  test("sees the master data of A and B only", async () => {
    expect(await list("bea view erp.business-partner")).toEqual(["A", "B"]);
  });

  test("changes an order's supplier only to A or B", async () => {
    expect(await changes("bea erp.purchase-order PO2", { businessPartner: "A" })).toBe(true);
    expect(await changes("bea erp.purchase-order PO2", { businessPartner: "B" })).toBe(true);
    expect(await changes("bea erp.purchase-order PO1", { businessPartner: "C" })).toBe(false);
  });
});

describe("business partner ABC, a preferred supplier to buy from and a plain one to ship from", () => {
  test("is usable through the type of either role", async () => {
    expect(await list("preferring use erp.business-partner")).toEqual(["ABC"]);
    expect(await list("either use erp.business-partner")).toEqual(["ABC"]);
  });

  test("is not usable when the other role's type is refused", async () => {
    expect(await allows("refusing use erp.business-partner ABC")).toBe(false);
  });
});

describe("an enterprise unit", () => {
  test("has the partners of its sales, purchase and accounting offices", async () => {
    expect(await list("controller view erp.business-partner")).toEqual(["BY-ACCOUNTING", "BY-PURCHASE", "BY-SALES"]);
  });

  test("has the items of its purchase offices", async () => {
    expect(await list("controller view erp.item")).toEqual(["BOLT"]);
  });
});

test("the buyer on a requisition line processes that line, once the parameter is on", async () => {
  await ambit.load({
    groups: [{ id: "buyers", members: ["head", "line"] }],
    ...giving({ "group:buyers": { procurement: [own("use", "buyer")] } }, { documents: ["erp.requisition"] }),
  });
  expect(await list("line convert erp.requisition-line")).toEqual([]);
  expect(await list("head convert erp.requisition-line")).toEqual(["L1", "L2"]);

  await ambit.load({ settings: { buyerOnRequisitionLine: true } });
  expect(await list("line convert erp.requisition-line")).toEqual(["L1"]);
  expect(await list("head convert erp.requisition-line")).toEqual(["L2"]);
  expect(await list("line modify erp.requisition-line")).toEqual([]);
});

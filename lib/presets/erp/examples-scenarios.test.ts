import { describe, expect, test } from "vitest";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { documents, employees, followers, giving, on, own, writesIn } from "./testing/examples";

const ambit = await openSharedTestAmbit();
const { allows, list } = ambit;
const { creates } = writesIn(ambit);

const inLeeds = (id: string) => ({ id, department: "LEEDS" });
const ofLeeds = (level: string) => own(level, "productionDepartment");
const accounts = [
  on("use", "ledgerAccount", "TRAVEL"),
  on("use", "glCode", "TRIPS"),
  on("use", "dimension", "PLANT"),
  on("use", "transactionType", "API"),
];
const acme = [on("use", "businessPartner", "ACME")];

await ambit.load({
  companies: [{ id: "300" }],
  people: employees(
    ...["buyer", "seller", "resources", "planner", "onlooker"].map(inLeeds),
    "coster",
    "payer",
    "biller",
    "accountant",
  ),
  records: [
    ...followers("department", { LEEDS: {}, YORK: {} }),
    ...documents("business-partner", { ACME: { buyer: "buyer" }, ZENITH: {} }),
    ...documents("item", { PUMP: { productType: "Pumps" }, VALVE: { productType: "Valves" } }),
    ...documents("work-center", { LATHE: { productionDepartment: "LEEDS" }, MILL: { productionDepartment: "YORK" } }),
    ...documents("work-cell", { CELL1: { productionDepartment: "LEEDS" }, CELL2: { productionDepartment: "YORK" } }),
    ...documents("pcs-project", { SPECIAL: { calculationOffice: "YORK" }, UNPLACED: {} }),
    ...followers("production-order", { MO1: { workCenter: "LATHE" }, MO2: { workCenter: "MILL" } }),
    ...documents("ledger-account", { TRAVEL: {}, SALARIES: {} }),
    ...documents("gl-code", { TRIPS: {}, BONUS: {} }),
    ...documents("dimension", { PLANT: {}, BOARD: {} }),
    ...documents("transaction-type", { API: {} }),
    ...documents("billable-line", {
      BL1: { department: "LEEDS", businessPartner: "ACME" },
      BL2: { department: "LEEDS", businessPartner: "ZENITH" },
      BL3: { department: "YORK", businessPartner: "ACME" },
    }),
    ...documents("invoice", {
      INV1: { department: "LEEDS", businessPartner: "ACME", financialCompany: "F1" },
      INV2: { department: "LEEDS", businessPartner: "ZENITH", financialCompany: "F1" },
      INV3: { department: "YORK", businessPartner: "ACME", financialCompany: "F2" },
    }),
  ],
  ...giving({
    buyer: {
      procurement: [own("modify", "buyer")],
      "business-partner": [own("modify", "buyer")],
      item: [on("modify", "item", "PUMP")],
    },
    seller: { sales: [own("modify", "salesOffice")], item: [on("use", "productType", "Pumps")] },
    resources: { production: [ofLeeds("modify")] },
    planner: { production: [ofLeeds("use"), on("use", "calculationOffice", "")] },
    onlooker: { production: [ofLeeds("view")] },
    coster: { procurement: [{ level: "modify" }], financials: accounts },
    payer: { financials: accounts, "business-partner": acme },
    biller: { invoicing: [on("use", "department", "LEEDS"), on("view", "department", "YORK")], "business-partner": acme },
    accountant: { invoicing: [on("use", "financialCompany", "F1")], "business-partner": [{ level: "use" }] },
  }),
});

describe("procurement: a buyer designated for items and suppliers", () => {
  test("keeps the master data of those, and of no others", async () => {
    expect(await list("buyer modify erp.business-partner")).toEqual(["ACME"]);
    expect(await list("buyer modify erp.item")).toEqual(["PUMP"]);
  });

  test.each([
    ["request-for-quotation", "businessPartners"],
    ["purchase-contract", "businessPartner"],
    ["purchase-price-book", "businessPartners"],
  ])("writes a %s only for those", async (type, field) => {
    const writes = (partner: string, items: string) =>
      creates(`buyer erp.${type}`, { company: "300", buyer: "buyer", [field]: partner, items });
    expect([await writes("ACME", "PUMP"), await writes("ZENITH", "PUMP"), await writes("ACME", "VALVE")]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test("sales: an office sells only the items of its line of business", async () => {
  const sells = (salesOffice: string, items: string) => creates("seller erp.sales-order", { company: "300", salesOffice, items });
  expect([await sells("LEEDS", "PUMP"), await sells("LEEDS", "VALVE"), await sells("YORK", "PUMP")]).toEqual([
    true,
    false,
    false,
  ]);
});

describe("production: each department has its own planners", () => {
  test("the resource planner plans the department's work centers and cells", async () => {
    expect(await list("resources modify erp.work-center")).toEqual(["LATHE"]);
    expect(await list("resources modify erp.work-cell")).toEqual(["CELL1"]);
  });

  test("the production planner plans, prints, releases, follows and completes the department's orders", async () => {
    expect(await creates("planner erp.production-order", { workCenter: "LATHE" })).toBe(true);
    expect(await creates("planner erp.production-order", { workCenter: "MILL" })).toBe(false);
    for (const action of ["print-documents", "release", "view", "modify"])
      expect(await list(`planner ${action} erp.production-order`)).toEqual(["MO1"]);
  });

  test("View prints work lists, but order documents take Use", async () => {
    expect(await list("onlooker print-work-list erp.work-cell")).toEqual(["CELL1"]);
    expect(await list("onlooker print-documents erp.production-order")).toEqual([]);
  });

  test("among PCS projects, a blank is a code too", async () => {
    expect(await list("planner use erp.pcs-project")).toEqual(["UNPLACED"]);
  });
});

describe("financials", () => {
  test("an order for cost items takes only the selected ledger accounts and GL codes", async () => {
    const books = (fields: Record<string, string>) => creates("coster erp.purchase-order", { company: "300", ...fields });
    expect(await books({ ledgerAccounts: "TRAVEL", glCodes: "TRIPS" })).toBe(true);
    expect(await books({ ledgerAccounts: "SALARIES" })).toBe(false);
    expect(await books({ glCodes: "BONUS" })).toBe(false);
  });

  test("payables are entered only with assigned partners, ledger accounts and dimensions", async () => {
    const assigned = { transactionType: "API", businessPartner: "ACME", ledgerAccounts: "TRAVEL", dimensions: "PLANT" };
    expect(await creates("payer erp.purchase-invoice", assigned)).toBe(true);
    for (const other of [{ businessPartner: "ZENITH" }, { ledgerAccounts: "SALARIES" }, { dimensions: "BOARD" }])
      expect(await creates("payer erp.purchase-invoice", { ...assigned, ...other })).toBe(false);
    expect(await creates("payer erp.open-entry", { transactionType: "API", businessPartner: "ACME" })).toBe(true);
    expect(await creates("payer erp.open-entry", { transactionType: "API", businessPartner: "ZENITH" })).toBe(false);
  });
});

describe("invoicing", () => {
  test("confirming takes Use on the line, and composing also on its partner", async () => {
    expect(await list("biller confirm erp.billable-line")).toEqual(["BL1", "BL2"]);
    expect(await list("biller compose erp.billable-line")).toEqual(["BL1"]);
    expect(await allows("biller modify erp.billable-line BL1")).toBe(false);
  });

  test("reprinting takes View, crediting Use, and posting also Use on the partner", async () => {
    expect(await list("biller reprint erp.invoice")).toEqual(["INV1", "INV2", "INV3"]);
    expect(await list("biller credit erp.invoice")).toEqual(["INV1", "INV2"]);
    expect(await list("biller post erp.invoice")).toEqual(["INV1"]);
  });

  test("an accountant posts every invoice of the assigned financial company", async () => {
    expect(await list("accountant post erp.invoice")).toEqual(["INV1", "INV2"]);
  });
});

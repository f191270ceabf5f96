import type { Site } from "../company";

const list = (written: string): string[] => written.split(", ");

/** Firms are named by joining two syllables, so that none is meant to be a real one. */
export const FIRM_STARTS = list(
  "Alder, Bram, Corv, Dun, Esk, Farn, Gilder, Hask, Isen, Jor, Kelm, Lunder, Marl, Nev, Orm, Pell, Quen, Rusk, Selv, Tarn, Ulm, Varn, Wend, Yarl",
);
export const FIRM_ENDS = list("avik, enrode, holt, istra, omere, quist, stede, uvia, wyck, dorn, axen, olta");
export const SUPPLIER_TRADES = list("Steel, Bearings, Seals, Fasteners, Drives, Alloys, Coatings, Electric, Polymers, Tooling");
export const CUSTOMER_TRADES = list("Water, Shipyards, Dairies, Chemicals, Energy, Breweries, Dredging, Paper Mills, Utilities");

export const COUNTRIES: Record<Site["id"], { country: string; legalForm: string; cities: string[] }> = {
  NL: { country: "Netherlands", legalForm: "B.V.", cities: list("Rotterdam, Eindhoven, Groningen, Breda, Deventer, Venlo") },
  DE: { country: "Germany", legalForm: "GmbH", cities: list("Essen, Bremen, Mannheim, Leipzig, Augsburg, Siegen") },
  PL: { country: "Poland", legalForm: "sp. z o.o.", cities: list("Gdańsk, Katowice, Poznań, Łódź, Wrocław, Rzeszów") },
  UK: { country: "United Kingdom", legalForm: "Ltd", cities: list("Sheffield, Aberdeen, Bristol, Hull, Derby, Swansea") },
  US: { country: "United States", legalForm: "Inc.", cities: list("Toledo, Houston, Tulsa, Milwaukee, Erie, Mobile") },
};

export const PRODUCT_TYPES = [
  {
    productType: "Raw material",
    prefix: "RM",
    count: 18,
    unit: "kg",
    names: list("Stainless bar 316L, Duplex bar, Bronze bar, Cast iron billet, Steel tube, Aluminium bar"),
    sizes: list("Ø25, Ø40, Ø60, Ø80, Ø120"),
  },
  {
    productType: "Component",
    prefix: "CP",
    count: 36,
    unit: "pcs",
    names: list(
      "Mechanical seal, Ball bearing, Impeller, Gasket set, Shaft sleeve, Coupling, Flange, Wear ring, Valve seat, O-ring kit",
    ),
    sizes: list("DN25, DN40, DN50, DN80, DN100, DN150"),
  },
  {
    productType: "Export controlled",
    prefix: "XC",
    count: 3,
    unit: "pcs",
    names: list("Magnetic drive, Nickel alloy casing, Bellows seal"),
    sizes: list("DN50, DN80"),
  },
  {
    productType: "Finished product",
    prefix: "FP",
    count: 18,
    unit: "pcs",
    names: list("Centrifugal pump, Dosing pump, Slurry pump, Booster set, Butterfly valve, Check valve, Control valve"),
    sizes: list("series 20, series 40, series 65, series 90"),
  },
];

export const LINES_OF_BUSINESS = list("Water, Marine, Food, Chemical, Energy");
export const PROGRAMS = list("Clean water, Fleet renewal, Plant upgrades");
export const WORKS = list("pumping station, cooling circuit, ballast system, dosing line, booster station, filter plant");
export const PHASES = list("Engineering, Manufacturing, Commissioning");
export const WAREHOUSES = list("Goods in, Finished goods, Spare parts, Bonded store");
export const WORK_CENTERS = list("Turning, Milling, Welding, Assembly, Test bay");
export const WORK_CELLS = list("Small pumps line, Valve line, Seal kitting");

/** Code, name and parent. A parent comes before its children. */
export const ACCOUNTS = [
  ["1000", "Assets"],
  ["1100", "Inventory", "1000"],
  ["1110", "Raw materials", "1100"],
  ["1120", "Finished goods", "1100"],
  ["1300", "Trade receivables", "1000"],
  ["2000", "Liabilities"],
  ["2100", "Trade payables", "2000"],
  ["4000", "Operating costs"],
  ["4100", "Materials", "4000"],
  ["4200", "Subcontracting", "4000"],
  ["4500", "Payroll", "4000"],
  ["4510", "Wages and salaries", "4500"],
  ["4520", "Bonuses", "4500"],
  ["8000", "Revenue"],
  ["8100", "Product sales", "8000"],
  ["8200", "Project revenue", "8000"],
] as const;

export const TRANSACTION_TYPES = { PIN: "Purchase invoices", SIN: "Sales invoices", BNK: "Bank", PAY: "Payroll journal" };
export const GL_CODES = { MAT: "Materials purchased", SUB: "Subcontracted work", REV: "Other revenue" };
export const COST_CENTERS = { CC110: "Machining", CC120: "Assembly", CC130: "Logistics", CC140: "Sales and service" };

/** What a document's status is when it arrives, and what it is a month later. */
export const STATUSES: Record<string, [open: string[], settled: string]> = {
  requisition: [list("Created, Submitted, Approved"), "Converted"],
  "request-for-quotation": [list("Sent, Responded"), "Awarded"],
  "purchase-order": [list("Created, Approved, Sent, Partly received"), "Closed"],
  "purchase-invoice": [list("Registered, Matched"), "Paid"],
  opportunity: [list("Qualified, Proposal"), "Closed"],
  "sales-quote": [list("Draft, Sent"), "Accepted"],
  "sales-order": [list("Approved, In process, Shipped"), "Invoiced"],
  "billable-line": [list("On hold, Confirmed"), "Invoiced"],
  invoice: [list("Composed, Posted"), "Paid"],
  "manual-sales-invoice": [list("Confirmed, Posted"), "Paid"],
  "warehouse-order": [list("Open, In process"), "Completed"],
  "inspection-order": [list("Open, In process"), "Accepted"],
  "production-order": [list("Planned, Released, Active"), "Completed"],
  "production-schedule": [list("Planned, Released"), "Completed"],
};

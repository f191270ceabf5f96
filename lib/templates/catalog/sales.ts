import { ask, maintain, perform, view, type Template } from "../template";

const SELLING = [
  maintain("Write quotes", "sales-quote", "businessPartner", "items"),
  maintain("Take sales orders and correct their prices", "sales-order", "businessPartner", "items"),
  maintain("Write sales contracts", "sales-contract", "businessPartner", "items"),
  maintain("Keep sales price books", "sales-price-book", "businessPartners", "items"),
  maintain("Keep sales catalogs", "sales-catalog", "businessPartners", "items"),
  maintain("Keep the sales data of items", "item-data", "businessPartners"),
  maintain("Choose the shipping warehouse", "sales-order", "warehouses"),
  view("See stock levels", "stock-point"),
];

const OVERSEEING = [
  maintain("Follow up opportunities", "opportunity", "businessPartner"),
  view("See customers' master data", "business-partner"),
  view("See the sales data of items", "item-data"),
  view("See terms and material prices", "partner-agreement"),
  view("Follow sales catalogs", "sales-catalog"),
];

const OVERSEEN = [
  ask("opportunities", "modify", "salesOffice"),
  ask("selling", "view", "salesOffice"),
  ask("customers", "use", "salesOffice"),
  ask("items", "view"),
];

export const salesTemplates: Template[] = [
  {
    id: "sales-support-administrator",
    name: "Sales Support Administrator",
    area: "Sales",
    purpose: "Runs a sales office's paperwork, from the first lead to the invoice.",
    prefix: "SALES-SUPPORT",
    questions: [
      ask("selling", "modify", "salesOffice"),
      ask("opportunities", "modify", "salesOffice"),
      ask("customers", "modify", "salesOffice"),
      ask("items", "modify"),
      ask("projects", "use"),
      ask("warehouses", "use"),
      ask("billableLines", "use"),
      ask("invoices", "view"),
    ],
    duties: [
      maintain("Record opportunities", "opportunity", "businessPartner", "items"),
      maintain("Keep customers' master data", "business-partner"),
      ...SELLING,
      maintain("Sell for a project", "sales-order", "projects"),
      perform("Remove quotes", "sales-quote", "delete"),
      perform("Remove sales contracts", "sales-contract", "delete"),
      maintain("Agree terms, material prices and price matrices", "partner-agreement", "items"),
      perform("Keep and release sales schedules", "delivery-schedule", "create", "modify", "release"),
      perform("Confirm billable lines and compose invoices", "billable-line", "confirm", "compose"),
      perform("See and reprint invoices", "invoice", "view", "reprint"),
    ],
  },
  {
    id: "sales-representative",
    name: "Sales Representative",
    area: "Sales",
    purpose: "Quotes and sells assigned items to assigned customers.",
    prefix: "SALES-REP",
    questions: [
      ask("selling", "modify", "internalSalesRepresentative"),
      ask("customers", "use", "internalSalesRepresentative"),
      ask("items", "modify"),
      ask("pcsProjects", "use"),
      ask("warehouses", "use"),
    ],
    duties: [...SELLING, maintain("Sell for a PCS project", "sales-order", "pcsProjects")],
  },
  {
    id: "account-manager",
    name: "Account Manager",
    area: "Sales",
    purpose: "Looks after assigned customers, and follows what is quoted and sold to them.",
    prefix: "ACCOUNT-MGR",
    questions: [...OVERSEEN, ask("projects", "view")],
    duties: [
      ...OVERSEEING,
      view("Follow quotes and their margins", "sales-quote"),
      view("Follow sales orders and their margins", "sales-order"),
      view("Follow sales contracts", "sales-contract"),
      view("Follow sales price books", "sales-price-book"),
      view("Follow sales schedules", "delivery-schedule"),
      view("See the projects that are sold to", "project"),
    ],
  },
  {
    id: "sales-manager",
    name: "Sales Manager",
    area: "Sales",
    purpose: "Steers opportunities, and oversees customers, catalogs and terms.",
    prefix: "SALES-MGR",
    questions: OVERSEEN,
    duties: OVERSEEING,
  },
];

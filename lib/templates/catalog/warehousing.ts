import { ask, maintain, perform, view, type Template } from "../template";

const ON_THE_FLOOR = [ask("warehouses", "use"), ask("items", "use")];

export const warehousingTemplates: Template[] = [
  {
    id: "warehouse-administrator",
    name: "Warehouse Administrator",
    area: "Warehousing",
    purpose: "Keeps assigned warehouses, their stock and its value in order.",
    prefix: "WH-ADMIN",
    questions: [
      ask("warehouses", "modify"),
      ask("items", "modify"),
      ask("projects", "use"),
      ask("pcsProjects", "use"),
      ask("partners", "use"),
    ],
    duties: [
      perform("Keep the warehouses' master data", "warehouse", "modify"),
      maintain("Keep the warehousing and packaging data of items", "item-data", "warehouses"),
      maintain("Enter transfers and warehouse orders", "warehouse-order", "items"),
      maintain("Handle the items of PCS projects", "warehouse-order", "pcsProjects"),
      maintain("Enter counts, adjustments and commitments", "inventory-order", "items"),
      perform("Process counts, adjustments and change orders", "inventory-order", "process"),
      maintain("Move stock between projects", "inventory-order", "items", "projects"),
      maintain("Change the owner of stock, or the supplier on an order advice", "inventory-order", "businessPartner"),
      perform("Move stock", "warehouse", "move-inventory"),
      perform("Block and unblock stock", "stock-point", "block"),
      perform("Block and unblock lots", "lot", "block"),
      perform("Report on stock", "stock-point", "view", "print"),
      perform("Plan replenishment", "stock-point", "generate-advice"),
      perform("Value stock and process variances", "stock-point", "value"),
      perform("Correct costs and valuation methods", "stock-point", "revalue"),
    ],
  },
  {
    id: "receiving-clerk",
    name: "Receiving Clerk",
    area: "Warehousing",
    purpose: "Takes in whatever arrives at assigned warehouses.",
    prefix: "RECEIVING",
    questions: ON_THE_FLOOR,
    duties: [
      perform("Receive, put away and cross-dock goods", "warehouse-order", "view", "receive"),
      perform("Inspect incoming goods", "inspection-order", "process"),
    ],
  },
  {
    id: "shipping-clerk",
    name: "Shipping Clerk",
    area: "Warehousing",
    purpose: "Gets orders out of assigned warehouses.",
    prefix: "SHIPPING",
    questions: ON_THE_FLOOR,
    duties: [
      perform("Pick, pack and ship goods", "warehouse-order", "view", "ship"),
      perform("Inspect outgoing goods", "inspection-order", "process"),
    ],
  },
  {
    id: "quality-inspector",
    name: "Quality Inspector",
    area: "Warehousing",
    purpose: "Sees every inspection in assigned warehouses, and decides those of assigned items.",
    prefix: "QUALITY",
    questions: ON_THE_FLOOR,
    duties: [
      view("See inspection orders", "inspection-order"),
      perform("Inspect received and stored goods", "inspection-order", "process"),
      view("See what is in quarantine", "stock-point"),
      perform("Decide what becomes of quarantined goods", "stock-point", "settle-quarantine"),
    ],
  },
];

import { ask, maintain, perform, view, type Template } from "../template";

const SOURCING = [
  maintain("Keep the purchase data and approved suppliers of items", "item-data", "businessPartners"),
  maintain("Keep suppliers' master data", "business-partner"),
  perform("Rate suppliers", "vendor-rating", "create", "process"),
  maintain("Ask suppliers for quotations", "request-for-quotation", "businessPartners", "items"),
  perform("Turn quotations into orders", "request-for-quotation", "convert"),
  maintain("Write purchase contracts", "purchase-contract", "businessPartner", "items"),
  maintain("Keep purchase price books", "purchase-price-book", "businessPartners", "items"),
  maintain("Agree terms, landed costs, material prices and catalogs", "partner-agreement", "items"),
  maintain("Set subcontracting rates", "pcs-project-line", "businessPartner", "items"),
];

const FULFILLMENT = [
  perform("Check requisitions and turn them into orders", "requisition", "modify", "convert"),
  maintain("Place purchase orders", "purchase-order", "businessPartner", "items"),
  perform("Approve orders and release them to the warehouse", "purchase-order", "approve", "release"),
  maintain("Order for a project", "purchase-order", "projects"),
  maintain("Order for a PCS project", "purchase-order", "pcsProjects"),
  maintain("Choose the receiving warehouse", "purchase-order", "warehouses"),
  maintain("Book cost items on an order", "purchase-order", "ledgerAccounts", "dimensions", "glCodes"),
  maintain("Keep purchase schedules", "delivery-schedule", "items"),
  perform("Buy subcontracted work", "subcontracted-operation", "purchase"),
  view("See stock levels", "stock-point"),
];

const ON_ORDERS = [
  ask("projects", "use"),
  ask("pcsProjects", "use"),
  ask("warehouses", "use"),
  ask("workCenters", "use"),
  ask("ledgerAccounts", "use"),
  ask("dimensions", "use"),
  ask("glCodes", "use"),
];

const MASTER_DATA = [ask("suppliers", "modify", "purchaseOffice"), ask("items", "modify", "purchaseOffice")];

export const purchasingTemplates: Template[] = [
  {
    id: "buyer",
    name: "Buyer",
    area: "Purchasing",
    purpose: "Negotiates with assigned suppliers and places the orders of a purchase office.",
    prefix: "BUYER",
    questions: [ask("purchasing", "modify", "purchaseOffice"), ...MASTER_DATA, ...ON_ORDERS],
    duties: [...FULFILLMENT, ...SOURCING],
  },
  {
    id: "sourcing-buyer",
    name: "Sourcing Buyer",
    area: "Purchasing",
    purpose: "Chooses suppliers and agrees prices, but places no orders.",
    prefix: "SOURCING",
    questions: [ask("sourcing", "modify", "purchaseOffice"), ...MASTER_DATA, ask("pcsProjects", "use")],
    duties: SOURCING,
  },
  {
    id: "fulfillment-buyer",
    name: "Fulfillment Buyer",
    area: "Purchasing",
    purpose: "Turns requisitions into orders, but cannot change suppliers or items.",
    prefix: "ORDERING",
    questions: [
      ask("ordering", "modify", "purchaseOffice"),
      ask("suppliers", "use", "purchaseOffice"),
      ask("items", "use", "purchaseOffice"),
      ...ON_ORDERS,
    ],
    duties: FULFILLMENT,
  },
  {
    id: "purchase-manager",
    name: "Purchase Manager",
    area: "Purchasing",
    purpose: "Oversees suppliers, contracts and prices without changing them.",
    prefix: "PUR-MGR",
    questions: [
      ask("purchaseTerms", "view", "purchaseOffice"),
      ask("suppliers", "view", "purchaseOffice"),
      ask("items", "view", "purchaseOffice"),
    ],
    duties: [
      view("Follow purchase contracts", "purchase-contract"),
      view("Follow purchase price books", "purchase-price-book"),
      view("See suppliers' master data", "business-partner"),
      view("See how suppliers are rated", "vendor-rating"),
      view("See terms, landed costs and material prices", "partner-agreement"),
      view("See the purchase data of items", "item-data"),
    ],
  },
  {
    id: "purchase-requester",
    name: "Purchase Requester",
    area: "Purchasing",
    purpose: "Asks for goods and services, and leaves the ordering to a buyer.",
    prefix: "REQUESTER",
    questions: [
      ask("ownRequisitions", "modify", "requester"),
      ask("otherRequisitions", "view", "requesterDepartment"),
      ask("items", "use"),
      ask("suppliers", "use"),
      ask("projects", "use"),
      ask("pcsProjects", "use"),
    ],
    duties: [
      maintain("Write requisitions", "requisition"),
      maintain("Request items", "requisition-line", "item"),
      maintain("Suggest a supplier", "requisition", "businessPartners"),
      maintain("Request for a project", "requisition", "projects"),
      maintain("Request for a PCS project", "requisition", "pcsProjects"),
      perform("Submit requisitions for approval", "requisition", "submit"),
      view("Follow requisitions", "requisition"),
    ],
  },
];

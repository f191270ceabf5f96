/** A kind of record that a role can be assigned some of. */
export interface Subject {
  label: string;
  /** Ends the code of its permission. */
  suffix: string;
  process: string;
  documents: string[];
  /** The attribute that is offered first. Every one of the documents has it. */
  attribute: string;
}

const subject = (label: string, suffix: string, process: string, attribute: string, ...documents: string[]): Subject => ({
  label,
  suffix,
  process,
  attribute,
  documents: documents.map((name) => `erp.${name}`),
});

const SOURCING = ["request-for-quotation", "purchase-contract", "purchase-price-book"];
const SELLING = ["sales-quote", "sales-order", "sales-contract", "sales-price-book", "sales-catalog"];

export const SUBJECTS = {
  ownRequisitions: subject("Requisitions to write", "REQ", "requisition", "requester", "requisition"),
  otherRequisitions: subject("Requisitions to follow", "REQ-VIEW", "requisition", "requesterDepartment", "requisition"),
  purchasing: subject("Purchase documents", "PUR", "procurement", "purchaseOffice", "requisition", "purchase-order", ...SOURCING),
  sourcing: subject("Sourcing documents", "SRC", "procurement", "purchaseOffice", ...SOURCING),
  ordering: subject("Requisitions and purchase orders", "ORD", "procurement", "purchaseOffice", "requisition", "purchase-order"),
  purchaseTerms: subject(
    "Purchase contracts and price books",
    "TERMS",
    "procurement",
    "purchaseOffice",
    "purchase-contract",
    "purchase-price-book",
  ),
  purchaseOrders: subject("Purchase orders", "PO", "procurement", "purchaseOffice", "purchase-order"),
  opportunities: subject("Opportunities", "OPP", "sales", "salesOffice", "opportunity"),
  selling: subject("Sales documents", "SLS", "sales", "salesOffice", ...SELLING),
  salesOrders: subject("Sales orders", "SO", "sales", "salesOffice", "sales-order"),
  suppliers: subject("Suppliers", "SUP", "business-partner", "businessPartner", "business-partner"),
  customers: subject("Customers", "CUS", "business-partner", "businessPartner", "business-partner"),
  partners: subject("Business partners", "BP", "business-partner", "businessPartner", "business-partner"),
  items: subject("Items", "ITEM", "item", "productType", "item"),
  warehouses: subject("Warehouses", "WH", "warehousing", "warehouse", "warehouse"),
  contracts: subject("Contracts", "CON", "contract", "contract", "contract"),
  projects: subject("Projects", "PRJ", "project", "project", "project"),
  pcsProjects: subject("PCS projects", "PCS", "production", "pcsProject", "pcs-project"),
  workCenters: subject("Work centers", "WC", "production", "workCenter", "work-center"),
  workCells: subject("Work cells", "CELL", "production", "workCell", "work-cell"),
  transactionTypes: subject("Transaction types", "TT", "financials", "transactionType", "transaction-type"),
  ledgerAccounts: subject("Ledger accounts", "ACC", "financials", "ledgerAccount", "ledger-account"),
  dimensions: subject("Dimensions", "DIM", "financials", "dimension", "dimension"),
  glCodes: subject("GL codes", "GL", "financials", "glCode", "gl-code"),
  manualInvoices: subject("Manual sales invoices", "MSI", "invoicing", "department", "manual-sales-invoice"),
  billableLines: subject("Billable lines", "BILL", "invoicing", "department", "billable-line"),
  invoices: subject("Invoices", "INV", "invoicing", "financialCompany", "invoice"),
};

export type SubjectId = keyof typeof SUBJECTS;

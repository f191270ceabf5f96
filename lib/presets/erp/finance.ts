import type { RecordType, Task } from "@/lib/engine/model";
import * as erp from "./define";
import { businessPartner, document, employee, priced, tasks, text, tree, usesMany } from "./define";

const billing = {
  department: erp.department,
  internalSalesRepresentative: employee,
  financialCompany: text,
  area: text,
  enterpriseUnit: text,
};
const billedWork = { ...billing, contract: text, project: text, lineOfBusiness: text };
const forUsablePartner: Task = { level: "use", references: { businessPartner: "use" } };

export const financeTypes: RecordType[] = [
  document("financials", "transaction-type", { code: "transactionType" }),
  document("financials", "ledger-account", { code: "ledgerAccount", ...tree("parentAccount", "ledger-account") }),
  document("financials", "dimension", {
    code: "dimension",
    deciding: { dimensionType: text, responsibleEmployee: employee },
    ...tree("parentDimension", "dimension"),
  }),
  document("financials", "gl-code", { code: "glCode" }),
  erp.follower("purchase-invoice", ["transactionType", "transaction-type"], "use", {
    other: {
      businessPartner,
      purchaseOrders: usesMany("purchase-order"),
      ledgerAccounts: usesMany("ledger-account"),
      dimensions: usesMany("dimension"),
      ...priced,
    },
  }),
  // A manager reads the costs of their own segment without reaching the whole invoice.
  erp.follower("cost-invoice-line", ["dimension", "dimension"], "modify", {
    other: { purchaseInvoice: erp.uses("purchase-invoice"), ...priced },
  }),
  erp.follower("integration-transaction", ["transactionType", "transaction-type"], "modify", {
    other: priced,
    tasks: { map: erp.task("Map to the ledger", "use"), post: erp.task("Post", "use") },
  }),
  document("invoicing", "manual-sales-invoice", {
    code: "manualSalesInvoice",
    deciding: billing,
    other: { businessPartner, items: erp.items, ...erp.bookings, ...priced },
  }),
  document("invoicing", "billable-line", {
    code: "billableLine",
    deciding: billedWork,
    other: { businessPartner, ...priced },
    tasks: { ...tasks("use", "confirm"), compose: forUsablePartner },
  }),
  document("invoicing", "invoice", {
    code: "invoice",
    deciding: { ...billedWork, transactionType: text },
    other: { businessPartner, salesContracts: usesMany("sales-contract"), ...priced },
    tasks: { post: forUsablePartner, ...tasks("view", "reprint"), ...tasks("use", "credit") },
  }),
];

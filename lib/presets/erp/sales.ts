import type { RecordType } from "@/lib/engine/model";
import * as erp from "./define";
import { businessPartner, businessPartners, document, employee, items, pcsProjects, priced, projects, text } from "./define";

const selling = {
  salesOffice: erp.department,
  internalSalesRepresentative: employee,
  externalSalesRepresentative: employee,
  lineOfBusiness: text,
  area: text,
  enterpriseUnit: text,
};

export const salesTypes: RecordType[] = [
  document("sales", "opportunity", {
    plural: "Opportunities",
    code: "opportunity",
    deciding: selling,
    other: {
      businessPartner,
      items,
      projects,
      contracts: erp.usesMany("contract"),
      salesQuotes: erp.usesMany("sales-quote"),
      salesContracts: erp.usesMany("sales-contract"),
      salesOrders: erp.usesMany("sales-order"),
      requestsForQuotation: erp.usesMany("request-for-quotation"),
      purchaseOrders: erp.usesMany("purchase-order"),
      ...priced,
    },
  }),
  document("sales", "sales-quote", {
    code: "salesQuote",
    deciding: selling,
    other: { businessPartner, items, projects, pcsProjects, ...priced },
  }),
  document("sales", "sales-order", {
    code: "salesOrder",
    deciding: { ...selling, orderType: text },
    other: { businessPartner, items, projects, pcsProjects, warehouses: erp.warehouses, ...priced },
    tasks: { invoice: { level: "use", references: { businessPartner: "use" } } },
  }),
  document("sales", "sales-contract", {
    code: "salesContract",
    deciding: selling,
    other: { businessPartner, items, pcsProjects, ...priced },
  }),
  document("sales", "sales-price-book", {
    code: "salesPriceBook",
    deciding: selling,
    other: { businessPartners, items, pcsProjects },
  }),
  document("sales", "sales-catalog", {
    code: "salesCatalog",
    deciding: selling,
    other: { businessPartners, items, pcsProjects },
  }),
];

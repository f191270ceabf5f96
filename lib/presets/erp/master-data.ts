import type { RecordType } from "@/lib/engine/model";
import {
  dated,
  department,
  document,
  employee,
  follower,
  item,
  items,
  pcsProjects,
  projects,
  tasks,
  text,
  texts,
} from "./define";

export const masterDataTypes: RecordType[] = [
  document("warehousing", "warehouse", {
    code: "warehouse",
    deciding: { distributionCluster: text, warehouseType: text, address: text, enterpriseUnit: text },
    tasks: tasks("use", "move-inventory"),
  }),
  follower("warehouse-order", ["warehouse", "warehouse"], "modify", {
    other: { items, projects, pcsProjects, ...dated },
    tasks: tasks("use", "receive", "ship"),
  }),
  follower("inspection-order", ["warehouse", "warehouse"], "modify", {
    other: { item, ...dated },
    tasks: { process: { level: "use", references: { item: "use" } } },
  }),
  document("item", "item", {
    code: "item",
    deciding: { productType: text, purchaseOffice: department },
    paths: { enterpriseUnit: ["purchaseOffice.enterpriseUnit"] },
    other: { pcsProjects, unit: text },
    tasks: tasks("use", "calculate-standard-cost", "calculate-sales-price"),
  }),
  document("business-partner", "business-partner", {
    code: "businessPartner",
    // A partner has a value for each of its roles, such as buy-from and ship-from, so several fields hold many.
    deciding: {
      businessPartnerType: texts,
      purchaseOffice: department,
      salesOffice: department,
      accountingOffice: { ...department, many: true },
      lineOfBusiness: texts,
      area: texts,
      buyer: employee,
      salesTerritory: text,
      internalSalesRepresentative: employee,
      externalSalesRepresentative: employee,
      priceList: texts,
      financialCustomerGroup: text,
      financialSupplierGroup: text,
      creditAnalyst: employee,
    },
    paths: { enterpriseUnit: ["salesOffice.enterpriseUnit", "purchaseOffice.enterpriseUnit", "accountingOffice.enterpriseUnit"] },
    other: { city: text, country: text },
    tasks: tasks("view", "print-statement"),
  }),
];

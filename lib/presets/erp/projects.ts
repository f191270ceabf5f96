import type { RecordType } from "@/lib/engine/model";
import {
  businessPartner,
  department,
  document,
  employee,
  follower,
  item,
  items,
  priced,
  projects,
  text,
  tree,
  uses,
  usesMany,
  warehouses,
} from "./define";

const portfolio = { programManager: employee, program: text, businessSector: text, area: text, category: text, group: text };

const LINE_KINDS = ["estimate", "bid", "budget", "activity", "deliverable", "cost", "commitment", "revenue", "planned-order"];

export const projectTypes: RecordType[] = [
  document("contract", "contract", {
    code: "contract",
    deciding: {
      enterpriseUnit: text,
      salesOffice: department,
      contractManager: employee,
      ...portfolio,
      lineOfBusiness: text,
      internalSalesRepresentative: employee,
      externalSalesRepresentative: employee,
    },
    other: { businessPartner, projects, ...priced },
  }),
  document("project", "project", {
    code: "project",
    deciding: { enterpriseUnit: text, projectManagementOffice: department, projectManager: employee, ...portfolio },
    ...tree("mainProject", "project"),
  }),
  follower("project-line", ["project", "project"], "modify", {
    other: { kind: { values: LINE_KINDS }, items, businessPartner, warehouses, salesOrders: usesMany("sales-order") },
  }),
  follower("contract-deliverable", ["contract", "contract"], "modify", { other: { item, businessPartner } }),
  {
    id: "erp.hours",
    label: "Hours entry",
    plural: "Hours",
    governedBy: "permissions",
    stored: true,
    defaultScreenLevel: "none",
    fields: { employee, project: uses("project"), date: { as: "date" }, hours: { as: "number" } },
  },
];

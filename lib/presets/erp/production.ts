import type { RecordType } from "@/lib/engine/model";
import * as erp from "./define";
import { dated, department, document, employee, follower, item, pcsProjects, tasks, text, warehouses } from "./define";

export const productionTypes: RecordType[] = [
  document("production", "work-center", {
    code: "workCenter",
    deciding: { productionDepartment: department, manager: employee, enterpriseUnit: text },
    ...erp.tree("parentWorkCenter", "work-center"),
  }),
  document("production", "work-cell", {
    code: "workCell",
    deciding: { productionDepartment: department, enterpriseUnit: text },
    tasks: tasks("view", "print-work-list"),
  }),
  document("production", "pcs-project", {
    code: "pcsProject",
    deciding: { calculationOffice: department, projectEmployee: employee, enterpriseUnit: text },
    tasks: tasks("use", "calculate-estimated-cost", "post-interim-results"),
  }),
  follower("production-order", ["workCenter", "work-center"], "use", {
    other: { item, pcsProjects, warehouses, quantity: { as: "number" }, ...dated },
    tasks: tasks("use", "release", "print-documents", "subcontract"),
  }),
  follower("production-schedule", ["workCell", "work-cell"], "use", {
    other: { item, ...dated },
    tasks: tasks("use", "release"),
  }),
  follower("subcontracted-operation", ["workCenter", "work-center"], "use", {
    other: {
      subcontractingWorkCenter: erp.uses("work-center"),
      businessPartner: erp.businessPartner,
      pcsProjects,
      purchaseOrders: erp.usesMany("purchase-order"),
      ...dated,
    },
    tasks: {
      purchase: erp.task("Generate purchase documents", "use", {
        businessPartner: "use",
        pcsProjects: "use",
        purchaseOrders: "modify",
      }),
    },
  }),
  follower("pcs-project-line", ["pcsProject", "pcs-project"], "use", {
    other: {
      kind: erp.oneOf("part", "operation-rate", "subcontracting-rate", "surcharge", "interim-result"),
      items: erp.items,
      businessPartner: erp.businessPartner,
    },
  }),
  follower("bill-of-material", ["item", "item"], "modify", {
    plural: "Bills of material",
    other: { items: { ...erp.items, label: "Components" }, warehouses, pcsProjects },
  }),
  follower("routing", ["item", "item"], "use", { other: { workCenters: erp.usesMany("work-center"), pcsProjects } }),
];

import type { RecordType } from "@/lib/engine/model";
import { businessPartners, follower, oneOf, pcsProjects, projects, task, usesMany, warehouses } from "./define";

/** What is kept per item. Its own data takes Modify on the item; what is only attached to it takes Use. */
export const itemDetailTypes: RecordType[] = [
  follower("item-data", ["item", "item"], "modify", {
    plural: "Item data",
    other: {
      kind: oneOf("purchase", "sales", "warehousing", "project", "production", "planning", "costing", "configuration"),
      businessPartners,
      projects,
      pcsProjects,
      warehouses,
      workCells: usesMany("work-cell"),
      alternativeItems: { refers: "erp.item", many: true, needs: "modify" },
    },
  }),
  follower("item-supplement", ["item", "item"], "use", {
    other: {
      kind: oneOf("surcharge", "material-content", "process-variable", "product-variant", "assembly-line", "engineering-link"),
      projects,
      pcsProjects,
    },
  }),
  follower("lot", ["item", "item"], "modify", {
    other: { date: { as: "date" } },
    tasks: { block: task("Block or unblock", "use") },
  }),
];

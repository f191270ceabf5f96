import type { RecordType } from "@/lib/engine/model";
import { businessPartner, dated, follower, item, items, oneOf, pcsProjects, projects, task } from "./define";

const USABLE_ITEM = { item: "use" } as const;

/** What lies in a warehouse is seen by whoever sees the warehouse. The item counts only when someone acts on it. */
export const inventoryTypes: RecordType[] = [
  follower("stock-point", ["warehouse", "warehouse"], "modify", {
    other: { item, projects, pcsProjects, quantity: { as: "number" } },
    tasks: {
      block: task("Block or unblock", "use", USABLE_ITEM),
      "settle-quarantine": task("Settle quarantine", "use", USABLE_ITEM),
      "generate-advice": task("Generate order advice", "use"),
      value: task("Value and process variances", "use"),
      revalue: task("Correct cost or valuation method", "use", USABLE_ITEM),
    },
  }),
  follower("inventory-order", ["warehouse", "warehouse"], "modify", {
    other: {
      kind: oneOf(
        "cycle-count",
        "adjustment",
        "peg-transfer",
        "ownership-change",
        "allocation-change",
        "commitment",
        "order-advice",
      ),
      items,
      projects,
      pcsProjects,
      businessPartner,
      ...dated,
    },
    tasks: { process: task("Process", "use", { items: "use" }) },
  }),
];

import type { Role } from "@/lib/engine/model";

const role = (id: string, name: string, screens: Role["screens"]) => ({
  id,
  name,
  area: "erp",
  screens: Object.fromEntries(Object.entries(screens).map(([type, level]) => [`erp.${type}`, level])),
});

/** These follow the item, so whoever may view an item would see them too. */
const NO_ENGINEERING = { "bill-of-material": "none", routing: "none" } as const;

/** The second lock: what a job may do on a screen, whatever its data permissions. */
export const APPLICATION_ROLES = [
  role("erp-purchasing", "Purchasing screens", {
    "purchase-order": "full",
    "request-for-quotation": "insert",
    ...NO_ENGINEERING,
  }),
  role("erp-sales", "Sales screens", { "sales-order": "insert", "sales-quote": "full", invoice: "print", ...NO_ENGINEERING }),
  role("erp-projects", "Project screens", { project: "insert", contract: "modify", hours: "insert" }),
  role("erp-warehouse", "Warehouse screens", { warehouse: "display", "warehouse-order": "insert", ...NO_ENGINEERING }),
  role("erp-shop-floor", "Shop floor screens", { "work-center": "display", "production-order": "modify" }),
  role("erp-controlling", "Controlling screens", { invoice: "print", "purchase-order": "print", "sales-order": "print" }),
];

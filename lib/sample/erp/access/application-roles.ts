import type { Role } from "@/lib/engine/model";

const role = (id: string, name: string, screens: Role["screens"]) => ({
  id,
  name,
  area: "erp",
  screens: Object.fromEntries(Object.entries(screens).map(([type, level]) => [`erp.${type}`, level])),
});

/** These follow the item or the business partner, so whoever may view one would see them too. */
const FOLLOWERS = [
  "bill-of-material",
  "routing",
  "item-data",
  "item-supplement",
  "lot",
  "partner-agreement",
  "delivery-schedule",
  "vendor-rating",
  "open-entry",
];
const NO_FOLLOWERS: Role["screens"] = Object.fromEntries(FOLLOWERS.map((type) => [type, "none"]));

/** The second lock: what a job may do on a screen, whatever its data permissions. */
export const APPLICATION_ROLES = [
  role("erp-purchasing", "Purchasing screens", {
    "purchase-order": "full",
    "request-for-quotation": "insert",
    ...NO_FOLLOWERS,
  }),
  role("erp-sales", "Sales screens", { "sales-order": "insert", "sales-quote": "full", invoice: "print", ...NO_FOLLOWERS }),
  role("erp-projects", "Project screens", { project: "insert", contract: "modify", hours: "insert" }),
  role("erp-warehouse", "Warehouse screens", {
    warehouse: "display",
    "warehouse-order": "insert",
    ...NO_FOLLOWERS,
    lot: "modify",
  }),
  role("erp-shop-floor", "Shop floor screens", { "work-center": "display", "production-order": "modify" }),
  role("erp-controlling", "Controlling screens", { invoice: "print", "purchase-order": "print", "sales-order": "print" }),
];

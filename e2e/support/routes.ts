import { readdirSync } from "node:fs";

/** Something in the sample for the segments at the end of each of these routes. */
const EXAMPLES = {
  "access-rules/[id]": "attribute%3Acost",
  "apply/[id]": "permissions%20WAREHOUSE-CLERK%402",
  "audit/log/[number]": "5",
  "authorizations/[kind]/[id]": "group/BUYERS",
  "companies/[id]": "110",
  "company-sets/[id]": "EU",
  "departments/[id]": "PUR-NL",
  "duty-rules/[id]": "supplier-and-order",
  "groups/[id]": "BUYERS",
  "lifecycles/[id]": "part",
  "masks/[id]": "D0005",
  "objects/[id]": "P-2002",
  "organizations/[id]": "HARBOR",
  "people/[id]": "E0003",
  "permissions/[id]": "BUYER",
  "price-adjustments/[id]": "HARBOR-LOYALTY",
  "price-lists/[id]": "HARBOR-TRADE",
  "privileges/tables/[id]": "b2b.price-list",
  "records/[type]/[id]": "erp.purchase-order/PO-110001",
  "records/[type]": "erp.purchase-order",
  "roles/[id]": "erp-purchasing",
  "scopes/[id]": "own-organization",
  "system-administration/[id]": "EDI",
  "templates/[id]": "buyer",
  "types/[id]": "erp.item",
};

const QUESTIONS = {
  "duties/records": "?rule=supplier-and-order&person=E0003&duty=second",
  "impact/records": "?person=E0005&type=erp.warehouse&direction=gains&ability=View",
};

/** These need a draft, which the sample lacks. Their own walks open them. */
const LEFT_OUT = ["authorizations/[kind]/[id]/edit", "permissions/[id]/edit", "templates/[id]/drafted"];

export const ROUTES = readdirSync("app/(console)", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith("page.tsx"))
  .map((file) => file.replace(/\/?page\.tsx$/, ""))
  .filter((route) => !LEFT_OUT.includes(route))
  .sort();

export function pathOf(route: string) {
  const pattern = Object.keys(EXAMPLES).find((each) => route.startsWith(each));
  return `/${pattern ? route.replace(pattern, pattern.replace(/\[.*/, EXAMPLES[pattern])) : route}${QUESTIONS[route] ?? ""}`;
}

import { readdirSync } from "node:fs";
import { PERSONAS } from "../lib/sample/personas";
import { expect, expectAccessible, installation, test } from "./support/test";

const { visitor } = installation({}, "--demo");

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

const ROUTES = readdirSync("app/(console)", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith("page.tsx"))
  .map((file) => file.replace(/\/?page\.tsx$/, ""))
  .filter((route) => !LEFT_OUT.includes(route))
  .sort();

function pathOf(route) {
  const pattern = Object.keys(EXAMPLES).find((each) => route.startsWith(each));
  return `/${pattern ? route.replace(pattern, pattern.replace(/\[.*/, EXAMPLES[pattern])) : route}${QUESTIONS[route] ?? ""}`;
}

const pages = new Map();

async function signInAs(title) {
  if (pages.has(title)) return pages.get(title);
  const page = await visitor();
  await page.goto("/");
  await page.getByRole("button", { name: `Sign in as ${title}` }).click();
  await expect(page.getByText("Sample data.")).toBeVisible();
  pages.set(title, page);
  return page;
}

/** The routes that open for a persona. Every other one must refuse, or answer that there is no such thing; none may fail. */
async function openAmong(routes, title) {
  const page = await signInAs(title);
  const open = [];
  for (const route of routes) {
    const response = await page.request.get(pathOf(route));
    const heading = /<h1[^>]*>(.*?)<\/h1>/.exec(await response.text())?.[1];
    expect([200, 404], route).toContain(response.status());
    expect(heading ?? "", route).not.toMatch(/cannot be shown|went wrong/);
    if (response.ok() && heading !== "No access") open.push(route);
  }
  return open;
}

const among = (pattern) => ROUTES.filter((route) => pattern.test(route));
const except = (...patterns) => ROUTES.filter((route) => !patterns.some((pattern) => pattern.test(route)));

const BUSINESS = /^(records\/|price-|objects\/|shop-system)/;
const FORMS = /\/(new|edit|copy|cover|import|screen-levels)$|^duty-rules\//;

test("the demo offers its personas", async () => {
  const page = await visitor();
  await page.goto("/");
  await expect(page.getByRole("list", { name: "Personas" }).getByRole("listitem")).toHaveCount(PERSONAS.length);
  await expectAccessible(page);
});

test("a security administrator opens every page but the business records", async () => {
  expect(await openAmong(ROUTES, "Security administrator")).toEqual(except(BUSINESS));
});

test("an auditor opens the same, but no form", async () => {
  expect(await openAmong(ROUTES, "Auditor")).toEqual(except(BUSINESS, FORMS));
});

test("a buyer opens their records and themselves, and nothing else", async () => {
  expect(await openAmong(ROUTES, "Buyer")).toEqual(among(/^(|account|objects|people|people\/\[id\]|records.*|what-you-can-do)$/));
});

test("an organization admin opens their users and price lists, and nothing else", async () => {
  const own = /^(|account|groups(\/new)?|organizations(\/\[id\].*)?|people(\/new|\/import)?|price-.*|records|what-you-can-do)$/;
  expect(await openAmong(ROUTES, "Organization admin")).toEqual(among(own));
});

test("an engineer opens the objects, and a shop admin the shop system's functions", async () => {
  expect(await openAmong(among(BUSINESS), "Design engineer")).toEqual(among(/^objects\//));
  expect(await openAmong(among(BUSINESS), "Shop admin")).toEqual(["shop-system"]);
});

test("the palette finds a screen by its ERP code, and only records that the person may see", async () => {
  const [admin, buyer] = [await signInAs("Security administrator"), await signInAs("Buyer")];
  async function search(page, text) {
    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.type(text);
  }
  await search(admin, "tcsec0513m000");
  await admin.getByRole("option").click();
  await expect(admin.getByRole("heading", { level: 1 })).toHaveText("Employee Group History");
  await search(buyer, "PO-110001");
  await expect(buyer.getByRole("option", { name: "PO-110001" })).toBeVisible();
  await search(admin, "PO-110001");
  await expect(admin.getByText("Nothing matches.")).toBeVisible();
});

import type { Page } from "@playwright/test";
import { pathOf, ROUTES } from "./routes";
import { expect, installation } from "./test";

/** A test file with a running demo. `signInAs(title)` gives that persona's page, signed in once for the file. */
export function demo() {
  const { ambit, visitor } = installation({}, "--demo");
  const pages = new Map<string, Page>();

  async function signInAs(title: string) {
    if (pages.has(title)) return pages.get(title);
    const page = await visitor();
    await page.goto("/");
    await page.getByRole("button", { name: `Sign in as ${title}` }).click();
    await expect(page.getByText("Sample data.")).toBeVisible();
    pages.set(title, page);
    return page;
  }

  return { ambit, visitor, signInAs };
}

const except = (...patterns: RegExp[]) => ROUTES.filter((route) => !patterns.some((pattern) => pattern.test(route)));

function only(...patterns: string[]) {
  const open = new RegExp(`^(|account|people|records|what-you-can-do|${patterns.join("|").replaceAll("[", "\\[")})$`);
  return ROUTES.filter((route) => open.test(route));
}

const BUSINESS = /^(records\/|price-|objects\/|shop-system)/;
const FORMS = /\/(new|edit|copy|cover|import|screen-levels)$|^duty-rules\//;
const ADDS_PEOPLE = "people/(new|import)";
const RUNS_ORGANIZATION = [ADDS_PEOPLE, "groups(/new)?", "organizations", "price-(lists|adjustments)(/new)?", "price-look-up"];

/** The routes that open for each persona, with the examples in routes.ts. */
const OPEN = {
  "Security administrator": except(BUSINESS),
  Auditor: except(BUSINESS, FORMS),
  Buyer: only("objects", "people/[id]", "records/.*"),
  "Project manager": only("objects"),
  "Warehouse clerk": only("objects"),
  Controller: only("objects", "records/[type]"),
  "Organization admin": only(...RUNS_ORGANIZATION, "organizations/[id].*", "price-.*"),
  "Partner admin": only(...RUNS_ORGANIZATION, "price-lists/[id](/history)?"),
  "Organization user": only("groups"),
  "B2B superadmin": only(...RUNS_ORGANIZATION, "organizations/.*", "price-.*", "(groups|people)/[id]"),
  "Shop admin": only(ADDS_PEOPLE, "shop-system"),
  "Call centre agent": only("shop-system"),
  "Tenancy admin": only(ADDS_PEOPLE, "people/[id]"),
  "Tenant user": only(),
  "Design engineer": only("objects(/[id](/history)?|/new)?"),
  "Release manager": only("objects(/[id](/history)?)?"),
};

/** Asks for every route, and returns those that open. The rest must refuse, or answer that there is no such thing. */
export async function expectOwnRoutesOnly(page: Page, title: string) {
  const open = [];
  for (const route of ROUTES) {
    const response = await page.request.get(pathOf(route));
    const heading = /<h1[^>]*>(.*?)<\/h1>/.exec(await response.text())?.[1];
    expect([200, 404], route).toContain(response.status());
    expect(heading ?? "", route).not.toMatch(/cannot be shown|went wrong/);
    if (response.ok() && heading !== "No access") open.push(route);
  }
  expect(open).toEqual(OPEN[title]);
  return open;
}

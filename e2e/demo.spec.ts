import { PERSONAS } from "../lib/sample/personas";
import { expectCommandsToRun } from "./support/manual";
import { pathOf, ROUTES } from "./support/routes";
import { expect, expectAccessible, installation, test } from "./support/test";

const { ambit, visitor } = installation({}, "--demo");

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

/** Whether a route opens. Otherwise it must refuse, or answer that there is no such thing; none may fail. */
async function opens(page, route) {
  const response = await page.request.get(pathOf(route));
  const heading = /<h1[^>]*>(.*?)<\/h1>/.exec(await response.text())?.[1];
  expect([200, 404], route).toContain(response.status());
  expect(heading ?? "", route).not.toMatch(/cannot be shown|went wrong/);
  return response.ok() && heading !== "No access";
}

/** Returns the page's heading, and the first record that it lists. */
async function inspect(page, path) {
  await page.goto(path);
  await page.locator("h1").waitFor();
  await expectAccessible(page);
  const { overflow, titles, ...found } = await page.evaluate(() => ({
    overflow: document.documentElement.scrollWidth - innerWidth,
    heading: document.querySelector("h1").textContent,
    titles: [...document.querySelectorAll("head > title")].map((title) => title.textContent),
    first: document.querySelector("main tbody a")?.getAttribute("href"),
  }));
  expect.soft(overflow, `${path} scrolls sideways`).toBeLessThanOrEqual(0);
  expect.soft(titles, path).toEqual([`${found.heading} · Ambit`]);
  return found;
}

const among = (pattern) => ROUTES.filter((route) => pattern.test(route));
const except = (...patterns) => ROUTES.filter((route) => !patterns.some((pattern) => pattern.test(route)));

const BUSINESS = /^(records\/|price-|objects\/|shop-system)/;
const FORMS = /\/(new|edit|copy|cover|import|screen-levels)$|^duty-rules\//;

const OPEN = {};

test("the demo offers its personas", async () => {
  const page = await visitor();
  await page.goto("/");
  await expect(page.getByRole("list", { name: "Personas" }).getByRole("listitem")).toHaveCount(PERSONAS.length);
  await expectAccessible(page);
});

for (const [index, { title }] of PERSONAS.entries()) {
  const isOnPhone = index % 2 === 1;

  test(`${title}: every route renders or refuses${isOnPhone ? ", on a phone in the dark" : ""}`, async () => {
    test.setTimeout(300_000);
    const page = await signInAs(title);
    const offered = await page.locator("nav a").evaluateAll((links) => links.map((link) => link.getAttribute("href")));
    const answers = await Promise.all(ROUTES.map((route) => opens(page, route)));
    const open = ROUTES.filter((_, position) => answers[position]);
    console.log(title, open.length < 60 ? open.join(" ") : open.length);

    const tab = await page.context().newPage();
    if (isOnPhone)
      await Promise.all([tab.setViewportSize({ width: 390, height: 800 }), tab.emulateMedia({ colorScheme: "dark" })]);
    // The routes' examples are not every persona's, so each also opens what their sidebar offers, and its first record.
    const paths = new Set([...open.map(pathOf), ...offered]);
    for (const path of paths) {
      const { heading, first } = await inspect(tab, path);
      expect.soft(heading, path).not.toMatch(/^(No access|Not found|This page cannot be shown|Something went wrong)/);
      if (first && offered.includes(path) && !open.some((route) => route.startsWith(`${path.slice(1)}/[`))) paths.add(first);
    }
    await inspect(tab, pathOf(ROUTES.find((route) => !open.includes(route))));
    await tab.close();
  });
}

test("the manual's examples on the sample print what it says", async () => {
  for (const page of ["interfaces", "shops-and-tenancy", "policy-tests"]) await expectCommandsToRun(page, ambit());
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

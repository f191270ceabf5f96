import { PERSONAS } from "../../lib/sample/personas";
import { demo, expectOwnRoutesOnly } from "../support/demo";
import { pathOf, ROUTES } from "../support/routes";
import { expect, expectAccessible, test } from "../support/test";

const { signInAs } = demo();

/** Returns the page's heading, and the first record that it lists. */
async function inspect(page, path) {
  await page.goto(path);
  // Controls are disabled until the page has hydrated.
  await page.waitForFunction(() => document.querySelector("h1") && !document.querySelector("[role=presentation][disabled]"));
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

for (const [index, { title }] of PERSONAS.entries()) {
  const isOnPhone = index % 2 === 1;

  test(`${title}: every route renders or refuses${isOnPhone ? ", on a phone in the dark" : ""}`, async () => {
    const page = await signInAs(title);
    const offered = await page.locator("nav a").evaluateAll((links) => links.map((link) => link.getAttribute("href")));
    const open = await expectOwnRoutesOnly(page, title);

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

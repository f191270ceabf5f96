import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type BrowserContext, type Locator, type Page } from "@playwright/test";
import { Ambit } from "./ambit";

export { expect };

/** Every installation of a test has these two. */
const STAFF = [
  { id: "sam", name: "Sam Admin", email: "sam@example.com", employee: true, roles: ["security-admin"] },
  { id: "audrey", name: "Audrey Auditor", email: "audrey@example.com", employee: true, roles: ["auditor"] },
];

/**
 * A test file with a running installation of its own, which holds Sam, Audrey and the applied `bundle`. Its tests run in order.
 * `as(person)` gives that person's page, signed in once for the file. An error in any browser console fails the test.
 */
export function installation(bundle: { people?: object[]; [key: string]: unknown } = {}, ...flags: string[]) {
  let ambit: Ambit;
  const contexts = new Map<string, BrowserContext>();
  const errors: string[] = [];
  let open: (person?: string) => Promise<Page>;

  base.describe.configure({ mode: "serial" });
  base.beforeAll(async ({ browser }) => {
    base.setTimeout(300_000);
    ambit = new Ambit();
    if (!flags.includes("--demo")) await ambit.load({ ...bundle, people: [...STAFF, ...(bundle.people ?? [])] });
    await ambit.start(...flags);
    open = async (person) => {
      const context = await browser.newContext({ baseURL: ambit.url });
      contexts.set(person ?? `visitor ${contexts.size}`, context);
      const page = await context.newPage();
      page.on("dialog", (dialog) => dialog.accept());
      page.on("pageerror", (error) => errors.push(`${page.url()}: ${error.message}`));
      page.on("console", (message) => {
        if (message.type() === "error" && !/status of 40[134]/.test(message.text()))
          errors.push(`${page.url()}: ${message.text()}`);
      });
      if (person) await ambit.signIn(page, person);
      return page;
    };
  });
  base.afterEach(() => expect(errors.splice(0)).toEqual([]));
  base.afterAll(async () => {
    for (const context of contexts.values()) await context.close();
    await ambit.remove();
  });

  return {
    ambit: () => ambit,
    as: async (person: string) => contexts.get(person)?.pages()[0] ?? open(person),
    /** A new browser that is not signed in. */
    visitor: () => open(),
  };
}

export const test = base;

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    // The console has no frames, so the scan needs no second page.
    .setLegacyMode()
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`)).toEqual([]);
}

/** Chooses an option of a picker by typing for it. */
export async function pick(within: Page | Locator, label: string | RegExp, text: string) {
  const page = "keyboard" in within ? within : within.page();
  await within.getByRole("combobox", { name: label }).click();
  await page.keyboard.type(text);
  await page.getByRole("option", { name: text }).first().click();
  if (await page.getByRole("listbox").isVisible()) await page.keyboard.press("Escape");
}

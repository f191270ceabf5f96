import { test as base, expect, type BrowserContext, type Locator, type Page } from "@playwright/test";
import { Ambit } from "./ambit";
import { Host } from "./host/host";
import { HostedAmbit } from "./host/hosted-ambit";

export { expectAccessible } from "./accessibility";
export { expect };

export const test = base.extend<object, { host: () => Host }>({
  host: [
    async ({}, provide) => {
      let host: Host | undefined;
      await provide(() => (host ??= new Host()));
      await host?.end();
    },
    { scope: "worker" },
  ],
});

/** Every installation of a test has these two. */
const STAFF = [
  { id: "sam", name: "Sam Admin", email: "sam@example.com", employee: true, roles: ["security-admin"] },
  { id: "audrey", name: "Audrey Auditor", email: "audrey@example.com", employee: true, roles: ["auditor"] },
];

/**
 * A test file with a running installation of its own, which holds Sam, Audrey and the applied `bundle`. Its tests run in order.
 * `as(person)` gives that person's page, signed in once for the file. An error in any browser console fails the test.
 * With `flags` for `ambit serve` it also has a server process of its own.
 */
export function installation(bundle: { people?: object[]; [key: string]: unknown } = {}, ...flags: string[]) {
  let ambit: Ambit;
  const contexts = new Map<string, BrowserContext>();
  const errors: string[] = [];
  let open: (person?: string) => Promise<Page>;

  test.describe.configure({ mode: "serial" });
  test.beforeAll(async ({ browser, host }) => {
    test.setTimeout(300_000);
    ambit = flags.length > 0 ? new Ambit() : new HostedAmbit(host());
    await ambit.start(...flags);
    if (!flags.includes("--demo")) await ambit.load({ ...bundle, people: [...STAFF, ...(bundle.people ?? [])] });
    open = async (person) => {
      const context = await browser.newContext({ baseURL: ambit.url });
      contexts.set(person ?? `visitor ${contexts.size}`, context);
      context.on("dialog", (dialog) => dialog.accept());
      context.on("weberror", (error) => errors.push(`${error.page()?.url()}: ${error.error().message}`));
      context.on("console", (message) => {
        if (message.type() === "error" && !/status of 40[134]/.test(message.text()))
          errors.push(`${message.page()?.url()}: ${message.text()}`);
      });
      const page = await context.newPage();
      if (person) await ambit.signIn(page, person);
      return page;
    };
  });
  test.afterEach(() => expect(errors.splice(0)).toEqual([]));
  test.afterAll(async () => {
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

/** Chooses an option of a picker by typing for it. */
export async function pick(within: Page | Locator, label: string | RegExp, text: string) {
  const page = "keyboard" in within ? within : within.page();
  await within.getByRole("combobox", { name: label }).click();
  await page.keyboard.type(text);
  await page.getByRole("option", { name: text }).first().click();
  if (await page.getByRole("listbox").isVisible()) await page.keyboard.press("Escape");
}

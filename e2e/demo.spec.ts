import { readdirSync } from "node:fs";
import { expect, expectAccessible, installation, test } from "./support/test";

const { visitor } = installation({}, "--demo");

/** Something in the sample for each segment of a route. */
const EXAMPLES = {
  "apply/[id]": "permissions%20WAREHOUSE-CLERK%402",
  "authorizations/[kind]/[id]": "group/BUYERS",
  "companies/[id]": "110",
  "company-sets/[id]": "EU",
  "departments/[id]": "PUR-NL",
  "groups/[id]": "BUYERS",
  "people/[id]": "E0003",
  "permissions/[id]": "BUYER",
  "records/[type]/[id]": "erp.purchase-order/PO-110001",
  "records/[type]": "erp.purchase-order",
  "templates/[id]": "buyer",
};

/** These need a draft, which the sample lacks. Their own walks open them. */
const LEFT_OUT = ["authorizations/[kind]/[id]/edit", "permissions/[id]/edit", "templates/[id]/drafted"];

const PAGES = readdirSync("app/(console)", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith("page.tsx"))
  .map((file) => file.replace(/\/?page\.tsx$/, ""))
  .filter((route) => !LEFT_OUT.includes(route))
  .map((route) => {
    const pattern = Object.keys(EXAMPLES).find((each) => route.startsWith(each));
    return `/${pattern ? route.replace(pattern, `${pattern.split("/")[0]}/${EXAMPLES[pattern]}`) : route}`;
  })
  .sort();

async function signInAs(title) {
  const page = await visitor();
  await page.goto("/");
  await page.getByRole("button", { name: `Sign in as ${title}` }).click();
  await expect(page.getByText("Sample data.")).toBeVisible();
  return page;
}

/** The pages that open for a persona. Every other one must refuse; none may fail. */
async function openPages(page) {
  const open = [];
  for (const path of PAGES) {
    const response = await page.request.get(path);
    const title = /<h1[^>]*>(.*?)<\/h1>/.exec(await response.text())?.[1];
    expect([path, response.status()]).toEqual([path, 200]);
    expect(title, path).not.toMatch(/cannot be shown|went wrong/);
    if (title !== "No access") open.push(path);
  }
  return open;
}

const isRecords = (path) => path.startsWith("/records/");

test("the demo offers its personas", async () => {
  const page = await visitor();
  await page.goto("/");
  await expect(page.getByRole("list", { name: "Personas" }).getByRole("listitem")).toHaveCount(6);
  await expectAccessible(page);
});

test("a security administrator opens every page but the business records", async () => {
  expect(await openPages(await signInAs("Security administrator"))).toEqual(PAGES.filter((path) => !isRecords(path)));
});

test("an auditor opens the same, but no form", async () => {
  const readable = PAGES.filter((path) => !isRecords(path) && !/\/(new|edit|copy|cover)$/.test(path));
  expect(await openPages(await signInAs("Auditor"))).toEqual(readable);
});

test("a buyer opens their records and themselves, and nothing else", async () => {
  const own = ["/", "/account", "/people", "/people/E0003", "/records"];
  expect(await openPages(await signInAs("Buyer"))).toEqual([...own, ...PAGES.filter(isRecords)]);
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

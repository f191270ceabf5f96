import { purchasing } from "../lib/records/testing/purchasing";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { as } = installation({
  ...purchasing,
  groups: [{ id: "BUYERS", name: "Buyers", members: ["ana"] }],
  authorizations: [
    ...purchasing.authorizations,
    { group: "BUYERS", version: 1, status: "active", permissions: [{ id: "SUPPLIERS" }] },
  ],
});

const ORDERS = "/records/erp.purchase-order";
const heading = (page) => page.getByRole("heading", { level: 1 });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });

test("a buyer sees their own orders, and orders only from suppliers that they may use", async () => {
  const page = await as("ana");
  await page.goto(ORDERS);
  await expect(page.getByRole("link", { name: /^PO\d$/ })).toHaveText(["PO1", "PO2", "PO4"]);
  await expect(page.getByRole("row", { name: /PO2/ })).toContainText("SUP-C");
  expect(await page.content()).not.toContain("Aardvark");
  await page.getByRole("link", { name: "PO4" }).click();
  await expect(page.getByRole("list", { name: "Tasks" })).toContainText("Needs Use; you have View.");
  await expect(page.getByRole("link", { name: "Edit" })).toHaveCount(0);
  await expectAccessible(page);
  expect((await page.goto(`${ORDERS}/PO3`)).status()).toBe(404);

  await page.goto(`${ORDERS}/new`);
  await expect(page.getByRole("combobox", { name: "Purchase office" })).toHaveText("North office");
  await page.getByLabel("Code", { exact: true }).fill("PO5");
  await page.getByLabel("Amount").fill("lots");
  await page.getByRole("combobox", { name: "Business partner" }).click();
  await expect(page.getByRole("option")).toHaveText([/Bolt Brothers/, /Zinc Works/]);
  await page.getByRole("option", { name: "Bolt Brothers" }).click();
  await button(page, "Create purchase order").click();
  await expect(page.getByText('"lots" is not a number')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Amount").fill("40");
  await button(page, "Create purchase order").click();
  await expect(heading(page)).toHaveText("PO5");
  await expect(page.getByRole("link", { name: "Bolt Brothers" })).toBeVisible();
});

test("an order on a display-only screen stays off paper", async () => {
  const page = await as("dora");
  await page.goto(`${ORDERS}/PO1`);
  await expect(heading(page)).toHaveText("Castings");
  await expect(button(page, "Print")).toHaveCount(0);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("Zinc Works")).toBeHidden();
  await expect(page.getByText("do not let you print this purchase order")).toBeVisible();
});

test("an administrator adds and invites a person, fills a group, and disables whom policy names", async () => {
  const page = await as("sam");
  const dialog = page.getByRole("dialog");
  await page.goto("/people/new");
  await expect(page.getByLabel("Employee", { exact: true })).toBeChecked();
  await page.getByLabel("Name", { exact: true }).fill("Nia New");
  await page.getByLabel("ID", { exact: true }).fill("E/7");
  await page.getByLabel("Email").fill("nia@example.com");
  await button(page, "Create person").click();
  await expect(heading(page)).toHaveText("Nia New");
  await button(page, "Invite").click();
  await expect(page.getByLabel("One-time link")).toHaveValue(/^http:.*\/welcome\/.+/);
  await button(dialog, "Close").click();

  await page.goto("/groups/BUYERS");
  await button(page, "Add members").click();
  await pick(page, "People", "Gus Guest");
  await button(dialog, "Add").click();
  await expect(page.getByText("gives nothing to Gus Guest")).toBeVisible();

  await page.goto("/people/dora");
  await button(page, "Delete").click();
  await button(dialog, "Delete").click();
  await expect(dialog).toContainText("is still named by");
  await button(dialog, "Disable instead").click();
  await expect(button(page, "Enable")).toBeVisible();
});

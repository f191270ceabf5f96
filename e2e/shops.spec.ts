import { market } from "../lib/presets/shops/testing/market";
import { tenants } from "../lib/presets/tenancy/testing/tenants";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const bits = Array.from({ length: 120 }, (_, index) => ({
  type: "shop.category",
  id: `Bit ${100 + index}`,
  fields: { parent: "drills" },
}));

const { as, ambit } = installation({
  people: [...market.people, ...tenants.people],
  records: [...market.records, ...bits, ...tenants.records],
});

const heading = (page) => page.getByRole("heading", { level: 1 });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const branch = (page, name) => page.getByRole("treeitem").filter({ has: page.getByRole("link", { name, exact: true }) });
const sidebar = (page) => page.getByRole("navigation", { name: "Main" });

test("a shop admin walks the category tree by keyboard, and adds and moves a category", async () => {
  const page = await as("tom");
  await sidebar(page).getByRole("link", { name: "Categories" }).click();
  await expect(page.getByRole("treeitem")).toHaveText([/Tools.*Tool Shed/]);
  await expect(button(page, "Move Tools")).toBeEnabled();
  await branch(page, "Tools").focus();
  await page.keyboard.press("ArrowRight");
  await expect(branch(page, "Saws")).toBeVisible();
  for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await page.getByRole("treeitem", { name: "Show more (20 left)" }).click();
  await expect(branch(page, "Bit 219")).toBeVisible();
  for (const key of ["ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(branch(page, "Drills")).toBeFocused();
  await expectAccessible(page);

  await button(page, "Move Saws").click();
  await page.getByRole("combobox", { name: "New parent" }).click();
  await page.keyboard.type("s");
  await expect(page.getByRole("option")).toHaveText([/Drills/, /Tools/]);
  await page.getByRole("option", { name: "Drills" }).click();
  await button(page.getByRole("dialog"), "Move").click();
  await expect(page.getByRole("treeitem", { name: "Show more (21 left)" })).toBeVisible();

  await page.getByRole("link", { name: "Add below Tools" }).click();
  await expect(page.getByRole("combobox", { name: "Parent" })).toHaveText("Tools");
  await page.getByLabel("Code", { exact: true }).fill("Hammers");
  await button(page, "Create category").click();
  await expect(heading(page)).toHaveText("Hammers");
});

test("a shop admin sees how a product reaches them, and each part of their shop under its own right", async () => {
  const page = await as("tom");
  await page.goto("/records/shop.product/saw");
  const path = page.getByRole("list", { name: "Path of access" }).getByRole("listitem");
  await expect(path).toHaveText([/Hand saw/, /Saws/, /Drills/, /Tools/, /Tool Shed/, /Tom Tools/]);
  await expectAccessible(page);
  expect((await page.goto("/records/shop.product/ball")).status()).toBe(404);

  await page.goto("/records/shop.shop/S1/edit");
  await expect(page.getByRole("combobox", { name: "URLs" })).toBeDisabled();
  await expect(page.getByRole("combobox", { name: "Currencies" })).toBeEnabled();

  await sidebar(page).getByRole("link", { name: "Shop system" }).click();
  const functions = page.getByRole("list", { name: "System functions" });
  await expect(functions).toContainText("Reindex: allowed");
  await expect(functions).toContainText("Run SQL: not allowed Needs the role Shop system admin.");
  await expect(functions.getByRole("button")).toHaveCount(0);
});

test("a shop admin gives a manager roles and an invitation, and leaves their other shop alone", async () => {
  const page = await as("tom");
  await page.goto("/people/mia/edit");
  await expect(page.getByRole("button", { name: "Remove Tool Shed" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Remove S2" })).toHaveCount(0);
  await expect(page.getByRole("checkbox", { name: /^Shop system admin/ })).toHaveCount(0);
  const approval = page.getByRole("checkbox", { name: /^Call centre: order approval/ });
  await approval.check();
  await expect(page.getByText(/does nothing without Call centre: customer access/)).toBeVisible();
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Mia Marketing");
  for (const kept of ["S2", "Call centre: order approval"]) await expect(page.getByRole("main")).toContainText(kept);
  await button(page, "Invite").click();
  await expect(page.getByLabel("One-time link")).toHaveValue(/\/welcome\/.+/);
  expect((await page.goto("/people/tess")).status()).toBe(404);
});

test("an auditor asks who can act on a product, and why one manager cannot", async () => {
  const page = await as("audrey");
  await sidebar(page).getByRole("link", { name: "Who Can" }).click();
  await page.getByRole("combobox", { name: "Type" }).click();
  await page.getByRole("option", { name: /^Product\s*Shops$/ }).click();
  await pick(page, "Record", "Beach ball");
  await button(page, "Show").click();
  await expect(page.getByRole("row", { name: /Tess Toys/ })).toContainText("Beach ball → Toys → Toy Box → Tess Toys");
  await pick(page, "Person", "Tom Tools");
  await button(page, "Show").click();
  await expect(page.getByRole("list", { name: "Path that falls short" })).toContainText("Not linked with Tom Tools");
  await expectAccessible(page);
});

async function openNewBie(page, code) {
  await page.goto("/records/tenancy.bie/new");
  await page.getByLabel("Code", { exact: true }).fill(code);
}

test("in multi-tenant mode a new user waits for a tenant, and then has only its contexts", async () => {
  const [noor, ada] = [await as("noor"), await as("ada")];
  await expect(noor.getByText("You cannot create anything until an admin assigns you to a tenant.")).toBeVisible();

  await sidebar(ada).getByRole("link", { name: "Tenants" }).click();
  await ada.getByRole("link", { name: "T1" }).click();
  await button(ada, "Assign people").click();
  await pick(ada, "People", "Noor New");
  await button(ada.getByRole("dialog"), "Assign").click();
  await expect(ada.getByRole("row", { name: /Noor New/ })).toBeVisible();
  await expectAccessible(ada);
  await ada.getByRole("navigation", { name: "Related records" }).getByRole("link", { name: "Business contexts" }).click();
  await ada.getByLabel("Select B12").check();
  await button(ada, "Remove").click();
  await button(ada.getByRole("dialog"), "Remove").click();
  await expect(ada.getByRole("row", { name: /Invoicing/ })).toHaveCount(0);

  await openNewBie(noor, "BIE2");
  await button(noor, "Create BIE").click();
  await expect(noor.getByText("Each BIE needs at least one business context.")).toBeVisible();
  await noor.getByRole("combobox", { name: "Business contexts" }).click();
  await expect(noor.getByRole("option")).toHaveText([/Grain trade/]);
  await noor.getByRole("option").click();
  await noor.keyboard.press("Escape");
  await button(noor, "Create BIE").click();
  await expect(noor.getByRole("list", { name: "Functions" })).toContainText("Make it reusable: not allowed");
});

test("on premises there are no tenants, and every context is offered", async () => {
  await ambit().load({ settings: { multiTenant: false } });
  const [noor, ada] = [await as("noor"), await as("ada")];
  await ada.goto("/records/tenancy.tenant");
  await expect(heading(ada)).toHaveText("No access");
  await expect(sidebar(ada).getByRole("link", { name: "Business contexts" })).toBeVisible();
  await expect(sidebar(ada).getByRole("link", { name: "Tenants" })).toHaveCount(0);

  await noor.reload();
  await expect(noor.getByRole("list", { name: "Functions" })).toContainText("Make it reusable: allowed");
  await openNewBie(noor, "BIE3");
  await noor.getByRole("combobox", { name: "Business contexts" }).click();
  await expect(noor.getByRole("option")).toHaveCount(4);
});

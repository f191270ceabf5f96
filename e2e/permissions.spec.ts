import { expect, expectAccessible, installation, pick, test } from "./support/test";

const ORDER = "erp.purchase-order";
const order = (id, company, fields) => ({ type: ORDER, id, fields: { company, ...fields } });
const cover = { id: "COVER", kind: "role", process: "procurement", documents: [ORDER], rules: [{ level: "view" }] };
const { as } = installation({
  companies: [
    { id: "100", name: "North" },
    { id: "200", name: "South" },
  ],
  people: [
    { id: "ana", name: "Ana Buyer", employee: true, department: "D1" },
    { id: "ben", name: "Ben Buyer", employee: true },
  ],
  records: [
    { type: "erp.department", id: "D1", name: "Steel" },
    order("PO1", "100", { purchaseOffice: "D1", orderType: "stock" }),
    order("PO2", "100", { purchaseOffice: "D1", orderType: "rush" }),
    order("PO3", "200", { orderType: "service" }),
  ],
  permissions: [cover, { ...cover, version: 2, from: "2999-01-01" }],
  authorizations: [{ person: "ana", permissions: ["COVER"] }],
});

const ruleOn = (page, number) => page.getByRole("listitem", { name: `Rule ${number}`, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });

test("an administrator writes a permission, and sees what each rule matches", async () => {
  const page = await as("sam");
  await page.goto("/permissions/new");
  await page.getByLabel("Authorization Policy").check();
  await expect(page.getByLabel("ID", { exact: true })).toHaveValue("POLICY-001");
  await page.getByLabel("Process").selectOption("Procurement");
  const [first, second] = [ruleOn(page, 1), ruleOn(page, 2)];
  await expect(first).toContainText("3 of 3 records");

  await first.getByLabel("Level").selectOption("Modify");
  await first.getByLabel("Attribute").selectOption("Purchase office");
  await first.getByLabel("Of the employee").check();
  await expect(first).toContainText("of the employee's own purchase office");
  await expect(first).toContainText("2 of 3 records");
  await pick(page, "Try rule 1 as", "Ben Buyer");
  await expect(first).toContainText("Matches nothing for Ben Buyer, who has no purchase office.");

  await button(page, "Add rule").click();
  await second.getByLabel("Attribute").selectOption("Order type");
  await expect(second.getByLabel("Of the employee")).toHaveCount(0);
  await button(page, "Save permission").click();
  await expect(second.locator("[data-invalid]")).toContainText("Choose at least one value");
  await pick(page, "Values", "rush");
  await expect(second).toContainText("View purchase orders whose order type is rush");
  await expect(second).toContainText("1 of 3 records");
  await expectAccessible(page);

  await button(page, "Remove rule 1").click();
  await expect(first).toContainText("order type is rush");
  await button(page, "Save permission").click();
  await page.waitForURL("**/permissions/POLICY-001?version=1");
  await expect(page.getByRole("list", { name: "Permission Rules" }).getByRole("listitem")).toHaveText([
    /is rush.*1 of 3 records/,
  ]);
  await button(page, "Activate").click();
  await button(page.getByRole("dialog"), "Activate").click();
  await expect(page.getByRole("list", { name: "Versions" })).toContainText("Not applied");
  await expectAccessible(page);
});

test("a new version says what it would supersede, and compares in words", async () => {
  const page = await as("sam");
  await page.goto("/permissions/COVER");
  await button(page, "New version").click();
  await ruleOn(page, 1).getByLabel("Level").selectOption("Use");
  await page.getByRole("radio", { name: /^Active/ }).check();
  await expect(page.getByText("This supersedes version 2 (scheduled for 2999-01-01)")).toBeVisible();
  await page.getByLabel("Supersede it").check();
  await button(page, "Save permission").click();
  await expect(page.getByText("Until then, version 1 stays in effect")).toBeVisible();
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("insertion").first()).toContainText("Use all purchase orders");
});

test("an auditor reads, and is offered no change", async () => {
  const page = await as("audrey");
  await page.goto("/permissions");
  await expect(page.getByRole("link", { name: "New permission" })).toHaveCount(0);
  await page.getByRole("link", { name: "COVER" }).click();
  await expect(page.getByRole("table", { name: "Holders" })).toContainText("Ana Buyer");
  await expect(page.getByText("3 of 3 records")).toBeVisible();
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Assign" })).toHaveCount(0);
});

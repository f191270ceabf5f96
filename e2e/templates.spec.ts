import { expect, expectAccessible, installation, pick, test } from "./support/test";

const record = (type, id, name, fields = {}) => ({ type: `erp.${type}`, id, name, fields: { company: "300", ...fields } });

const { as } = installation({
  companies: [{ id: "300" }],
  people: [{ id: "ana", name: "Ana Novak", email: "ana@example.com", employee: true, department: "NORTH" }],
  records: [
    ...["NORTH", "SOUTH"].map((id) => ({ type: "erp.department", id })),
    record("purchase-order", "PO-1", "Bolts", { purchaseOffice: "NORTH" }),
    record("purchase-order", "PO-2", "Paint", { purchaseOffice: "SOUTH" }),
    record("project", "BRIDGE", "Harbour bridge"),
    record("project", "DAM", "River dam"),
  ],
});

test("a template: choose Buyer, answer, activate, apply, and the buyer reaches what was assigned", async () => {
  const page = await as("sam");
  await page.getByRole("link", { name: "Role Templates" }).first().click();
  await page.getByRole("searchbox", { name: "Search roles and tasks" }).fill("place purchase orders");
  await expect(page.getByRole("link", { name: "Accountant" })).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Buyer", exact: true }).click();

  await expect(page.getByText("Modify procurement documents of the employee's own purchase office")).toBeVisible();
  await expect(page.getByRole("list", { name: "Tasks left out" })).toContainText("Order for a project");
  const projects = page.getByRole("listitem", { name: "Projects", exact: true });
  await projects.getByRole("radio", { name: "Values" }).check();
  await page.getByRole("button", { name: "Create permissions" }).click();
  await expect(projects.locator("[data-invalid]")).toContainText("Choose at least one value");
  await pick(page, "Values", "BRIDGE");
  await expect(projects).toContainText("Use projects whose code is BRIDGE");
  await expect(page.getByRole("list", { name: "Enabled tasks" })).toContainText("Order for a project");
  await page.getByRole("radio", { name: "A person" }).check();
  await pick(page, "Person", "Ana Novak");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Create permissions" }).click();

  await expect(page.getByText("Assigned to Ana Novak.")).toBeVisible();
  await page.getByRole("button", { name: "Activate 4 drafts" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Activate" }).click();
  await expect(page.getByText("No draft is left.")).toBeVisible();
  await page.getByRole("link", { name: "Go to Apply" }).click();
  await page.getByRole("button", { name: /^Apply all/ }).click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Apply/ })
    .click();
  await expect(page.getByRole("button", { name: /^Apply all/ })).toHaveCount(0);
  await expect(page.getByRole("dialog")).toHaveCount(0);

  const buyer = await as("ana");
  for (const [type, assigned, other] of [
    ["purchase-order", "Bolts", "Paint"],
    ["project", "Harbour bridge", "River dam"],
  ]) {
    await buyer.goto(`/records/erp.${type}`);
    await expect(buyer.getByRole("table")).toContainText(assigned);
    await expect(buyer.getByRole("table")).not.toContainText(other);
  }
});

test("an auditor reads a template, and is offered no form", async () => {
  const page = await as("audrey");
  await page.goto("/templates/quality-inspector");
  await expect(page.getByRole("list", { name: "Enabled tasks" })).toContainText("See what is in quarantine");
  await expect(page.getByRole("button", { name: "Create permissions" })).toHaveCount(0);
});

import { expect, expectAccessible, installation, pick, test } from "./support/test";

const order = (id, purchaseOffice) => ({
  type: "erp.purchase-order",
  id,
  fields: { company: "1", purchaseOffice, businessPartner: "S1" },
});
const buying = (level) => ({
  id: "BUYER",
  kind: "role",
  process: "procurement",
  rules: [{ attribute: "purchaseOffice", own: true, level }],
});
const { as, ambit } = installation({
  people: [
    { id: "ana", name: "Ana Buyer", employee: true, department: "D1" },
    { id: "ben", name: "Ben Buyer", employee: true, department: "D2" },
  ],
  groups: [{ id: "buyers", name: "Buyers", members: ["ana"] }],
  records: [
    { type: "erp.department", id: "D1", name: "Steel" },
    { type: "erp.department", id: "D2", name: "Paint" },
    { type: "erp.business-partner", id: "S1", fields: { company: "1" } },
    ...[order("PO1", "D1"), order("PO2", "D1"), order("PO3", "D2")],
  ],
  permissions: [buying("view"), { id: "SUPPLIERS", kind: "role", process: "business-partner", rules: [{ level: "modify" }] }],
  authorizations: [{ group: "buyers", permissions: ["BUYER", "SUPPLIERS"] }],
});

const button = (page, name) => page.getByRole("button", { name, exact: true });
const impact = (page) => page.getByRole("region", { name: "Impact" });

test("the impact shows before Apply, down to the records, and Apply says when the changes have moved", async () => {
  await ambit().load({ permissions: [{ ...buying("use"), version: 2 }] }, { apply: false });
  const page = await as("sam");
  await page.goto("/apply");
  await button(page, "Apply all").click();
  await expect(impact(page)).toContainText(/Gains Use, Approve and Release on 2 purchase orders Ana Buyer/);
  await expect(impact(page)).toContainText("Maintain suppliers, and approve their orders: Ana Buyer.");
  await expectAccessible(page);
  await button(page, "Cancel").click();

  await page.getByRole("link", { name: "See the impact" }).click();
  await page.getByRole("link", { name: "2", exact: true }).click();
  await expect(page.locator("tbody tr")).toHaveText([/PO1/, /PO2/]);
  await page.getByRole("link", { name: "Back to the impact" }).click();
  await expect(page.getByText("1 person gains access, and nobody loses any.")).toBeVisible();
  expect(await (await page.request.get("/impact/export?format=csv")).text()).toMatch(/Revision.*Ana Buyer \(ana\),Gains/s);

  await ambit().load({ masks: [{ person: "ben", accesses: [] }] }, { apply: false });
  await button(page, "Apply").click();
  await button(page.getByRole("dialog"), "Apply").click();
  await expect(page.getByText("have moved since the preview")).toBeVisible();
  await page.reload();
  await button(page, "Apply").click();
  await button(page.getByRole("dialog"), "Apply").click();
  await expect(page.getByText("Nothing is waiting to be applied")).toBeVisible();
});

test("a new member and another department show the same preview", async () => {
  const page = await as("sam");
  await page.goto("/groups/buyers");
  await button(page, "Add members").click();
  await pick(page, "People", "Ben Buyer");
  await expect(impact(page)).toContainText(/on 1 purchase order Ben Buyer.*1 new conflict of duties/);
  await button(page, "Cancel").click();
  await page.goto("/people/ana/edit");
  await pick(page, "Department", "Paint");
  await expect(impact(page)).toContainText(/Loses .* on 2 purchase orders.*Gains .* on 1 purchase order/);
});

test("a conflict is excepted with a reason, an approver and an end, and a rule is written in a form", async () => {
  const page = await as("sam");
  await page.goto("/duties");
  await page.getByRole("button", { name: /^Except Ana Buyer/ }).click();
  await page.getByLabel("Reason").fill("The only buyer on site");
  await pick(page, "Approved by", "Audrey Auditor");
  await button(page, "Save exception").click();
  await expect(page.getByLabel("Last day")).toHaveAccessibleDescription(/required/);
  await page.getByLabel("Last day").fill("2099-01-01");
  await button(page, "Save exception").click();
  await expect(page.getByRole("row", { name: /Ana Buyer.*Excepted.*approved by Audrey Auditor/ })).toBeVisible();

  await page.goto("/duty-rules/new");
  await page.getByLabel("Name").fill("Approve and release");
  for (const [side, action] of Object.entries({ first: "Approve", second: "Release" })) {
    await pick(page, `Records of the ${side} duty`, "Purchase orders");
    await page.getByLabel(`Action of the ${side} duty`).selectOption(action);
  }
  await page.getByLabel("Where").selectOption("On the same record");
  await button(page, "Save rule").click();
  await page.getByRole("link", { name: "Conflicts" }).click();
  await expect(page.getByText("1 open conflict, and 1 under an exception.")).toBeVisible();
  await expectAccessible(page);
});

import { expect, expectAccessible, installation, pick, test } from "./support/test";

const ORDER = "erp.purchase-order";
const role = (id: string, rule: object) => ({ id, kind: "role", process: "procurement", documents: [ORDER], rules: [rule] });
const { ambit, as } = installation({
  companies: [{ id: "100", name: "Pumps" }],
  people: [
    { id: "xena", name: "Xena Steel", employee: true, department: "D1" },
    { id: "yan", name: "Yan Paint", email: "yan@example.com", employee: true, department: "D2" },
    { id: "nia", name: "Nia New", employee: true, department: "D2" },
    { id: "gil", name: "Gil Guest" },
  ],
  records: [
    { type: "erp.department", id: "D1", name: "Steel" },
    { type: "erp.department", id: "D2", name: "Paint" },
    ...Object.entries({ PO1: "D1", PO2: "D1", PO3: "D2" }).map(([id, purchaseOffice]) => ({
      ...{ type: ORDER, id, fields: { company: "100", purchaseOffice } },
    })),
  ],
  permissions: [
    role("BUYER", { level: "modify", attribute: "purchaseOffice", own: true }),
    role("SECRET", { level: "none", attribute: "purchaseOrder", values: ["PO2"] }),
  ],
  authorizations: [
    { person: "xena", permissions: ["BUYER", "SECRET"] },
    { person: "yan", permissions: ["BUYER"] },
  ],
});

const button = (scope, name) => scope.getByRole("button", { name, exact: true });

async function ordersOfYan() {
  const page = await as("yan");
  await page.goto(`/records/${ORDER}`);
  return [...new Set((await page.getByRole("table").innerText()).match(/PO\d/g))];
}

test("holiday cover says what it gives and could take, and counts once saved", async () => {
  const page = await as("sam");
  await page.goto("/authorizations/person/xena");
  await page.getByRole("link", { name: "Holiday cover" }).click();
  await pick(page, "Stand-in", "Yan Paint");
  await page.getByLabel("Last day").fill("2020-01-01");
  await button(page, "Save cover").click();
  await expect(page.getByLabel("Last day")).toHaveAccessibleDescription(/is before the start/);
  await page.getByLabel("Last day").fill("2099-01-01");
  await expect(page.getByText("Modify purchase orders whose purchase office is Steel")).toBeVisible();
  await expect(page.getByText("Yan Paint could lose access of their own")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Save cover").click();
  await expect(page.getByRole("table", { name: "Direct permissions" })).toContainText("COVER-001-1");
  expect(await ordersOfYan()).toEqual(["PO1", "PO3"]);
});

test("expiring from the list counts at once, and leaves the rules read-only", async () => {
  const page = await as("sam");
  await page.goto("/permissions");
  await page.getByRole("link", { name: /^Assigned Rules/ }).click();
  for (const id of ["COVER-001-1", "COVER-001-2"]) await page.getByLabel(`Select ${id}`).check();
  await expectAccessible(page);
  await button(page, "Expire").click();
  await expect(page.getByRole("dialog")).toContainText(/counts at once.*cannot be undone/);
  await button(page.getByRole("dialog"), "Expire").click();
  await expect(page.getByRole("row", { name: /COVER-001-1.*Expired/ })).toBeVisible();
  expect(await ordersOfYan()).toEqual(["PO3"]);
  await page.getByRole("link", { name: "COVER-001-1" }).click();
  await expect(page.getByText("This assigned rule has expired")).toBeVisible();
  await expect(page.getByRole("main").getByText(/^(Edit|New version|Set end date|Expire|Assign)$/)).toHaveCount(0);
});

test("a new rule is assigned from the palette, and expires from its page", async () => {
  const page = await as("sam");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("tcsec0260m000");
  await page.getByRole("option", { name: "Assign New Rule" }).click();
  await pick(page, "Person or group", "Yan Paint");
  await button(page, "Continue").click();
  await page.getByLabel("Process").selectOption("procurement");
  await button(page, "Save and assign").click();
  await expect(page.getByRole("table", { name: "Direct permissions" })).toContainText(/BUYER.*RULE-001/);
  await ambit().cli("apply");
  expect(await ordersOfYan()).toEqual(["PO1", "PO2", "PO3"]);
  await page.goto("/permissions/RULE-001");
  await button(page, "Expire").click();
  await button(page.getByRole("dialog"), "Expire").click();
  await expect(page.getByText("This assigned rule has expired")).toBeVisible();
  expect(await ordersOfYan()).toEqual(["PO3"]);
});

test("a copy previews each target, and is refused if that moves", async () => {
  const page = await as("sam");
  await page.goto("/authorizations/person/xena");
  await page.getByRole("link", { name: "Copy to others" }).click();
  await button(page, "Copy permissions").click();
  await expect(page.getByRole("combobox", { name: "People" })).toHaveAccessibleDescription(/Choose at least one/);
  await page.getByLabel("Apply now").check();
  await pick(page, "People", "Gil Guest");
  await pick(page, "Departments", "Paint");
  const result = page.getByRole("table", { name: "Result per target" });
  await expect(result.getByRole("row", { name: /Nia New.*Changes.*BUYER and SECRET/ })).toBeVisible();
  await expect(result.getByRole("row", { name: /Gil Guest.*Skipped.*Not an employee/ })).toBeVisible();
  await expectAccessible(page);

  await ambit().load({ authorizations: [{ person: "nia", permissions: ["BUYER", "SECRET"] }] });
  await button(page, "Copy permissions").click();
  await expect(page.getByText("has changed since the preview")).toBeVisible();
  await expect(result.getByRole("row", { name: /Nia New.*Unchanged/ })).toBeVisible();
  await button(page, "Copy permissions").click();
  await expect(page.getByRole("table", { name: "Direct permissions" }).getByRole("row", { name: /SECRET.*Yes/ })).toBeVisible();
});

test("an auditor reads the lists, and is offered no change", async () => {
  const page = await as("audrey");
  await page.goto("/authorization-roles");
  await expect(page.getByRole("row", { name: /BUYER/ }).getByRole("link", { name: "Xena Steel" })).toBeVisible();
  await page.getByRole("link", { name: /^Assigned Rules/ }).click();
  await expect(page.getByRole("link", { name: "RULE-001" })).toBeVisible();
  await expect(page.getByRole("link", { name: /Holiday cover|^New / })).toHaveCount(0);
  await expect(page.getByRole("checkbox")).toHaveCount(0);
});

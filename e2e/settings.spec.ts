import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { as, ambit } = installation({
  settings: { definitionCompany: "100" },
  companies: [
    { id: "100", name: "Holding" },
    { id: "200", name: "Plant" },
  ],
  people: [{ id: "ana", name: "Ana Novak", employee: true }],
});

const heading = (page) => page.getByRole("heading", { level: 1 });

async function openByCode(page, code, title) {
  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.type(code);
  await page.getByRole("option", { name: code }).click();
  await expect(heading(page)).toHaveText(title);
}

test("a parameter that opens data says so, needs confirming, and stays on the home page", async () => {
  const page = await as("sam");
  await openByCode(page, "tcsec0100m000", "Parameters");
  await page.getByRole("checkbox", { name: "Sales", exact: true }).uncheck();
  await expect(page.getByText("Sales switched off: Modify on all its records")).toHaveCount(2);
  await pick(page, "Time zone", "Tokyo");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.locator("[data-invalid]")).toContainText("Confirm that you mean to open this data");
  await expectAccessible(page);
  await page.getByLabel("I mean to open this data").check();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("These settings give access without any permission")).toBeVisible();

  await page.getByRole("link", { name: "Home", exact: true }).click();
  await expect(page.getByRole("link", { name: /^Sales switched off/ })).toBeVisible();
});

test("an imported role is edited as a matrix, and gets a linked authorization role", async () => {
  const page = await as("sam");
  await page.goto("/roles");
  await page.getByRole("link", { name: "Import", exact: true }).click();
  await expect(heading(page)).toHaveText("Import and Export");
  await page
    .getByLabel("File to import")
    .setInputFiles(ambit().file("roles.csv", "Role,Description,Screen,Level\nBUY,Buyer,Items,Display"));
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await page.getByRole("link", { name: "See the application roles" }).click();
  await page.getByRole("link", { name: "Buyer", exact: true }).click();
  await page.getByRole("link", { name: "Set screen levels" }).click();
  await expect(page.getByRole("radio", { name: "Items: Display", exact: true })).toBeChecked();
  await page.getByRole("radio", { name: "All of Procurement: Print" }).check();
  await page.getByRole("radio", { name: "Purchase orders: Insert" }).check();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("row", { name: /^Purchase orders/ })).toContainText("View, print, modify and create");
  await expect(page.getByRole("row", { name: /^Purchase contracts/ })).toContainText("View and print");

  await page.getByRole("button", { name: "Add people" }).click();
  await pick(page, "People", "Ana Novak");
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await expect(page.getByText("The link is the shared code, and it grants nothing.")).toBeVisible();
  await page.getByRole("button", { name: "Create linked authorization role" }).click();
  await page.getByLabel("Process").selectOption("Procurement");
  await page.getByRole("button", { name: "Create draft" }).click();
  await expect(page.getByText("1 holder lacks the authorization role")).toBeVisible();
  await page.locator('a[href="/permissions/BUY"]').click();
  await expect(page.getByRole("heading", { name: "Linked application role" })).toBeVisible();
});

test("a System Administration line is refused beside the field, then saved and ended", async () => {
  const page = await as("sam");
  await openByCode(page, "tcsec0140m000", "System Administration");
  await page.getByRole("link", { name: "New line" }).first().click();
  await pick(page, "Person", "Ana Novak");
  await page.getByLabel("Kind").selectOption("Support user");
  await page.getByRole("radio", { name: /^Full access/ }).check();
  await page.getByLabel("First day").fill("2020-05-02");
  await page.getByLabel("Last day").fill("2020-05-01");
  await page.getByRole("button", { name: "Add line" }).click();
  await expect(page.locator("[data-invalid]")).toContainText("Last day");
  await page.getByLabel("Last day").fill("");
  await expect(page.getByText("Full access with no end")).toBeVisible();
  await page.getByRole("button", { name: "Add line" }).click();
  await page.getByRole("link", { name: "Ana Novak" }).click();
  await page.getByRole("button", { name: "End now" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "End now" }).click();
  await expect(page.getByText("Not active", { exact: true })).toBeVisible();
});

test("in another company the set-up is read-only, even for a form that was opened earlier", async () => {
  const page = await as("sam");
  const earlier = await page.context().newPage();
  await earlier.goto("/roles/BUY/screen-levels");
  await earlier.getByRole("radio", { name: "Items: Full", exact: true }).check();

  await page.goto("/permissions");
  await pick(page, "Current company", "200 Plant");
  await expect(page.getByText("It is maintained in the definition company, 100 Holding")).toBeVisible();
  await expect(page.getByRole("link", { name: "New permission" })).toHaveCount(0);
  await earlier.getByRole("button", { name: "Save" }).click();
  await expect(earlier.getByText("Switch to the definition company, 100 Holding.")).toBeVisible();
  await earlier.close();

  await page.getByRole("button", { name: "Switch to company 100" }).click();
  await expect(page.getByRole("link", { name: "New permission" })).toBeVisible();
});

test("a new project management office is a department of that kind", async () => {
  const page = await as("sam");
  await openByCode(page, "tppdm0110m000", "Project Management Offices");
  await page.getByRole("link", { name: "New office" }).first().click();
  await page.getByRole("textbox", { name: "Code" }).fill("PMO-1");
  await page.getByRole("button", { name: "Create office" }).click();
  await expect(heading(page)).toContainText("PMO-1");
  await page.getByRole("link", { name: "Departments" }).first().click();
  await page.getByRole("link", { name: "Project Management Offices" }).click();
  await expect(heading(page)).toHaveText("Project Management Offices");
  await expect(page.getByRole("link", { name: "PMO-1" })).toBeVisible();
});

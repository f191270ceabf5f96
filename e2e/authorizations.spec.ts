import { expect, expectAccessible, installation, pick, test } from "./support/test";

const permission = (id: string, level: string) => ({ id, kind: "role", process: "item", rules: [{ level }] });
const { ambit, as } = installation({
  companies: [{ id: "100", name: "Pumps" }],
  people: [
    { id: "ana", name: "Ana Buyer", employee: true },
    { id: "gil", name: "Gil Guest" },
  ],
  groups: [{ id: "buyers", name: "Buyers", members: ["ana", "gil"] }],
  permissions: [permission("SEE-ITEMS", "view"), permission("EDIT-ITEMS", "modify")],
  authorizations: [
    { person: "ana", permissions: ["SEE-ITEMS"] },
    { person: "ana", version: 2, from: "2099-01-01" },
  ],
});

const button = (scope, name) => scope.getByRole("button", { name, exact: true });

test("a company warns before it is opened, and stays while a set names it", async () => {
  const page = await as("sam");
  await page.goto("/company-sets/new");
  await page.getByLabel("Code").fill("EU");
  await pick(page, "Companies", "Pumps");
  await button(page, "Create company set").click();
  await page.getByRole("link", { name: "100" }).click();
  await expect(page.getByRole("heading", { name: "Pumps" })).toBeVisible();
  await button(page, "Edit").click();
  await page.getByLabel("Enforce permissions").uncheck();
  await expect(page.getByText("opens all of the company's records")).toBeVisible();
  await button(page, "Save").click();
  await expect(page.getByText("Permissions are not enforced in this company")).toBeVisible();
  await button(page, "Delete").click();
  await button(page.getByRole("dialog"), "Delete").click();
  await expect(page.getByText("still named by company set EU")).toBeVisible();
});

test("a group is authorized, and its members inherit once that is applied", async () => {
  const page = await as("sam");
  await page.goto("/authorizations/new?permission=EDIT-ITEMS&person=ana");
  await expect(page.getByText("supersedes version 2")).toBeVisible();
  await page.getByLabel("A group").check();
  await expect(page.getByRole("combobox", { name: "Group" })).toHaveText("Choose…");
  await pick(page, "Group", "Buyers");
  await expect(page.getByText("give Gil Guest no access")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Save").click();
  await page.getByRole("link", { name: "Review pending changes" }).click();
  await expect(page.getByRole("row", { name: /Buyers, version 1.*Permission: EDIT-ITEMS/ })).toBeVisible();

  await ambit().load({ permissions: [permission("UNSEEN", "view")] }, { apply: false });
  await button(page, "Apply all").click();
  await button(page.getByRole("dialog"), "Apply all").click();
  await expect(page.getByText("have moved since the preview")).toBeVisible();
  await page.reload();
  await page.getByLabel("Select Buyers, version 1").check();
  await button(page, "Apply").click();
  await button(page.getByRole("dialog"), "Apply").click();
  await expect(page.getByRole("row", { name: /Buyers/ })).toHaveCount(0);
  await button(page, "Discard all").click();
  await button(page.getByRole("dialog"), "Discard all").click();
  await expect(page.getByText(/last applied on .*, by Sam Admin/)).toBeVisible();

  await page.goto("/authorizations/person/ana");
  await expect(page.getByRole("table", { name: "Inherited from Buyers" })).toContainText(/Modify all items.*Yes/);
  await expectAccessible(page);
});

test("a new version says what it supersedes, and one more permission joins it", async () => {
  const page = await as("sam");
  await button(page, "New version").click();
  await page.getByRole("radio", { name: "Active" }).check();
  await expect(page.getByText("This supersedes version 2")).toBeVisible();
  await page.getByLabel("Supersede it").check();
  await button(page, "Save").click();
  await button(page, "Add permission").click();
  await pick(page, "Permission 1", "EDIT-ITEMS");
  await button(page, "Save").click();
  await expect(page.getByRole("table", { name: "Direct permissions" })).toContainText(/SEE-ITEMS.*EDIT-ITEMS.*Not applied/);
});

test("an auditor is offered no change", async () => {
  const page = await as("audrey");
  await page.goto("/apply");
  await expect(page.getByRole("row", { name: /Added permission: EDIT-ITEMS/ })).toBeVisible();
  await expect(page.getByRole("button", { name: /Apply|Discard/ })).toHaveCount(0);
  await page.getByRole("link", { name: "Ana Buyer, version 3" }).click();
  await expect(page.getByRole("link", { name: "Compare" })).toBeVisible();
  await expect(page.getByRole("button", { name: /Add permission|New version|Delete/ })).toHaveCount(0);
});

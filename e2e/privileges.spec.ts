import { readFileSync } from "node:fs";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { ambit, as } = installation({
  organizations: [{ id: "acme" }, { id: "globex" }],
  people: [{ id: "olga", name: "Olga Orgadmin", email: "olga@example.com", organization: "acme", roles: ["orgadmin"] }],
  records: [
    { type: "b2b.location", id: "dock", name: "Dock", fields: { organization: "acme", country: "NL" } },
    { type: "b2b.location", id: "yard", name: "Yard", fields: { organization: "globex", country: "NL" } },
  ],
});

/** `column` counts from Create, which is 0. */
const cellOf = (page, table, role, column) =>
  page
    .getByRole("table", { name: table, exact: true })
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: role }) })
    .getByRole("cell")
    .nth(column);

async function confirm(page, name) {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

async function applyAll(page) {
  await page.getByRole("link", { name: "Review pending changes" }).click();
  await page.getByRole("button", { name: "Apply all" }).click();
  await confirm(page, "Apply all");
}

const deleting = (page) => cellOf(page, "Locations", "Organization admin", 3);
const deletingOwn = (page) => cellOf(page, "What you can do", "Locations", 3);

let before;

test("an edited cell is pending in place, and is enforced once it is applied", async () => {
  const [sam, olga] = [await as("sam"), await as("olga")];
  before = new Date().toISOString();
  await sam.goto("/privileges");
  await expect(cellOf(sam, "Price lists", "Organization admin", 1)).toHaveText("Own organization, or created for it");
  await deleting(sam).getByRole("button").click();
  await sam.getByRole("button", { name: "Remove rule 1" }).click();
  await confirm(sam, "Save");
  await expect(deleting(sam)).toHaveText("Own organization Pending: No");
  await expect(deleting(sam).getByRole("button")).toBeFocused();
  await olga.goto("/records/b2b.location/dock");
  await expect(olga.getByRole("button", { name: "Delete" })).toBeVisible();

  await applyAll(sam);
  await olga.reload();
  await expect(olga.getByRole("heading", { level: 1 })).toHaveText("Dock");
  await expect(olga.getByRole("button", { name: "Delete" })).toBeHidden();
  await olga.goto("/what-you-can-do");
  await expect(deletingOwn(olga)).toHaveText("No");
  await expectAccessible(olga);
  await olga.goto("/privileges");
  await expect(olga.getByRole("heading", { level: 1 })).toHaveText("No access");
});

test("an auditor reads and exports the cell as it is and as it was", async () => {
  const audrey = await as("audrey");
  await audrey.goto("/privileges");
  await expect(deleting(audrey)).toHaveText("NoShipped: Own organization");
  await expect(audrey.getByRole("button", { name: /^(Edit|Add)/ })).toHaveCount(0);
  await audrey.goto(`/privileges?at=${before}`);
  await expect(deleting(audrey)).toHaveText("Own organization");
  await audrey.getByRole("button", { name: "Export" }).click();
  const download = audrey.waitForEvent("download");
  await audrey.getByRole("menuitem", { name: "CSV" }).first().click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("Locations,Organization admin,Delete,Own organization,");
});

test("the table shows what differs from the shipped one, and is restored", async () => {
  const [sam, olga] = [await as("sam"), await as("olga")];
  await sam.goto("/privileges/tables/b2b.location");
  await expect(sam.getByRole("list", { name: "Differences from the shipped table" })).toContainText("Organization admin, delete");
  await expectAccessible(sam);
  await sam.getByRole("button", { name: "Restore" }).click();
  await confirm(sam, "Restore");
  await applyAll(sam);
  await olga.goto("/what-you-can-do");
  await expect(deletingOwn(olga)).toHaveText("Own organization");
});

test("a scope is built in a form, and given to a role", async () => {
  const [sam, olga] = [await as("sam"), await as("olga")];
  const sentence = `When the record's country is "NL" and the record's organization is not "acme".`;
  await sam.goto("/scopes/new");
  await sam.getByLabel("Label").fill("Dutch, of others");
  await sam.getByRole("textbox", { name: "Code" }).fill("dutch");
  await pick(sam, "Records", "b2b.location");
  await sam.getByLabel("Kind of condition").selectOption("All of");
  await sam.getByRole("button", { name: "Create scope" }).click();
  await expect(sam.getByText("Choose the field to test.")).toBeVisible();
  await pick(sam, "Record's field", "Country");
  await pick(sam, "Values", "NL");
  await sam.getByRole("button", { name: "Add a part" }).click();
  const second = sam.getByRole("group", { name: "Part 2" });
  await second.getByRole("combobox", { name: "Record's field" }).click();
  await sam.getByRole("option", { name: "Organization" }).click();
  await second.getByLabel("Comparison").selectOption("is none of");
  await second.getByRole("combobox", { name: "Values" }).click();
  await sam.getByRole("option", { name: "acme" }).click();
  await sam.keyboard.press("Escape");
  await expect(sam.getByText(sentence)).toBeVisible();
  await expectAccessible(sam);
  await sam.getByRole("button", { name: "Create scope" }).click();
  await sam.getByRole("link", { name: "Edit" }).click();
  await expect(sam.getByText(sentence)).toBeVisible();
  await sam.getByRole("button", { name: "Save" }).click();
  await expect(sam.getByText("Nothing changed.")).toBeVisible();

  await sam.goto("/privileges/tables/b2b.location");
  await sam.getByRole("button", { name: "Add role or action" }).click();
  await pick(sam, "Roles", "Organization admin");
  await pick(sam, "Actions", "Read");
  await pick(sam, "Scope", "Dutch");
  await confirm(sam, "Add");
  await expect(cellOf(sam, "Locations", "Organization admin", 1)).toContainText("Pending: Dutch, of others; or own organization");
  await sam.goto("/scopes/dutch");
  await expect(sam.getByRole("table", { name: "Where it is used" })).toContainText("Organization admin: Read");
  await applyAll(sam);
  await olga.goto("/records/b2b.location/yard");
  await expect(olga.getByRole("heading", { level: 1 })).toHaveText("Yard");
});

test("an edit of a cell that has changed meanwhile is refused, and kept", async () => {
  const sam = await as("sam");
  await sam.goto("/privileges/tables/b2b.shipping");
  await sam.getByRole("button", { name: "Edit Organization user, Read" }).click();
  await sam.getByRole("button", { name: "Add a rule" }).click();
  await pick(sam, "Scope", "Own organization");
  const rows = [{ roles: ["selfadmin"], actions: ["read"] }];
  await ambit().load({ mode: "merge", privilegeTables: [{ id: "b2b.shipping", rows }] });
  await sam.getByRole("button", { name: "Save" }).click();
  await expect(sam.getByRole("dialog").getByRole("alert")).toContainText('It is now "Yes".');
  await sam.getByRole("button", { name: "Load the latest, keep my edits" }).click();
  await expect(sam.getByText("Edited", { exact: true })).toBeAttached();
  await confirm(sam, "Save");
  await expect(cellOf(sam, "Shipping methods", "Organization user", 1)).toContainText("Pending: Own organization");
});

test("policy that would lock the last administrator out is refused", async () => {
  const sam = await as("sam");
  await sam.goto("/privileges/tables/core.policy");
  await sam.getByRole("button", { name: "Edit Security administrator, Apply" }).click();
  await expectAccessible(sam);
  await sam.getByRole("button", { name: "Remove rule 1" }).click();
  await confirm(sam, "Save");
  await expect(sam.getByText("cannot be applied as they are")).toBeVisible();
  await sam.getByRole("link", { name: "Review pending changes" }).click();
  await sam.getByRole("button", { name: "Apply all" }).click();
  await sam.getByRole("dialog").getByRole("button", { name: "Apply all" }).click();
  await expect(sam.getByRole("dialog").getByRole("alert")).toContainText("can sign in");
  await sam.keyboard.press("Escape");
  await sam.getByRole("button", { name: "Discard all" }).click();
  await confirm(sam, "Discard all");
});

test("the shop functions and both tenancy modes are read, and the mode is switched", async () => {
  const sam = await as("sam");
  await sam.goto("/privileges/shop-functions");
  await expect(sam.getByRole("row", { name: "Approve an order" })).toContainText(
    "Own shop, if also Call centre: customer access",
  );
  await sam.getByRole("navigation", { name: "Areas" }).getByRole("link", { name: "Tenancy" }).click();
  await expect(sam.getByRole("columnheader", { name: "Multi-tenant (in effect)" })).toBeVisible();
  await expectAccessible(sam);
  await sam.getByRole("button", { name: "Switch to on-premises mode" }).click();
  await expect(sam.getByRole("table", { name: "Opens" })).toContainText("Core components");
  await expect(sam.getByRole("table", { name: "Closes" })).toContainText("Tenants");
  await confirm(sam, "Switch to on-premises mode");
  await expect(sam.getByRole("columnheader", { name: "On premises (in effect)" })).toBeVisible();
});

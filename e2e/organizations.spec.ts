import { readFileSync } from "node:fs";
import { twoOrganizations } from "../lib/directory/testing/two-organizations";
import { PASSWORD } from "./support/ambit";
import { blocksOf } from "./support/manual";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { ambit, as, visitor } = installation(twoOrganizations);

const UNITS = "/records/b2b.organizational-unit";
const MATRICES = "/records/b2b.approval-matrix";
const heading = (page) => page.getByRole("heading", { level: 1 });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const link = (scope, name) => scope.getByRole("link", { name, exact: true });
const field = (page, label) => page.getByLabel(label, { exact: true });
const upload = (page, text) =>
  page.getByLabel("File to import").setInputFiles({ name: "users.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

test("an orgadmin invites a user, who signs in, keeps a card, and is then disabled", async () => {
  const page = await as("olga");
  await expect(page.getByRole("heading", { level: 2 }).first()).toHaveText("Your users");
  await expectAccessible(page);
  await link(page, "Invite user").click();
  await expect(page.getByRole("checkbox")).toHaveCount(2);
  await expect(page.getByRole("checkbox", { name: /^Organization user/ })).toBeChecked();
  await expect(page.getByRole("main")).not.toContainText(/employee|department/i);
  await field(page, "Name").fill("Nia New");
  await field(page, "Email").fill("nia@acme.example");
  await button(page, "Invite").click();

  const nia = await visitor();
  await nia.goto(await page.getByLabel("One-time link").inputValue());
  await nia.getByLabel("New password").fill(PASSWORD);
  await button(nia, "Set password").click();
  await link(nia, "New instrument").click();
  await field(nia, "Code").fill("VISA");
  await field(nia, "Label").fill("4111 1111 1111 1111");
  await button(nia, "Create payment instrument").click();
  await expect(nia.getByText("Give only its last four digits.")).toBeVisible();
  await field(nia, "Label").fill("My Visa");
  await field(nia, "Last four digits").fill("1111");
  await button(nia, "Create payment instrument").click();
  await expect(heading(nia)).toHaveText("My Visa");

  await link(page, "See their page").click();
  await expect(button(page, "Reset password")).toBeVisible();
  await button(page, "Disable").click();
  await button(page.getByRole("dialog"), "Disable").click();
  await expect(button(page, "Enable")).toBeVisible();
  await nia.reload();
  await expect(nia).toHaveURL(/sign-in/);
});

test("an orgadmin imports users, invites them, makes one an admin and deletes another", async () => {
  const page = await as("olga");
  const dialog = page.getByRole("dialog");
  await page.goto("/people/import");
  await upload(page, blocksOf("organizations", "csv")[0].code);
  await button(page, "Import").click();
  await link(page, "See the users").click();
  await expect(page.getByRole("row", { name: /Ben Okoro/ })).toContainText("Organization admin");
  await expect(page.getByRole("row", { name: /Ada Visser/ })).toContainText("Organization user");
  await button(page, "Invite them").click();
  await button(dialog, "Invite them").click();
  await expect(page.getByLabel("Ben Okoro, ben@acme.example")).toHaveValue(/\/welcome\/.+/);
  await button(dialog, "Close").click();

  await link(page, "Ada Visser").click();
  await link(page, "Edit").click();
  await page.getByRole("checkbox", { name: /^Organization admin/ }).check();
  await expectAccessible(page);
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Ada Visser");
  await expect(page.getByRole("main")).toContainText("Organization admin");

  await page.goto("/people?q=okoro");
  await link(page, "Ben Okoro").click();
  await button(page, "Delete").click();
  await button(dialog, "Delete").click();
  await expect(heading(page)).toHaveText("Users");
  await expect(link(page, "Ben Okoro")).toHaveCount(0);
});

test("an orgadmin adds a unit, keeps the profile, and offers a matrix by code", async () => {
  const page = await as("olga");
  await page.goto(UNITS);
  await page.getByRole("treeitem").hover();
  await link(page, "Add below Head office").click();
  await field(page, "Code").fill("PUR");
  await pick(page, "Manager", "Pat Peer");
  await button(page, "Create organizational unit").click();
  await expect(heading(page)).toHaveText("PUR");
  await link(page.getByRole("navigation", { name: "Breadcrumbs" }), "Organizational units").click();
  await expect(page.getByRole("treeitem", { level: 2 })).toContainText("Pat Peer");

  await link(page, "Organization profile").click();
  await expect(page.getByLabel("Organization code")).toHaveValue("ACME");
  await link(page, "Edit").click();
  await field(page, "City").fill("Ghent");
  await button(page, "Save").click();
  await expect(page.getByRole("definition").filter({ hasText: "Ghent" })).toBeVisible();

  await page.goto(`${MATRICES}/new`);
  await field(page, "Code").fill("OWN");
  await pick(page, "Created for", "BOLT");
  await button(page, "Create approval matrix").click();
  await expect(heading(page)).toHaveText("OWN");
  expect((await ambit().cli("list", "secret-admin", "read", "b2b.approval-matrix")).split("\n")).toHaveLength(3);
});

test("no page, count, search, picker, palette or export shows another organization", async () => {
  const page = await as("olga");
  const expectNoSecret = async () => expect((await page.content()).match(/.{0,80}secret.{0,40}/i)).toBeNull();
  for (const path of ["/", "/records", "/people", "/people/pat", "/groups/team", MATRICES, `${MATRICES}/joint`]) {
    await page.goto(path);
    await expectNoSecret();
  }
  await expect(page.getByRole("main")).toContainText("Bolt Works");
  await expect(link(page, "Edit")).toHaveCount(0);

  await page.goto("/groups");
  await expect(page.getByRole("row", { name: /Team/ }).getByRole("cell").last()).toHaveText("1");
  await page.goto("/records/b2b.location?q=yard");
  await expect(page.getByRole("main").getByRole("cell")).toHaveCount(0);
  await expectNoSecret();

  await page.goto(`${UNITS}/acme-hq/edit`);
  await page.getByRole("combobox", { name: "Manager" }).click();
  await expect(page.getByRole("option")).toHaveText([/Ada/, /Nia/, /Olga/, /Pat/, /Uma/]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("combobox", { name: "Manager" })).toBeFocused();
  await page.keyboard.press("Control+k");
  await page.keyboard.type("HQ");
  await expect(page.getByRole("option", { name: /HQ/ })).toHaveText([/Head office/]);

  await page.goto("/records/b2b.location");
  const download = page.waitForEvent("download");
  await button(page, "Export").click();
  await page.getByRole("menuitem", { name: "CSV" }).click();
  const file = readFileSync(await (await download).path(), "utf8");
  expect([file.includes("Acme dock"), /secret/i.test(file)]).toEqual([true, false]);
});

test("no URL, history tab, posted action, import or error message tells of another organization", async () => {
  const page = await as("olga");
  for (const path of ["/people/secret-user", "/groups/secret-group/edit", "/organizations/BOLT", `${UNITS}/secret-unit`])
    expect((await page.goto(path)).status()).toBe(404);
  const history = async (id) => page.goto(`/people/${id}/history`).then(() => page.getByRole("main").innerText());
  expect(await history("secret-user")).toBe(await history("nobody"));

  await page.goto("/records/b2b.location/acme-dock/edit");
  await page.route("**/edit", (route) =>
    route.continue({ postData: route.request().postData()?.replace("acme-dock", "secret-location") }),
  );
  await field(page, "Name").fill("Taken over");
  await button(page, "Save").click();
  await expect(page.getByText("There is no such location.")).toBeVisible();
  await page.unrouteAll();

  await page.goto("/people/import");
  await upload(page, "ID,Name\nsecret-user,Mine\nnobody,Mine\n");
  await expect(page.getByRole("table", { name: "Problems" }).getByRole("row")).toContainText([
    'There is no person "secret-user"',
    'There is no person "nobody"',
  ]);

  await page.goto("/people/new");
  await field(page, "Name").fill("Twin");
  await field(page, "Email").fill("secret-user@bolt.example");
  await button(page, "Invite").click();
  await expect(page.getByText("You cannot use the address")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText(/Secret User|Bolt Works|Someone else/);
});

test("a security administrator is told who controls an organization's group", async () => {
  const page = await as("sam");
  await page.goto("/authorizations/new?group=team");
  await expect(page.getByRole("status").filter({ hasText: "Acme Tools controls" })).toContainText(
    "Olga Admin, Root Super and Uma User",
  );
});

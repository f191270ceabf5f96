import { expect, installation, pick, test } from "./support/test";

const ORDERS = "/records/erp.purchase-order";
const order = (id, name, purchaseOffice) => ({
  type: "erp.purchase-order",
  id,
  name,
  fields: { company: "100", purchaseOffice },
});
const { ambit, as } = installation({
  companies: [{ id: "100", name: "Pumps" }],
  people: [{ id: "ana", name: "Ana Buyer", email: "ana@example.com", employee: true, department: "NORTH" }],
  records: [
    { type: "erp.department", id: "NORTH", name: "North office" },
    { type: "erp.department", id: "SOUTH", name: "South office" },
    order("PO-1", "Castings", "NORTH"),
    order("PO-2", "Seals", "NORTH"),
    order("PO-3", "Secret alloy", "SOUTH"),
  ],
});

const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const heading = (page) => page.getByRole("heading", { level: 1 });

async function confirm(page, name) {
  await button(page, name).click();
  await button(page.getByRole("dialog"), name).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

async function applyAll(page) {
  await page.goto("/apply");
  await confirm(page, "Apply all");
  await expect(page.getByText(/last applied on .*, by Sam Admin/)).toBeVisible();
}

/** Does something in the page, and returns a way to post the server action that it called again, about another record. */
async function recordAction(page, act) {
  const [request] = await Promise.all([page.waitForRequest((each) => each.headers()["next-action"] !== undefined), act()]);
  const { "next-action": action, "content-type": type } = request.headers();
  return async (id) => {
    const data = request.postData().replace(/PO-[12]/g, id);
    const response = await page.request.post("/account", { headers: { "next-action": action, "content-type": type }, data });
    return /\{"ok":.*/.exec(await response.text())?.[0];
  };
}

let whileInEffect;

test("an administrator writes and assigns a permission, which counts only once it is applied", async () => {
  const [admin, buyer] = [await as("sam"), await as("ana")];
  await admin.goto("/permissions/new");
  await admin.getByLabel("ID", { exact: true }).fill("BUYER");
  await admin.getByLabel("Process").selectOption("Procurement");
  const rule = admin.getByRole("listitem", { name: "Rule 1", exact: true });
  await rule.getByLabel("Level").selectOption("Modify");
  await rule.getByLabel("Attribute").selectOption("Purchase office");
  await rule.getByLabel("Of the employee").check();
  await expect(rule).toContainText("2 of 3 records");
  await admin.getByRole("radio", { name: /^Active/ }).check();
  await button(admin, "Save permission").click();

  await admin.getByRole("link", { name: "Assign", exact: true }).click();
  await pick(admin, "Person", "Ana Buyer");
  await button(admin, "Save").click();
  await expect(admin.getByRole("table", { name: "Direct permissions" })).toContainText("BUYER");

  await buyer.goto(ORDERS);
  await expect(heading(buyer)).toHaveText("No access");
  await applyAll(admin);
});

test("the buyer sees exactly their orders, and reaches no other by URL, search or export", async () => {
  const buyer = await as("ana");
  await buyer.goto("/");
  await buyer.getByRole("navigation").getByRole("link", { name: "Purchase orders" }).click();
  await expect(buyer.locator("tbody tr")).toHaveText([/PO-1.*Modify/, /PO-2.*Modify/]);

  const answerTo = async (path) => [(await buyer.goto(`${ORDERS}/${path}`)).status(), await buyer.getByRole("main").innerText()];
  const unknown = await answerTo("PO-9");
  expect(unknown[0]).toBe(404);
  for (const path of ["PO-3", "PO-3/edit"]) expect(await answerTo(path)).toEqual(unknown);

  await buyer.goto(`${ORDERS}?q=Secret`);
  await expect(buyer.getByText("No purchase orders match")).toBeVisible();
  const file = await (await buyer.request.get(`${ORDERS}/export?format=csv`)).text();
  expect(file.match(/PO-\d/g)).toEqual(["PO-1", "PO-2"]);
});

test("the buyer cannot change or delete another order by posting to the action", async () => {
  const buyer = await as("ana");
  await buyer.goto(`${ORDERS}/PO-1/edit`);
  await buyer.getByLabel("Name", { exact: true }).fill("Iron castings");
  const save = await recordAction(buyer, () => button(buyer, "Save").click());
  await expect(heading(buyer)).toHaveText("Iron castings");
  await buyer.goto(`${ORDERS}/PO-2`);
  const remove = await recordAction(buyer, () => confirm(buyer, "Delete"));

  for (const post of [save, remove]) {
    expect(await post("PO-3")).toContain('"code":"not-found"');
    expect(await post("PO-3")).toBe(await post("PO-9"));
  }
  const { records } = JSON.parse(await ambit().cli("export"));
  expect(records.filter(({ id }) => id.startsWith("PO")).map(({ name }) => name)).toEqual(["Iron castings", "Secret alloy"]);
  whileInEffect = new Date().toISOString();
});

test("once the permission is expired, the buyer's next request is refused", async () => {
  const [admin, buyer] = [await as("sam"), await as("ana")];
  await admin.goto("/permissions/BUYER");
  await confirm(admin, "Expire");
  await applyAll(admin);
  await buyer.goto(`${ORDERS}/PO-1`);
  await expect(heading(buyer)).toHaveText("No access");
});

test("the auditor sees that it was there before, that it is gone now, and who did that", async () => {
  const auditor = await as("audrey");
  const report = auditor.getByRole("main");
  for (const asked of ["authorized-employees?type=erp.purchase-order&record=PO-1", "permissions-on-date?people=ana"]) {
    await auditor.goto(`/audit/${asked}`);
    await expect(auditor.getByRole("region", { name: "Question and answer" })).toBeVisible();
    await expect(report).not.toContainText("BUYER");
    await auditor.goto(`/audit/${asked}&at=${whileInEffect}`);
    await expect(auditor.getByRole("row", { name: "Ana Buyer" })).toContainText("of the employee's own purchase office");
  }

  await auditor.getByRole("link", { name: "BUYER", exact: true }).click();
  await expect(report).toContainText("As it was");
  await auditor.getByRole("link", { name: "History", exact: true }).click();
  await expect(auditor.locator("tbody tr").first()).toHaveText(/Sam Admin.*Version 1.*Applied.*Status.*Active.*Expired/);
});

test("the command line gives the same answers", async () => {
  const check = (...flags) => ambit().run("check", "ana", "modify", "erp.purchase-order", "PO-1", ...flags);
  const [now, then, wrong] = await Promise.all([check(), check("--at", whileInEffect, "--explain"), check("--at", "then")]);
  expect(now).toMatchObject({ status: 1, stdout: "denied\n" });
  expect(then).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^allowed\n.*BUYER version 1[^]*purchaseOffice: NORTH/),
  });
  expect(wrong).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining('"then" is not a date') });
  expect(await ambit().cli("list", "ana", "view", "erp.purchase-order", "--at", whileInEffect)).toBe("PO-1");
  expect(await ambit().cli("who", "view", "erp.purchase-order", "PO-1", "--at", whileInEffect)).toBe("ana");
});

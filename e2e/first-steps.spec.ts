import { Ambit, PASSWORD } from "./support/ambit";
import { expect, expectAccessible, test } from "./support/test";

const STAFF = `Employee No.;First name;Last name;E-mail;Department;Job title;Start date
0001;Ana;Müller;ana@example.com;Purchasing Berlin;Buyer;13.03.2021
0002;Chloé;Martin;chloe@example.com;Purchasing Lyon;Buyer;14.03.2021
0003;Dirk;de Vries;dirk@example.com;Purchasing Berlin;Intern;15.03.2021`;

const ORDERS = `PO Number,Description,Company,Purchasing office,Vendor,Buyer,Order date,Total
4501,Castings,1000,Purchasing Berlin,Acme GmbH,Ana Müller,11/1/2026,"2,295.62"
4502,Seals,1000,Purchasing Berlin,Roulements SA,Ana Müller,11/20/2026,255.13
4503,Bolts,1000,Purchasing Lyon,Acme GmbH,Chloé Martin,11/3/2026,80.00`;

const ambit = new Ambit();
test.afterAll(() => ambit.remove());

test("a new administrator follows the checklist from spreadsheets to an applied permission, by keyboard alone", async ({
  page,
}) => {
  async function tabTo(control) {
    await expect(control).toBeEnabled();
    for (let tabs = 0; !(await control.evaluate((element) => element === document.activeElement)); tabs++) {
      expect(tabs, `Tab does not reach ${control}`).toBeLessThan(100);
      await page.keyboard.press("Tab");
    }
  }
  async function press(role, name, within = page) {
    await tabTo(within.getByRole(role, { name, exact: true }));
    await page.keyboard.press("Enter");
  }
  async function type(label, text) {
    await tabTo(page.getByRole("textbox", { name: label, exact: true }));
    await page.keyboard.type(text);
  }
  async function choose(name, buffer) {
    await tabTo(page.getByLabel("File to import"));
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Space")]);
    await chooser.setFiles({ name, mimeType: "text/csv", buffer });
  }
  async function next(step) {
    await press("link", `Next: ${step}`);
    await expect(page.getByRole("complementary", { name: "Get started" })).toContainText(`of 6: ${step}`);
  }

  await ambit.start();
  await expect.poll(() => ambit.output).toMatch(/\/welcome\/\S+\n/);
  await page.goto(/http\S+\/welcome\/\S+/.exec(ambit.output)[0]);
  await type("Your name", "Sam Admin");
  await type("Email", "sam@example.com");
  await type("New password", `${PASSWORD}\n`);

  await press("link", /Import your people/);
  await choose("Staff list.csv", Buffer.from(STAFF, "latin1"));
  await press("button", "Ignore the marked columns");
  await press("button", "Import");

  await next("Import your records");
  await choose("orders.csv", Buffer.from(ORDERS));
  await press("button", "Import");

  await next("Make a group for one job");
  await type("Name", "Buyers");
  await type("ID", "BUYERS\n");
  await press("button", "Add members");
  await press("combobox", "People");
  await expect(page.getByRole("option")).toHaveCount(4);
  for (const key of ["Enter", "ArrowDown", "Enter", "Escape"]) await page.keyboard.press(key);
  await press("button", "Add");

  await next("Write a permission");
  await expect(page.getByRole("listitem", { name: "Rule 1", exact: true })).toContainText(
    /2 of 3 records.*Ana|1 of 3 records.*Chloé/,
  );
  await press("button", "Save permission");
  await next("Assign it");
  await press("button", "Save");

  await next("See the impact, and apply");
  await press("link", "See the impact");
  await expect(page.locator("tbody tr")).toHaveText([/Ana Müller.*Gains.*2$/, /Chloé Martin.*Gains.*1$/]);
  await expect(page.getByRole("link", { name: /^Next/ })).toHaveCount(0);
  await expectAccessible(page);
  await press("button", "Apply");
  await press("button", "Apply", page.getByRole("dialog"));

  await press("link", "See what someone can reach now");
  await expect(page.getByRole("main")).toContainText("4502");
  await expect(page.getByRole("main")).not.toContainText("4503");
});

import { readFileSync } from "node:fs";
import { expect, expectAccessible, installation, test } from "./support/test";

const { ambit, as } = installation({
  companies: [{ id: "010", name: "Head office" }],
  records: [{ type: "erp.item", id: "I1", name: "Bolt", fields: { company: "010" } }],
});

const choose = (page, name, text) =>
  page.getByLabel("File to import").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const table = (page, name) => page.getByRole("table", { name });

test("an administrator matches a table's columns, settles its dates and imports it", async () => {
  const page = await as("sam");
  await page.goto("/exchange?as=people");
  const template = page.waitForEvent("download");
  await page.getByRole("link", { name: "CSV template" }).click();
  expect(readFileSync(await (await template).path(), "utf8")).toMatch(/^\ufeffid,name,email,.*,groups\r\n$/);

  await choose(
    page,
    "staff.csv",
    "Employee number;Naam;Start date;Shoe size\n007;Ana Buyer;01/02/2026;38\n008;Ben;03/04/2026;44\n",
  );
  await page.getByLabel("Import Naam as").selectOption("name");
  await expect(page.getByLabel("Import Naam as")).not.toHaveAttribute("aria-invalid");
  await page.getByRole("button", { name: "Ignore the marked columns" }).click();
  await expect(table(page, "Problems")).toContainText('Row 2, column "Start date""01/02/2026" could be 2026-02-01 or 2026-01-02');
  await page.getByLabel("Date order").selectOption("dmy");
  await expect(table(page, "First rows").getByRole("row").nth(1)).toHaveText("2007Ana Buyer2026-02-01");
  await expectAccessible(page);
  expect(await ambit().cli("export", "--as", "people")).not.toContain("007");

  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText("staff.csv is imported.")).toBeVisible();
  await expect(page.getByRole("link", { name: "See the people" })).toHaveAttribute("href", "/people");
});

test("an access spreadsheet is recognised, completed and applied", async () => {
  const page = await as("sam");
  await page.goto("/exchange");
  await choose(page, "access.csv", "person,type,record,level,company\n007,Item,I1,Use,010\n007,Item,I2,View,010\n");
  await expect(page.getByLabel("The file holds")).toHaveValue("assignments");
  await expect(table(page, "Problems")).toContainText('There is no item "I2" in company 010.');
  await page.getByLabel("Add the employees, records and companies that are missing").check();
  await page.getByRole("button", { name: "Import and apply" }).click();
  await expect(page.getByText("2 changes of policy are applied.")).toBeVisible();
  expect(await ambit().cli("list", "007", "use", "erp.item")).toBe("I1");
});

test("a file beyond the size of a form arrives, and one from another site does not", async () => {
  const page = await as("sam");
  await page.goto("/exchange");
  await choose(page, "large.json", `{"ambit": 1, "companies": [{"id": "020"}]${" ".repeat(20 * 2 ** 20)}}`);
  await expect(table(page, "What would change").getByRole("row").nth(1)).toContainText("Companies1");
  const sent = await page.request.post("/exchange/import?name=a.csv", {
    data: "id\nx",
    headers: { origin: "http://elsewhere.example" },
  });
  expect(sent.status()).toBe(403);
});

test("an auditor exports, and cannot import", async () => {
  const page = await as("audrey");
  await page.goto("/exchange?as=erp.item");
  await expect(page.getByLabel("File to import")).toHaveCount(0);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "CSV", exact: true }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("\r\nI1,I1,Bolt,010,");
  const sent = await page.request.post("/exchange/import?name=a.json", {
    data: '{"ambit": 1, "companies": [{"id": "999"}]}',
    headers: { origin: ambit().url },
  });
  expect(await sent.text()).toContain('"code":"forbidden"');
});

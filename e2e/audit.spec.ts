import { readFileSync } from "node:fs";
import { COMPANY } from "../lib/audit/testing/company";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { ambit, as } = installation(COMPANY);

const statement = (page) => page.getByRole("region", { name: "Question and answer" });

test("an auditor finds a deleted record at an earlier time, and hands in who had access", async () => {
  const before = new Date(Date.now() + 1_000);
  const page = await as("audrey");
  await expect.poll(() => Date.now()).toBeGreaterThan(before.getTime());
  await ambit().load({ remove: [{ type: "erp.purchase-order", id: "PO1" }] });

  await expectAccessible(page);
  await page.getByRole("button", { name: "Who could reach a record" }).click();
  await expect(page.getByText("Choose a record or a process")).toBeVisible();
  await page.goto(`/audit/authorized-employees?at=${before.toISOString()}`);
  await pick(page, "Type", "Purchase order");
  await pick(page, "Record", "Steel");
  await page.getByRole("button", { name: "Show" }).click();
  await expect(statement(page)).toContainText("3 people had access");
  await expect(page.getByRole("row", { name: "Ana Buyer" })).toContainText("buyer: Ana Buyer");
  await expectAccessible(page);

  await page.getByRole("link", { name: "Explicitly refused" }).click();
  await expect(page.getByRole("row", { name: "Cy Refused" })).toContainText("No Permission");
  await page.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("menuitem", { name: "CSV" }).click()]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(
    /Who was explicitly refused access to purchase order PO1[^]*Cy Refused/,
  );

  await page.getByLabel("Time", { exact: true }).fill("");
  await page.getByLabel("Date", { exact: true }).fill("2001-01-01");
  await page.getByRole("button", { name: "Show" }).click();
  await expect(statement(page)).toContainText("Before history begins");

  await pick(page, "Type", "Project line");
  await expect(page.getByRole("combobox", { name: "Record" })).toHaveText("Choose…");
});

test("a date leads from home to a person's permissions, and on to all their records on paper", async () => {
  const page = await as("audrey");
  await page.addInitScript(
    () => (window.print = () => void (document.body.dataset.printed = `${document.querySelectorAll("tbody tr").length}`)),
  );
  await page.goto("/");
  await page.getByLabel("Date to audit").fill("2089-01-01");
  await page.getByRole("button", { name: "Who held which permissions" }).click();
  await expect(statement(page)).toContainText("Forecast");
  await pick(page, "People", "Ana Buyer");
  await page.getByRole("button", { name: "Show" }).click();
  await expect(statement(page)).toContainText("1 person: 1 with permissions");
  await expectAccessible(page);

  await page.getByRole("table").getByRole("link", { name: "Ana Buyer" }).first().click();
  await expect(statement(page)).toContainText("55 items.");
  await expect(page.locator("tbody tr")).toHaveCount(50);
  await page.getByRole("link", { name: "Print" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-printed", "55");
  await page.getByRole("link", { name: "Back to the table" }).click();
  await expect(page.locator("tbody tr")).toHaveCount(50);
});

test("an employee's home has their records, and the reports are closed to them", async () => {
  const page = await as("ana");
  await expect(page.getByRole("main")).toContainText("Items55");
  await expect(page.getByText("Recent changes")).toHaveCount(0);
  expect((await page.request.get("/audit/permissions-on-date/export?format=csv")).status()).toBe(403);
});

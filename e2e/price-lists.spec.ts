import { readFileSync } from "node:fs";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const admin = (id, name, organization) => ({ id, name, email: `${id}@example.com`, organization, roles: ["orgadmin"] });
const list = (id, organization, code, name) => ({
  type: "b2b.price-list",
  id,
  code,
  name,
  fields: { organization, currency: "EUR" },
});

const { ambit, as } = installation({
  organizations: [
    { id: "acme", name: "Acme Tools" },
    { id: "bolt", name: "Bolt Trading" },
    { id: "corex", name: "Corex Mining" },
  ],
  people: [admin("ann", "Ann Seller", "acme"), admin("bob", "Bob Buyer", "bolt")],
  records: [list("hidden", "acme", "SECRET", "Secret terms"), list("bolts", "bolt", "STD", "Own terms")],
  priceLines: [{ list: "hidden", item: "SECRET-ITEM", price: "777.77" }],
});

let path = "";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("main").getByRole("link", { name, exact: true });
const priceOf = (page, line) => page.getByLabel(`Price (EUR) of ${line}`, { exact: true });
const upload = (page, text) =>
  page.getByLabel("File to import").setInputFiles({ name: "prices.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

test("an orgadmin creates a list under a code that another organization has, and uploads its prices", async () => {
  const page = await as("ann");
  await page.getByRole("navigation").getByRole("link", { name: "Price lists" }).click();
  await link(page, "New price list").click();
  await page.getByLabel("Code", { exact: true }).fill("STD");
  await page.getByLabel("Name", { exact: true }).fill("Trade prices");
  await button(page, "Create price list").click();
  await expect(page.getByText("No lines yet")).toBeVisible();
  path = new URL(page.url()).pathname;

  await link(page, "Import").click();
  await upload(page, "Item;Unit;Qty;Price\nNUT;EA;1;$2,00");
  await expect(page.getByRole("table", { name: "Problems" })).toContainText('The list is in EUR, not in "$"');
  await upload(page, "Item;Unit;Qty;Price\nNUT;EA;1;2,00 €\nNUT;EA;100;1,80 €\nPUMP;EA;1;1.250,50 €");
  await button(page, "Import").click();
  await link(page, "See the prices").click();
  await expect(priceOf(page, "PUMP from 1 EA")).toHaveValue("1250.50");
});

test("she edits in the table by keyboard, and keeps her input when it is refused", async () => {
  const page = await as("ann");
  await priceOf(page, "NUT from 1 EA").fill("2,10");
  await page.keyboard.press("Enter");
  await page.keyboard.type("1.900");
  await button(page, "Add line").click();
  await page.keyboard.type("HOSE");
  await priceOf(page, "new line 1").fill("7");
  await page.keyboard.press("Control+s");
  await expect(page.getByText('"1.900" could be 1.9 or 1900')).toBeVisible();
  await expect(priceOf(page, "NUT from 100 EA")).toBeFocused();
  await expectAccessible(page);

  await priceOf(page, "NUT from 100 EA").fill("1.90");
  await ambit().cli("import", ambit().file("meanwhile.csv", "item,price\nNUT,2.05"), "--as", "prices", "--into", "acme/STD");
  await page.getByLabel("Search lines").fill("pump");
  await expect(page.getByRole("status").filter({ hasText: /^1 line$/ })).toBeVisible();
  await button(page, "Save").click();
  await expect(page.getByRole("alert").filter({ hasText: "NUT from 1 EA: It now costs 2.05 EUR." })).toBeVisible();
  await expect(priceOf(page, "NUT from 1 EA")).toHaveValue("2,10");
  await button(page, "Load the latest, keep my edits").click();
  await expect(button(page, "Discard")).toBeEnabled();
  await button(page, "Save").click();
  await expect(page.getByText("Added 1 price line; changed 2 price lines")).toBeVisible();
  await expect(page.getByRole("group", { name: "Unsaved changes" })).toHaveCount(0);
});

test("she raises the prices, activates and offers the list, and gives a discount", async () => {
  const page = await as("ann");
  await link(page, "Raise or lower").click();
  await page.getByLabel("By percent").fill("5");
  await expect(page.getByRole("table", { name: "New prices" })).toContainText("2.102.21");
  await button(page, "Save the new prices").click();
  await expect(priceOf(page, "NUT from 100 EA")).toHaveValue("2.00");
  await button(page, "Activate").click();
  await expect(page.getByText("The list is active")).toBeVisible();

  async function createFor(...codes) {
    await page.getByRole("combobox", { name: "Offered to" }).click();
    for (const code of codes) {
      await page.keyboard.type(code);
      await page.getByRole("option", { name: code }).click();
    }
    await page.keyboard.press("Escape");
  }
  await link(page, "Offer").click();
  await createFor("bolt", "corex");
  await button(page, "Save").click();
  await expect(page.getByRole("definition").filter({ hasText: "corex" })).toBeVisible();

  await page.goto("/price-adjustments/new");
  await page.getByLabel("Code", { exact: true }).fill("LOYAL");
  await page.getByLabel("Value").fill("-10");
  await createFor("bolt");
  await button(page, "Create price adjustment").click();
  await expect(page.getByText("on the lists of Acme Tools")).toBeVisible();
  await page.goto(`${path}/history?q=nut`);
  await expect(page.getByRole("row").nth(1)).toContainText("Ann SellerChangedNUT from 1 EA2.102.21");
});

test("the recipient reads the list, exports it and looks a price up", async () => {
  const page = await as("bob");
  await page.goto("/price-lists");
  await expect(page.getByRole("row", { name: /STD/ })).toHaveCount(2);
  await page
    .getByRole("row", { name: /Acme Tools/ })
    .getByRole("link", { name: "STD" })
    .click();
  await expect(page.getByText("This list belongs to Acme Tools.")).toBeVisible();
  await expect(page.getByRole("table", { name: "lines" }).getByRole("textbox")).toHaveCount(0);
  const download = page.waitForEvent("download");
  await button(page, "Export").click();
  await page.getByRole("menuitem", { name: "CSV" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("PUMP,EA,1,1313.03");

  await page.goto("/price-look-up");
  await pick(page, "Item", "NUT");
  await page.getByLabel("Quantity").fill("150");
  await button(page, "Look up").click();
  await expect(page.getByRole("table", { name: /Steps/ })).toContainText("The break from 100 EA—2.00LOYALAcme Tools−10%1.80");
  await expect(page.getByText("270.00 EUR for 150 EA")).toBeVisible();
  await expectAccessible(page);
});

test("nothing else of the seller shows through a URL, an export, a history, a picker, the palette or an import", async () => {
  const page = await as("bob");
  for (const rest of [
    "",
    "/history",
    "/edit",
    "/offer",
    "/import",
    "/reprice",
    "/export?format=csv",
    "/history/export?format=csv",
  ])
    expect([rest, (await page.request.get(`/price-lists/hidden${rest}`)).status()]).toEqual([rest, 404]);
  const open = ["", "/history", "/history/export?format=csv", "/offer"].map((rest) => path + rest);
  for (const url of [
    ...open,
    "/price-lists?cols=createdFor",
    "/price-lists/export?format=csv&cols=createdFor",
    "/price-adjustments",
  ])
    expect(await (await page.request.get(url)).text(), url).not.toMatch(/corex|secret|777\.77|Ann Seller/i);

  const input = encodeURIComponent(JSON.stringify({ as: "prices", into: "hidden" }));
  const sent = await page.request.post(`/exchange/import?name=a.csv&input=${input}`, {
    data: "item,price\nA,1",
    headers: { origin: ambit().url },
  });
  expect(await sent.text()).toContain("There is no price list");

  await page.goto("/price-adjustments/new");
  await page.getByRole("combobox", { name: "Price list" }).click();
  await expect(page.getByRole("option")).toHaveText([/Own terms/, /Trade prices/]);
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.type("terms");
  await expect(page.getByRole("option", { name: /terms/ }).filter({ hasText: /STD|SECRET/ })).toHaveText([/Own terms/]);
});

test("the seller's own save, posted by the recipient, is refused", async () => {
  const [seller, recipient] = [await as("ann"), await as("bob")];
  await seller.goto(path);
  await priceOf(seller, "HOSE from 1 EA").fill("8");
  const posted = seller.waitForRequest((request) => request.method() === "POST");
  await button(seller, "Save").click();
  const request = await posted;
  const headers = { "next-action": request.headers()["next-action"], origin: ambit().url, "content-type": "text/plain" };
  const answer = await recipient.request.post(path, { headers, data: request.postData() });
  expect(await answer.text()).toContain('"code":"forbidden"');
});

import { PERSONAS } from "../lib/sample/personas";
import { demo, expectOwnRoutesOnly } from "./support/demo";
import { expectCommandsToRun } from "./support/manual";
import { expect, expectAccessible, test } from "./support/test";

const { ambit, visitor, signInAs } = demo();

test("the demo offers its personas", async () => {
  const page = await visitor();
  await page.goto("/");
  await expect(page.getByRole("list", { name: "Personas" }).getByRole("listitem")).toHaveCount(PERSONAS.length);
  await expectAccessible(page);
});

// `npm test -- personas` does this for every persona, and looks at each page in the browser.
for (const title of ["Security administrator", "Auditor", "Organization admin"])
  test(`${title}: every route renders or refuses`, async () => void (await expectOwnRoutesOnly(await signInAs(title), title)));

test("the manual's examples on the sample print what it says", async () => {
  for (const page of ["interfaces", "shops-and-tenancy", "policy-tests"]) await expectCommandsToRun(page, ambit());
});

test("the palette finds a screen by its ERP code, and only records that the person may see", async () => {
  const [admin, buyer] = [await signInAs("Security administrator"), await signInAs("Buyer")];
  async function search(page, text) {
    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.type(text);
  }
  await search(admin, "tcsec0513m000");
  await admin.getByRole("option").click();
  await expect(admin.getByRole("heading", { level: 1 })).toHaveText("Employee Group History");
  await search(buyer, "PO-110001");
  await expect(buyer.getByRole("option", { name: "PO-110001" })).toBeVisible();
  await search(admin, "PO-110001");
  await expect(admin.getByText("Nothing matches.")).toBeVisible();
});

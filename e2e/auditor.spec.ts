import { readFileSync } from "node:fs";
import { FIRM } from "../lib/timeline/testing/firm";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { ambit, as } = installation(FIRM);

const statement = (page) => page.getByRole("region", { name: "Question and answer" });

async function exported(page, format) {
  await page.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("menuitem", { name: format }).click()]);
  return readFileSync(await download.path(), "utf8");
}

test("a row of a report is explained in one click, and a refusal says what came closest", async () => {
  const page = await as("audrey");
  await page.goto("/audit/authorized-employees?type=erp.purchase-order&record=PO1");
  await page.getByRole("row", { name: "Ben Buyer" }).getByRole("link", { name: "Explain" }).click();
  await expect(statement(page)).toContainText("Yes.");
  await expect(page.getByRole("list", { name: "What allows it" })).toContainText(/Ben Buyer.*Buyers.*BUYER version 1.*Rule 1/);

  await page.getByRole("link", { name: "Modify : not allowed" }).click();
  await expect(statement(page)).toContainText("No: nothing allows it.");
  await expect(page.getByRole("list", { name: "What came closest" })).toContainText(/Gives View, and this needs Modify.*North/);
  await expect(page.getByRole("main")).not.toContainText("987654");
  await expectAccessible(page);
  expect(await exported(page, "CSV")).toMatch(/Ben Buyer \(ben\)[^]*Revision,\d+[^]*Came close[^]*Group: Buyers/);

  await page.getByRole("link", { name: "BUYER version 1" }).first().click();
  await expect(page).toHaveURL(/\/permissions\/BUYER\?version=1/);
});

test("access that lasted a moment is found in a period, and traced to its change", async () => {
  const line = { id: "1", person: "cy", kind: "support-user", access: "full" };
  await ambit().load({ systemAdministration: [line] });
  await ambit().load({
    mode: "merge",
    systemAdministration: [{ ...line, active: false }],
    records: [{ type: "erp.purchase-order", id: "PO2", fields: { purchaseOffice: "SOUTH" } }],
  });
  const page = await as("audrey");
  await page.getByRole("link", { name: "During a Period" }).click();
  await page.getByRole("button", { name: "This year" }).click();
  await pick(page, "Type", "Purchase order");
  await pick(page, "Record", "Steel");
  await pick(page, "Action", "Modify");
  await page.getByRole("button", { name: "Show" }).click();
  await expect(page.getByRole("row", { name: "Cy Support" })).toContainText(/full access was added.*was switched off/);
  await expectAccessible(page);
  expect(await exported(page, "XLSX")).toMatch(/^PK/);

  await page.getByRole("table").getByRole("link", { name: "Cy Support" }).click();
  await expect(statement(page)).toContainText("1 gain and 1 loss");
  await expect(page.getByRole("list", { name: "Their access over time" })).toContainText("View, Print, Use");
  await expectAccessible(page);
});

test("a person's changes lead down to the records", async () => {
  const page = await as("audrey");
  await page.goto("/audit/access-changes");
  await pick(page, "Person", "Ana Buyer");
  await page.getByRole("button", { name: "Show" }).click();
  const moved = page.getByRole("row", { name: "Purchase office changed" });
  await expect(moved).toContainText(/Lost.*From North \(NORTH\) to South \(SOUTH\).*Command line/);
  await moved.getByRole("link", { name: "1 purchase order" }).click();
  await expect(page.locator("tbody tr")).toHaveText([/Lost.*PO2/]);
  expect(await exported(page, "CSV")).toMatch(/Ana Buyer \(ana\)[^]*Revisions,\d+ to \d+[^]*Lost.*PO2/);
});

/** Writes that would succeed for an administrator. Any other action is posted without input. */
const WRITES = {
  applyChanges: {},
  discardChanges: {},
  addMembers: { group: "buyers", members: ["audrey"] },
  setDisabled: { id: "ana", disabled: true },
  deleteRecords: { type: "user", ids: ["cy"] },
  saveLine: { person: "audrey", kind: "auditor", access: "full" },
};

test("every write is refused, also when it is posted to its action", async () => {
  await ambit().load({ authorizations: [{ person: "audrey", permissions: ["BUYER"] }] }, { apply: false });
  const page = await as("audrey");
  const revision = async () =>
    /Revision,(\d+)/.exec(await (await page.request.get("/audit/permissions-on-date/export?format=csv")).text())[1];
  const before = await revision();
  await page.goto("/apply");
  await expect(page.getByRole("main")).toContainText("Audrey Auditor");
  await expect(page.getByRole("main").getByRole("button", { name: /^(Apply|Discard)/ })).toHaveCount(0);

  const { node: actions } = JSON.parse(readFileSync(".next/server/server-reference-manifest.json", "utf8"));
  const codes = new Map();
  for (const [id, { exportedName, filename, workers }] of Object.entries(actions)) {
    if (filename.endsWith("/auth.ts")) continue;
    const path =
      Object.keys(workers)[0]
        .replace(/^app|\/\(console\)|\/page$/g, "")
        .replace(/\[\w+\]/g, "x") || "/";
    const headers = { "next-action": id, origin: ambit().url, "content-type": "text/plain" };
    const answer = await page.request.post(path, { headers, data: JSON.stringify([WRITES[exportedName] ?? {}]) });
    codes.set(exportedName, /"ok":false[^\n]*?"code":"([\w-]+)"/.exec(await answer.text())?.[1]);
  }
  for (const name of Object.keys(WRITES)) expect(codes.get(name), name).toBe("forbidden");
  expect([...codes.values()].filter((code) => code === "forbidden").length).toBeGreaterThan(40);
  expect(await revision()).toBe(before);
});

import { expect, expectAccessible, installation, test } from "./support/test";

const permission = (id, more = {}) => ({ id, kind: "role", process: "item", rules: [{ level: "view" }], ...more });

const { as, ambit } = installation({
  companies: [{ id: "100" }],
  people: [
    { id: "kim", name: "Kim Second", email: "kim@example.com", roles: ["security-admin"] },
    { id: "lee", name: "Lee Leaver", employee: true, to: "2020-01-31" },
    { id: "ana", name: "Ana Novak", employee: true },
  ],
  groups: [{ id: "buyers", name: "Buyers", members: ["lee", "ana"] }],
  records: [{ type: "erp.item", id: "BOLT", fields: { company: "100" } }],
  permissions: [permission("EXCEPTION", { kind: "assigned-rule" }), permission("SPARE")],
  authorizations: [{ person: "ana", permissions: ["EXCEPTION"] }],
});

const heading = (page) => page.getByRole("heading", { level: 1 }).first();

test("a finding leads from the home page to where it is mended", async () => {
  const page = await as("sam");
  await page.getByRole("link", { name: "Things that leavers still hold" }).click();
  await expect(page.getByRole("row")).toHaveText([/Where/, /Left on 2020-01-31, and is still in the group Buyers/]);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Lee Leaver" }).click();
  await expect(heading(page)).toHaveText("Buyers");
});

test("under four eyes, each administrator applies only the other's changes", async () => {
  const page = await as("sam");
  await page.goto("/parameters");
  await page.getByRole("checkbox", { name: "Four eyes" }).check();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("The parameters are saved")).toBeVisible();

  await page.goto("/exchange");
  const bundle = JSON.stringify({ ambit: 1, permissions: [permission("BY-SAM")] });
  await page.getByLabel("File to import").setInputFiles(ambit().file("own.json", bundle));
  await expect(page.getByText("policy counts once another administrator applies it")).toBeVisible();
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByRole("link", { name: "Review and apply" })).toBeVisible();
  await ambit().load({ permissions: [permission("BY-OTHERS")] }, { apply: false });

  await page.goto("/apply");
  await expect(page.getByRole("row", { name: /BY-SAM/ })).toContainText("Needs someone else");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Apply 1 change by others" }).click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Apply/ })
    .click();
  await expect(page.getByRole("row", { name: /BY-OTHERS/ })).toHaveCount(0);
  await expect(page.getByRole("button", { name: /^Apply/ })).toHaveCount(0);

  const second = await as("kim");
  await second.goto("/apply");
  await second.getByRole("button", { name: "Apply all" }).click();
  await second
    .getByRole("dialog")
    .getByRole("button", { name: /^Apply/ })
    .click();
  await expect(second.getByText("Nothing is waiting to be applied")).toBeVisible();
});

test("an auditor finds a change in the log, and checks the head that an export printed", async () => {
  const page = await as("audrey");
  await page.getByRole("link", { name: "Open the log" }).click();
  await expect(page.getByRole("row", { name: /Applied permission BY-SAM/ })).toContainText("Kim Second");
  await expectAccessible(page);
  await page.getByRole("searchbox").fill("four eyes");
  await expect(page.getByRole("row")).toHaveCount(2);
  await page
    .getByRole("row", { name: /Four eyes/ })
    .getByRole("link")
    .click();
  await expect(page.getByRole("row", { name: /Four eyes/ })).toContainText(/Off\s*On/);
  await expectAccessible(page);

  const [head] = /\d+:[\da-f]{64}/.exec(await (await page.request.get("/audit/log/export?format=csv")).text())!;
  await page.goto("/audit/log");
  await page.getByRole("link", { name: "Verify the log" }).click();
  await page.getByLabel("A head that you kept").fill(head);
  await page.getByRole("button", { name: "Check the head" }).click();
  await expect(page.getByRole("status").filter({ hasText: "The log is intact" })).toContainText("The kept head is entry");
  await expectAccessible(page);
  expect(await ambit().cli("verify", "--head", head)).toContain("The log is intact");

  const other = head.replace(/^\d+/, "2");
  await page.getByLabel("A head that you kept").fill(other);
  await page.getByRole("button", { name: "Check the head" }).click();
  await expect(page.getByRole("alert").filter({ hasText: "The first bad place is entry 2" })).toBeVisible();
  expect(await ambit().run("verify", "--head", other)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("At entry 2"),
  });
  expect(await ambit().run("verify", "--head", "2")).toMatchObject({ status: 2, stderr: expect.stringContaining("NUMBER:HASH") });
});

import { readFileSync } from "node:fs";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { ambit, as } = installation({ people: [{ id: "ana", name: "Ana Novak", email: "ana@example.com", employee: true }] });

async function confirm(page, name) {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

async function pickSeveral(page, label, texts) {
  await page.getByRole("combobox", { name: label }).click();
  for (const text of texts) {
    await page.locator("[cmdk-input]").fill(text);
    await page.getByRole("option", { name: text }).first().click();
  }
  await page.keyboard.press("Escape");
}

async function startField(page, name, holds) {
  await page.getByRole("button", { name: "Add field" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await page.getByLabel("Holds").selectOption(holds);
}

test("a key is shown once, works, shows its use, and ends when it is revoked", async () => {
  const sam = await as("sam");
  await sam.goto("/keys");
  await sam.getByRole("button", { name: "New key" }).click();
  await sam.getByLabel("Name").fill("Web shop");
  await sam.getByLabel("Last day").fill("2020-01-01");
  await sam.getByRole("button", { name: "Create key" }).click();
  await expect(sam.locator("[data-invalid]")).toContainText("2020-01-01 has already passed.");
  await expectAccessible(sam);
  await sam.getByLabel("Last day").fill("2099-12-31");
  await sam.getByRole("button", { name: "Create key" }).click();
  const key = await sam.getByRole("textbox", { name: "API key" }).inputValue();
  await confirm(sam, "Done");

  const metadata = await (await fetch(`${ambit().url}/.well-known/authzen-configuration`)).json();
  expect(metadata.policy_decision_point).toBe(ambit().url);
  const body = JSON.stringify({
    subject: { type: "user", id: "sam" },
    action: { name: "read" },
    resource: { type: "user", id: "ana" },
  });
  const ask = () =>
    fetch(metadata.access_evaluation_endpoint, { method: "POST", body, headers: { authorization: `Bearer ${key}` } });
  expect(await (await ask()).json()).toEqual({ decision: true });

  await ambit().cli("key", "create", "Nightly", "--scopes", "write", "--expires", "2098-06-30");
  await sam.reload();
  const row = sam.getByRole("row", { name: "Web shop" });
  await expect(row).toContainText(/Active.*decide.*\d\d:\d\d.*2099-12-31 23:59/);
  await expect(sam.getByRole("row", { name: "Nightly" })).toContainText(/Never.*2098-06-30 23:59/);
  expect(await sam.content()).not.toContain(key);
  await row.getByRole("checkbox").check();
  await sam.getByRole("button", { name: "Revoke" }).click();
  await confirm(sam, "Revoke");
  await expect(row).toContainText("Revoked");
  expect((await ask()).status).toBe(401);
});

test("the command line prints the served OpenAPI document, and runs policy tests with the right exit status", async () => {
  expect(JSON.parse(await ambit().cli("schema", "openapi"))).toEqual(
    await (await fetch(`${ambit().url}/api/v1/openapi.json`)).json(),
  );

  const [example, manual] = ["examples/tickets/policy.test.yaml", readFileSync("docs/policy-tests.md", "utf8")];
  expect(manual).toContain(await ambit().cli("test", example));
  ambit().file("policy.yaml", readFileSync("examples/tickets/policy.yaml"));
  const costly = ambit().file(
    "costly.yaml",
    readFileSync(example, "utf8").replace("{ team: hardware }", "{ team: hardware, cost: 1400 }"),
  );
  const { status, stdout } = await ambit().run("test", costly);
  expect(manual).toContain(stdout.replace(costly, example));
  expect(status).toBe(1);
  expect((await ambit().run("test", ambit().file("empty.yaml", "tests: []"))).status).toBe(2);
  expect(await ambit().cli("export")).not.toContain("hardware");
});

test("the manual's walk makes a type, its fields and its table, and people get its screens", async () => {
  const [sam, ana] = [await as("sam"), await as("ana")];
  await sam.goto("/types");
  await sam.getByRole("link", { name: "New record type" }).click();
  await sam.getByRole("textbox", { name: "Name" }).fill("Ticket");
  await sam.getByRole("textbox", { name: "ID", exact: true }).fill("ticket");
  await sam.getByRole("button", { name: "Create record type" }).click();

  await startField(sam, "owner", "Reference");
  await sam.getByRole("combobox", { name: "Refers to" }).click();
  await sam.getByRole("option", { name: /^Person\s*user$/ }).click();
  await sam.getByRole("checkbox", { name: "Required" }).check();
  await expectAccessible(sam);
  await confirm(sam, "Add");
  await startField(sam, "priority", "Choice from a list");
  await pickSeveral(sam, "Choices", ["low", "high"]);
  await confirm(sam, "Add");
  await expect(sam.getByRole("row", { name: "Priority" })).toContainText("low or high");

  await sam.getByRole("button", { name: "New table" }).click();
  await sam.getByRole("textbox", { name: "Name" }).fill("Tickets");
  await sam.getByRole("textbox", { name: "Code" }).fill("tickets");
  await confirm(sam, "Create table");
  await sam.getByRole("button", { name: "Add role or action" }).click();
  await sam.getByLabel("Everyone").check();
  await pickSeveral(sam, "Actions", ["Create", "Read", "Update"]);
  await sam.getByLabel("Kind of condition").selectOption("The record's");
  await pick(sam, "Record's field", "Owner");
  await sam.getByLabel("Comparison").selectOption("matches the person's");
  await pick(sam, "Compared with", "ID");
  await confirm(sam, "Add");
  await sam.getByRole("link", { name: "Review pending changes" }).click();
  await sam.getByRole("button", { name: "Apply all" }).click();
  await confirm(sam, "Apply all");

  await ana.reload();
  await ana.getByRole("link", { name: "Tickets" }).first().click();
  await ana.getByRole("link", { name: "New ticket" }).first().click();
  await ana.getByRole("textbox", { name: "Code" }).fill("T1");
  await ana.getByRole("textbox", { name: "Name" }).fill("Printer jams");
  await pick(ana, "Owner", "Ana Novak");
  await ana.getByRole("button", { name: /^Create/ }).click();
  await expect(ana.getByRole("heading", { level: 1 })).toHaveText("Printer jams");
  await ana.goto("/types");
  await expect(ana.getByRole("heading", { level: 1 })).toHaveText("No access");

  await sam.goto("/types/ticket");
  await expectAccessible(sam);
  await sam.getByRole("button", { name: "Remove Owner" }).click();
  await sam.getByRole("dialog").getByRole("button", { name: "Remove", exact: true }).click();
  await expect(sam.getByRole("dialog").getByRole("alert")).toContainText(
    /still in use.*Privilege table tickets.*record T1 .*still has a value/,
  );
  await sam.getByRole("button", { name: "Cancel" }).click();
  await sam.getByRole("link", { name: "Open the records" }).click();
  await expect(sam.getByRole("heading", { level: 1 })).toHaveText("Tickets");
  await expect(sam.getByText("Printer jams")).toBeHidden();
});

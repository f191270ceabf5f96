import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { as, ambit } = installation({
  people: [
    { id: "eva", name: "Eva Engineer", employee: true },
    { id: "rob", name: "Rob Reviewer", employee: true },
  ],
  groups: [{ id: "reviewers", name: "Reviewers", members: ["rob"] }],
});

const button = (page, name) => page.getByRole("button", { name, exact: true });
const stored = async (list) => JSON.parse(await ambit().cli("export"))[list];

async function applyAll(page) {
  await page.goto("/apply");
  await button(page, "Apply all").click();
  await button(page.getByRole("dialog"), "Apply all").click();
  await expect(page.getByText("Nothing is waiting to be applied")).toBeVisible();
}

test("a lifecycle is drawn up with a signature, a filter and a revoke entry, and counts once applied", async () => {
  const page = await as("sam");
  await page.goto("/lifecycles/new");
  await page.getByLabel("Name", { exact: true }).fill("Part");
  await button(page, "Add a state after it").click();
  await button(page, "Save lifecycle").click();
  await expect(page.getByLabel("State", { exact: true })).toHaveAccessibleDescription("Give it a name.");
  await page.getByLabel("State", { exact: true }).fill("In review");
  await button(page, "Add signature").click();
  await page.getByLabel("Signature", { exact: true }).fill("Design");
  await pick(page, "May approve", "Group Reviewers");

  await button(page, "Add entry").click();
  await pick(page.getByRole("listitem", { name: "Entry 2" }), "Who", "Group Reviewers");
  await page.getByLabel("All of Seeing: Group Reviewers").check();
  await page.getByLabel("Approve: Group Reviewers").check();
  await button(page, "Add entry").click();
  const third = page.getByRole("listitem", { name: "Entry 3" });
  await pick(third, "Who", "Every employee");
  await third.getByLabel("Revoke instead of give").check();
  await page.getByLabel("Modify: Every employee").check();
  await button(third, "Add filter").click();
  await pick(third, "Record's field", "Locked by");
  await third.getByLabel("Comparison").selectOption({ label: "is blank" });
  await expectAccessible(page);
  await button(page, "Save lifecycle").click();
  await expect(page.getByText("Sam Admin created this. It does not count yet.")).toBeVisible();
  await page.getByRole("link", { name: /In review/ }).click();
  await expect(page.getByRole("row", { name: /^Modify Change.* Yes No Revoked$/ })).toBeVisible();

  await applyAll(page);
  const [{ id, states }] = await stored("lifecycles");
  expect([id, ...states.map((state) => state.id)]).toEqual(["part", "draft", "in-review", "released"]);
  expect(states[1].signatures).toMatchObject([{ id: "design", approve: [{ group: "reviewers" }] }]);
  expect(states[1].entries.slice(1)).toEqual([
    { who: { group: "reviewers" }, accesses: ["show", "read", "approve"] },
    { who: "public", accesses: ["modify"], revoke: true, when: { field: "lockedBy", blank: true } },
  ]);
});

test("a mask and a rule offer only their own accesses, and a lapsed grant is marked", async () => {
  const page = await as("sam");
  await page.goto("/masks/new");
  await pick(page, "Person", "Rob Reviewer");
  await expect(page.getByLabel(/^(Show|Execute): /)).toHaveCount(0);
  await page.getByLabel("Delete: At most").uncheck();
  await button(page, "Save mask").click();
  await expect(page.getByRole("heading", { name: "Mask of Rob Reviewer" })).toBeVisible();

  await page.goto("/access-rules/new");
  await button(page, "Add entry").click();
  await pick(page, "Who", "Group Reviewers");
  await page.getByLabel("Read: Group Reviewers").check();
  await page.getByRole("radio", { name: "Program" }).check();
  await page.getByRole("textbox", { name: "Name" }).fill("Export BOM");
  await expect(page.getByRole("table").getByRole("checkbox")).toHaveCount(1);
  await page.getByLabel("Execute: Group Reviewers").check();
  await button(page, "Save rule").click();
  await expect(page.getByRole("heading", { name: "Program Export BOM" })).toBeVisible();
  await applyAll(page);
  expect(await stored("accessRules")).toEqual([
    { on: "program", name: "Export BOM", entries: [{ who: { group: "reviewers" }, accesses: ["execute"] }] },
  ]);

  await ambit().load({
    records: [{ type: "plm.object", id: "P1", name: "Bracket", fields: { lifecycle: "part", state: "draft", owner: "eva" } }],
    grants: [{ id: "g", record: "P1", grantor: "eva", grantee: { person: "rob" }, accesses: ["show", "read"] }],
  });
  await page.goto("/grants");
  await expect(page.getByRole("row", { name: /Bracket.*Lapsed Eva Engineer does not have Grant/ })).toBeVisible();
  await page.goto("/lifecycles/part/edit");
  await expect(button(page, "Remove state")).toBeDisabled();
});

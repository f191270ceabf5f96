import { designOffice } from "../lib/objects/testing/design-office";
import { expect, expectAccessible, installation, pick, test } from "./support/test";

const { as, ambit } = installation(designOffice);

const heading = (page) => page.getByRole("heading", { level: 1 });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const currentState = (page) => page.getByRole("list", { name: "States" }).locator("[aria-current]");

test("a part goes from draft to released, with a grant and a signature", async () => {
  const [ana, gus, max] = [await as("ana"), await as("gus"), await as("max")];
  await ana
    .getByRole("main")
    .getByRole("link", { name: /Objects/ })
    .click();
  await ana.getByRole("link", { name: "New object" }).click();
  await ana.getByRole("textbox", { name: "Name" }).fill("Hinge");
  await ana.getByLabel("Lifecycle").selectOption("Part");
  await ana.getByLabel("Project").fill("Zephyr");
  await button(ana, "Create object").click();
  await expect(ana.getByText("This is required.")).toBeVisible();
  await pick(ana, "Type", "Fitting");
  await button(ana, "Create object").click();
  await expect(heading(ana)).toHaveText("Hinge A");
  await expect(currentState(ana)).toHaveText("Draft");
  const url = ana.url();

  expect((await gus.goto(url)).status()).toBe(404);
  await ana.reload(); // A fading toast would fail the scan for contrast.
  await button(ana, "Grant").click();
  await pick(ana, /^To/, "Gus Guest");
  await expect(ana.getByRole("checkbox", { name: /^Grant/ })).toHaveCount(0);
  await expectAccessible(ana);
  await button(ana.getByRole("dialog"), "Grant").click();
  await expect(ana.getByRole("row", { name: /Gus Guest/ })).toContainText("In effect");
  await gus.goto(url);
  await expect(gus.getByRole("list", { name: "Seeing" })).toContainText("Granted by Ana Designer.");
  await expect(gus.getByRole("list", { name: "Content" })).toContainText(
    "In this state owners have Modify, and you are not one.",
  );

  await max.goto(url);
  await expect(max.getByText("but not read it")).toBeVisible();
  expect(await max.content()).not.toMatch(/Zephyr|Ana Designer/);

  await button(ana, "More").click();
  await ana.getByRole("menuitem", { name: "Schedule" }).click();
  await ana.getByLabel("Released").fill("2031-05-01");
  await button(ana, "Schedule").click();
  await expect(ana.getByText("Planned for 2031-05-01")).toBeVisible();
  await button(ana, "Promote to Review").click();
  await expect(ana.getByRole("list", { name: "Progress" })).toContainText("The signature Release is missing.");
  await expect(ana.getByRole("row", { name: /Gus Guest/ })).toContainText("Lapsed");

  await max.reload();
  await expectAccessible(max);
  await button(max, "Approve Release").click();
  await expect(max.getByRole("row", { name: /^Release.*Approved/ })).toContainText("Max Manager");
  await ana.reload();
  await button(max, "Promote to Released").click();
  await expect(currentState(max)).toContainText("Released");
  await button(ana, "Promote to Released").click();
  await expect(ana.getByText("Someone else has just moved Hinge A to Released")).toBeVisible();
  await expect(currentState(ana)).toContainText("Released");

  await ana.getByRole("link", { name: "History" }).click();
  await expect(ana.getByRole("row", { name: /Max Manager.*Promote.*Review Released/ })).toBeVisible();
});

test("a hidden object cannot be told from a missing one", async () => {
  const gus = await as("gus");
  async function answerTo(path, id) {
    const response = await gus.request.get(path.replace("ID", id));
    // Scripts carry a nonce, and stream in whatever order their parts are ready.
    const text = (await response.text()).replace(/<script.*?<\/script>|nonce="[^"]*"/gs, "").replaceAll(id, "ID");
    return { status: response.status(), text };
  }
  for (const path of ["/objects/ID", "/objects/ID/history", "/objects/ID/history/export?format=csv"]) {
    const hidden = await answerTo(path, "secret");
    expect(hidden.status).toBe(404);
    expect(hidden).toEqual(await answerTo(path, "absent"));
  }
  await gus.goto("/objects/absent");
  const missing = await gus.getByRole("main").innerText();
  await gus.goto("/objects/secret");
  await expect(gus.getByRole("main")).toHaveText(missing, { useInnerText: true });
  expect(await gus.content()).not.toContain("Prototype");

  await gus.goto("/objects");
  await expect(gus.getByRole("table").getByRole("link")).toHaveText(["Axle", "Bolt", "Hinge"]);
  await expectAccessible(gus);
});

test("a host application takes the lock for its user", async () => {
  const key = (await ambit().cli("key", "create", "cad", "--scopes", "decide,records")).split("\n").at(-1);
  const ana = await as("ana");
  const data = {
    subject: { type: "user", id: "eli" },
    action: { name: "edit-file" },
    resource: { type: "plm.object", id: "bracket" },
  };
  const response = await ana.request.post("/api/v1/lock", { data, headers: { Authorization: `Bearer ${key}` } });
  expect(await response.json()).toEqual({ decision: true });
  await ana.goto("/objects/bracket");
  await expect(ana.getByRole("list", { name: "Files and locks" })).toContainText("Eli Engineer holds the lock.");
});

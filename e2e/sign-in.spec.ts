import { Ambit, PASSWORD } from "./support/ambit";
import { expect, expectAccessible, installation, test } from "./support/test";

const ana = { id: "ana", name: "Ana Buyer", email: "Ana@example.com", employee: true };
const { ambit, as, visitor } = installation({ people: [ana, { id: "ben", name: "Ben", email: "ben@example.com" }] });

async function signIn(page, email, password, from = "/sign-in") {
  await page.goto(from);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

const heading = (page) => page.getByRole("heading", { level: 1 });

test("a new installation prints a link that makes its first administrator, once", async ({ page }) => {
  const fresh = new Ambit();
  try {
    await fresh.start();
    await expect.poll(() => fresh.output).toMatch(/\/welcome\/\S+\n/);
    const link = /http\S+\/welcome\/\S+/.exec(fresh.output)[0];
    await page.goto(fresh.url);
    await expect(page.getByText("Ambit has no administrator yet")).toBeVisible();
    await expect(page.getByRole("list", { name: "Personas" })).toHaveCount(0);

    await page.goto(link);
    await expectAccessible(page);
    await page.getByLabel("Your name").fill("First Admin");
    await page.getByLabel("Email").fill("first@example.com");
    await page.getByLabel("New password").fill("short");
    await page.getByRole("button", { name: "Set up" }).click();
    await expect(page.getByText("Use at least 12 characters.")).toBeVisible();
    await page.getByLabel("New password").fill(PASSWORD);
    await page.getByRole("button", { name: "Set up" }).click();
    await expect(page.getByRole("navigation").getByRole("link", { name: "Permissions", exact: true })).toBeVisible();

    await page.goto(link);
    await expect(heading(page)).toHaveText("This link no longer works");
    expect(await fresh.stop("SIGINT")).toBe(0);
    await fresh.start();
    await page.goto(`${fresh.url}/account`);
    await expect(heading(page)).toHaveText("Your account");
    expect(fresh.output).not.toContain("/welcome/");
  } finally {
    await fresh.remove();
  }
});

test("signing in leads back to the page that was asked for, and never elsewhere", async () => {
  await as("ana");
  const page = await visitor();
  await signIn(page, "ana@example.com", "not the password", "/account");
  await expect(page.getByText("The email address or the password is wrong")).toBeVisible();
  await expectAccessible(page);
  await signIn(page, "ANA@example.com", PASSWORD, "/account");
  await expect(heading(page)).toHaveText("Your account");
  await page.goto("/sign-in?next=//127.0.0.1:1/");
  await expect(page).toHaveURL(`${ambit().url}/`);
});

test("a change of password keeps this browser signed in, and ends every other", async () => {
  const [page, other] = [await as("ana"), await visitor()];
  await signIn(other, ana.email, PASSWORD, "/account");
  await expect(heading(other)).toHaveText("Your account");

  await page.goto("/account");
  await page.getByLabel("Current password").fill("not the password");
  await page.getByLabel("New password").fill("another long passphrase");
  await page.getByRole("button", { name: "Change password" }).click();
  await expect(page.getByText("This is not your current password.")).toBeVisible();
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByRole("button", { name: "Change password" }).click();
  await expect(page.getByText("Your password is changed")).toBeVisible();
  await expect(heading(page)).toHaveText("Your account");

  await other.reload();
  await expect(heading(other)).toHaveText("Sign in");
});

test("a new role and being disabled both count on the next request", async () => {
  const page = await as("ana");
  const audit = page.getByRole("navigation").getByRole("link", { name: "Permissions on Date" });
  await page.goto("/account");
  await expect(audit).toHaveCount(0);
  await ambit().load({ people: [{ ...ana, roles: ["auditor"] }] });
  await page.reload();
  await expect(audit).toBeVisible();
  await ambit().load({ people: [{ ...ana, disabled: true }] });
  await page.reload();
  await expect(heading(page)).toHaveText("Sign in");
});

test("signing out ends the session, even for a copy of its cookie", async () => {
  const [page, copy] = [await as("ben"), await visitor()];
  await copy.context().addCookies(await page.context().cookies());
  await copy.goto("/account");
  await expect(heading(copy)).toHaveText("Your account");
  await page.getByRole("button", { name: /Ben/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(heading(page)).toHaveText("Sign in");
  await copy.reload();
  await expect(heading(copy)).toHaveText("Sign in");
});

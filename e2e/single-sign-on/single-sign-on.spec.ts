import { Ambit, PASSWORD } from "../support/ambit";
import { expect, expectAccessible, test } from "../support/test";
import { startProvider } from "./provider";
import { startTlsProxy } from "./tls-proxy";

const verified = (name) => ({ email: `${name}@example.com`, email_verified: true });
const accounts = {
  "sam-1": verified("sam"),
  "ana-1": verified("ANA"),
  "ana-2": verified("ana"),
  "ben-1": { email: "ben@example.com", email_verified: false },
  "dora-1": verified("dora"),
  stranger: verified("stranger"),
};
const person = (name, more = {}) => ({ id: name.toLowerCase(), name, email: `${name.toLowerCase()}@example.com`, ...more });
const people = [
  person("Sam", { employee: true, roles: ["security-admin"] }),
  person("Ana"),
  person("Ben"),
  person("Dora", { disabled: true }),
];

const LABEL = "Continue with Example";
const NO_ACCESS = "That account cannot sign in to Ambit";
const SECURITY_HEADERS = {
  "content-security-policy": expect.stringContaining("frame-ancestors 'none'"),
  "strict-transport-security": "max-age=31536000",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "same-origin",
};

let provider, proxy, ambit: Ambit, open, sam, ana;
const errors: string[] = [];
const contexts = [];

test.describe.configure({ mode: "serial" });
test.beforeAll(async ({ browser }) => {
  test.setTimeout(300_000);
  provider = await startProvider(accounts);
  ambit = new Ambit({ ...provider.settings, OIDC_LABEL: LABEL, AMBIT_TRUSTED_PROXIES: "127.0.0.1" });
  proxy = await startTlsProxy(ambit.folder, () => ambit.url);
  ambit.settings.AMBIT_URL = proxy.url;
  await ambit.load({ people });
  await ambit.start();
  provider.register(proxy.url, ambit.url);
  open = async (options = {}) => {
    contexts.push(await browser.newContext({ baseURL: proxy.url, ignoreHTTPSErrors: true, ...options }));
    const page = await contexts.at(-1).newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => message.type() === "error" && !/status of 404/.test(message.text()) && errors.push(message.text()),
    );
    return page;
  };
});
test.afterEach(() => expect(errors.splice(0)).toEqual([]));
test.afterAll(async () => {
  for (const context of contexts) await context.close();
  await ambit.remove();
  proxy.close();
  provider.close();
});

const heading = (page) => page.getByRole("heading", { level: 1 });
const alert = (page) => page.getByRole("main").getByRole("alert");

/** A button does nothing until the page has hydrated. */
const hydrated = (page) => expect.poll(() => page.evaluate(() => "__webpack_nonce__" in globalThis)).toBe(true);

async function signOn(page, account, button = LABEL) {
  await hydrated(page);
  await page.getByRole("button", { name: button }).click();
  await page.getByLabel("Account", { exact: true }).fill(account);
  const atProvider = page.url();
  await page.getByRole("button", { name: "Continue", exact: true }).click();
  await page.waitForURL((url) => url.hostname !== new URL(atProvider).hostname);
}

async function signOnAfresh(page, account, from = "/account") {
  await page.context().clearCookies();
  await page.goto(from);
  await signOn(page, account);
}

test("behind a TLS proxy, a link signs in by an action that redirects, with secure cookies and HSTS", async () => {
  sam = await open();
  const response = await sam.goto(await ambit.cli("admin", "link", "sam"));
  expect(response.headers()).toMatchObject(SECURITY_HEADERS);
  await sam.getByLabel("New password").fill(PASSWORD);
  await sam.getByRole("button", { name: "Set password" }).click();
  await sam.waitForURL(`${proxy.url}/`);
  await sam.getByRole("button", { name: /Sam/ }).click();
  await sam.getByRole("menuitem", { name: "Sign out" }).click();
  await sam.waitForURL(`${proxy.url}/sign-in`);
  expect((await sam.context().cookies()).filter(({ name }) => name.includes("session"))).toEqual([]);

  await sam.getByText("Sign in with a password").click();
  await sam.getByLabel("Email").fill("sam@example.com");
  await sam.getByLabel("Password").fill(PASSWORD);
  await sam.getByRole("button", { name: "Sign in" }).click();
  await sam.waitForURL(`${proxy.url}/`);
  const cookies = await sam.context().cookies();
  expect(cookies.map(({ name }) => name)).toContain("__Host-authjs.session-token");
  for (const cookie of cookies) expect(cookie).toMatchObject({ secure: true, httpOnly: true, sameSite: "Lax" });
});

test("decisions, assets and errors carry the security headers too", async () => {
  const decision = await sam.request.post("/access/v1/evaluation", { data: {} });
  expect(decision.headers()).toMatchObject({
    ...SECURITY_HEADERS,
    "content-security-policy": expect.stringContaining("default-src 'none'"),
  });
  const script = await sam.locator("script[src]").first().getAttribute("src");
  for (const path of [script, "/icon.svg", "/api/health", "/_next/static/nothing.js", "/people/", "/%"])
    expect((await sam.request.get(path, { maxRedirects: 0 })).headers(), path).toMatchObject(SECURITY_HEADERS);
  const metadata = await (await sam.request.get("/.well-known/authzen-configuration")).json();
  expect(metadata.access_evaluation_endpoint).toBe(`${proxy.url}/access/v1/evaluation`);
});

test("a script or a style that is slipped into a page does not run, and the page's own do", async () => {
  const slipped = `<script>window.ran = 1</script><img src="data:," onerror="window.ran = 2"><style>h1 { display: none }</style>`;
  await sam.route("**/nothing-here", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace("<main", `${slipped}<main`) });
  });
  await sam.goto("/nothing-here");
  await hydrated(sam);
  await expect(heading(sam)).toBeVisible();
  expect(await sam.evaluate(() => globalThis.ran)).toBeUndefined();
  await expect.poll(() => errors.length).toBeGreaterThanOrEqual(3);
  for (const error of errors.splice(0)) expect(error).toContain("Content Security Policy");
  await sam.unrouteAll();
});

test("a verified address signs in, by PKCE, state and nonce, and leads back to the page that was asked for", async () => {
  ana = await open();
  const [asked, answered] = [ana.waitForRequest(/\/auth\?/), ana.waitForRequest(/\/callback\/oidc\?/)];
  await signOnAfresh(ana, "ana-1", "/account?from=a+mail");
  await expect(ana).toHaveURL(`${proxy.url}/account?from=a+mail`);
  await expect(heading(ana)).toHaveText("Your account");
  expect(Object.fromEntries(new URL((await asked).url()).searchParams)).toMatchObject({
    code_challenge_method: "S256",
    state: expect.stringMatching(/.{20}/),
    nonce: expect.stringMatching(/.{20}/),
  });
  const names = (await ana.context().cookies(proxy.url)).map(({ name }) => name);
  expect(names.sort()).toEqual(["__Host-authjs.callback-url", "__Host-authjs.session-token"]);

  await ana.context().clearCookies();
  await ana.goto((await answered).url());
  await expect(alert(ana)).toContainText("The sign-in did not complete");
});

test("an unverified, unknown, disabled or second account is refused, and only the audit log says which", async () => {
  const page = await open({ extraHTTPHeaders: { "X-Forwarded-For": "192.0.2.7" } });
  await signOnAfresh(page, "");
  await expect(alert(page)).toContainText("You were not signed in");
  await signOn(page, "ben-1");
  await expect(alert(page)).toContainText("Your email address is not verified");
  for (const account of ["stranger", "dora-1", "ana-2"]) {
    await signOn(page, account, "Use another account");
    await expect(page).toHaveURL(`${proxy.url}/sign-in?refused=no-access&next=%2Faccount`);
    await expect(alert(page)).toContainText(NO_ACCESS);
  }
  await expectAccessible(page);
  await page.screenshot({ path: "/tmp/sso-1.png" }); //TMP

  await sam.goto("/audit/log");
  for (const entry of [
    "Bound Ana to the single sign-on account of ANA@example.com",
    "Signed in with single sign-on",
    "as ben@example.com was refused: the provider gave no verified email address",
    "as stranger@example.com was refused: nobody has that email address",
    "as Dora was refused: they are disabled",
  ])
    await expect(sam.getByRole("table")).toContainText(entry);
  await expect(sam.getByRole("row", { name: /as Ana was refused: they are bound to another account/ })).toContainText(
    "192.0.2.7",
  );
  await sam.screenshot({ path: "/tmp/sso-2.png" }); //TMP
});

test("a binding outlasts a change of address, without a proxy too, until an administrator removes it", async () => {
  accounts["ana-1"] = verified("ana.married");
  await signOnAfresh(ana, "ana-1", `${ambit.url}/account`);
  await expect(heading(ana)).toHaveText("Your account");

  await sam.goto("/people/ana");
  await expect(sam.getByText("ana-1", { exact: true })).toBeVisible();
  await hydrated(sam);
  await sam.screenshot({ path: "/tmp/sso-3.png" }); //TMP
  await sam.getByRole("button", { name: "Remove binding" }).click();
  await expect(sam.locator("body")).toHaveCSS("overflow", "hidden");
  await sam.getByRole("dialog").getByRole("button", { name: "Remove binding" }).click();
  await expect(sam.getByText("Has not used single sign-on yet")).toBeVisible();
  await ana.reload();
  await expect(heading(ana)).toHaveText("Sign in");
  await signOnAfresh(ana, "ana-2");
  await expect(heading(ana)).toHaveText("Your account");
});

test("with passwords off, the provider is the only way in, and the command line still recovers an administrator", async () => {
  const invitation = await ambit.cli("admin", "link", "ben");
  await ambit.stop();
  expect(ambit.output).not.toContain(provider.settings.OIDC_CLIENT_SECRET);
  ambit.settings.AMBIT_PASSWORDS = "off";
  await ambit.start();
  await expect.poll(() => ambit.output).toMatch(/\/welcome\/[\w-]{43}\n/);

  await sam.context().clearCookies();
  await sam.goto(invitation);
  await expect(sam.getByText("Passwords are switched off here")).toBeVisible();
  await sam.goto(/https\S+\/welcome\/[\w-]{43}/.exec(ambit.output)[0]);
  await sam.getByLabel("Your name").fill("Sam");
  await sam.getByLabel("Email").fill("sam@example.com");
  await sam.screenshot({ path: "/tmp/sso-4.png" }); //TMP
  await sam.getByRole("button", { name: "Set up" }).click();
  await expect(heading(sam)).toHaveText("Sign in");
  await expect(sam.getByRole("main")).not.toContainText(/password/i);
  await sam.screenshot({ path: "/tmp/sso-5.png" }); //TMP
  await signOn(sam, "sam-1");
  await sam.goto("/people/ben");
  await expect(sam.getByText("passwords are switched off")).toBeVisible();
  await expect(sam.getByRole("button", { name: /Invite|Reset password/ })).toHaveCount(0);
  await sam.screenshot({ path: "/tmp/sso-6.png" }); //TMP

  accounts["sam-2"] = verified("sam");
  await signOnAfresh(sam, "sam-2", await ambit.cli("admin", "create", "sam@example.com"));
  await expect(sam.getByRole("navigation").getByRole("link", { name: "Permissions", exact: true })).toBeVisible();

  provider.close();
  await sam.context().clearCookies();
  await sam.goto("/sign-in");
  await hydrated(sam);
  await sam.getByRole("button", { name: LABEL }).click();
  await expect(alert(sam)).toContainText("The sign-in provider cannot be reached");
  console.log(
    ambit.output
      .split("\n")
      .filter((l) => !l.includes('"Request"'))
      .join("\n"),
  ); //TMP
});

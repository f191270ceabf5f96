import { once } from "node:events";
import { request as send } from "node:http";
import { text } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { zipSync } from "fflate";
import { FORM_TOO_LARGE, LIMITS, MEGABYTE } from "@/lib/limits";
import { Ambit, PASSWORD } from "./support/ambit";
import { expect, test } from "./support/test";

// One server takes all of it, and would end if any input cost more than this.
const ambit = new Ambit({ NODE_OPTIONS: "--max-old-space-size=320" });
let key: string;
let page: Page;

const ORDER = "erp.purchase-order";
const order = (id: string) => ({ type: ORDER, id, fields: { company: "100", orderType: id } });
const question = (id = "V7") => ({
  subject: { type: "user", id: "ana" },
  action: { name: "view" },
  resource: { type: ORDER, id },
});

test.describe.configure({ mode: "serial" });
test.beforeAll(async ({ browser }) => {
  test.setTimeout(300_000);
  await ambit.start();
  await ambit.load({
    companies: [{ id: "100" }],
    people: [
      { id: "sam", email: "sam@example.com", employee: true, roles: ["security-admin"] },
      { id: "ana", employee: true },
    ],
    records: ["V7", "V99999", "V100000"].map(order),
  });
  key = await ambit.cli("key", "create", "ERP", "--scopes", "decide,audit,records,directory,policy");
  page = await browser.newPage({ baseURL: ambit.url });
  await ambit.signIn(page, "sam");
});
test.afterEach(async () => expect(await post("/access/v1/evaluation", question())).toMatchObject({ status: 200 }));
test.afterAll(async () => {
  await page?.close();
  await ambit.remove();
});

async function post(path: string, body: unknown, type = "application/json") {
  const response = await fetch(ambit.url + path, {
    method: "POST",
    headers: { authorization: `Bearer ${key}`, "content-type": type },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

const asSam = async () => ({
  origin: ambit.url,
  cookie: (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; "),
});

/** Sends a body that never ends, until the server answers. */
async function postEndlessly(path: string, headers: object) {
  const request = send(ambit.url + path, { method: "POST", headers: { authorization: `Bearer ${key}`, ...headers } });
  const write = () => request.write(Buffer.alloc(MEGABYTE, " "));
  request.on("drain", write);
  write();
  const [response] = await once(request, "response");
  request.off("drain", write);
  const answer = { status: response.statusCode, text: await text(response) };
  request.on("error", () => {}).destroy();
  return answer;
}

const refused = (status: number, words: string) => ({ status, message: expect.stringContaining(words) });
const nested = (depth: number) => `${'{"not":'.repeat(depth)}true${"}".repeat(depth)}`;

test("a body past its limit is refused before it ends, whether or not it states a length", async () => {
  const session = await asSam();
  for (const [path, words, headers] of [
    ["/access/v1/evaluation", "16 MB at most"],
    ["/api/v1/plan", "16 MB at most"],
    ["/api/v1/lock", "16 MB at most"],
    ["/api/v1/import", "64 MB at most"],
    ["/exchange/import?name=a.csv", "256 MB at most", session],
    ["/sign-in", FORM_TOO_LARGE, { "next-action": "0".repeat(42) }],
  ] as const)
    for (const length of [{}, { "content-length": 2 ** 33 }])
      expect(await postEndlessly(path, { ...headers, ...length }), path).toEqual({
        status: 413,
        text: expect.stringContaining(words),
      });
});

test("a question past a limit is refused, both ahead of the router and behind it", async () => {
  const batchOf = (size: number, more = {}) => ({ ...question(), ...more, evaluations: Array(size).fill({}) });
  for (const padding of ["", " ".repeat(MEGABYTE)]) {
    const ask = (body: unknown) =>
      post("/access/v1/evaluations", (typeof body === "string" ? body : JSON.stringify(body)) + padding);
    expect((await ask(batchOf(LIMITS.batch))).evaluations).toHaveLength(LIMITS.batch);
    expect(await ask(batchOf(LIMITS.batch + 1))).toMatchObject(refused(413, "10,000 evaluations"));
    expect(await ask(batchOf(LIMITS.batch, { context: { note: "x".repeat(9_000) } }))).toMatchObject(refused(413, "defaults"));
    expect(await ask(`{"context":${nested(20_000)}}`)).toMatchObject(refused(400, "200 levels"));
  }
  expect(await post("/access/v1/evaluations", `{"evaluations":[${"{},".repeat(5_000_000)}{}]}`)).toMatchObject(
    refused(413, "2,000,000 values"),
  );
});

test("a bundle past a limit is refused, and nothing of it is stored", async () => {
  const before = await ambit.cli("export");
  const load = (rest: string) => post("/api/v1/import?apply=true", `{"ambit":1,"companies":[{"id":"200"}],${rest}}`);
  expect(await load(`"records":[${"{},".repeat(LIMITS.documentValues)}{}]`)).toMatchObject(refused(413, "10,000,000 values"));
  expect(await load(`"scopes":[{"id":"a","when":${nested(150)}}]`)).toMatchObject(refused(400, "100 levels"));
  expect(await load(`"scopes":[{"id":"a","when":${nested(100_000)}}]`)).toMatchObject(refused(400, "200 levels"));
  const doubling = Array.from({ length: 40 }, (_, n) => ({ id: `s${n}`, when: n ? { all: [`s${n - 1}`, `s${n - 1}`] } : true }));
  expect(JSON.stringify(await load(`"scopes":${JSON.stringify(doubling)}`))).toContain("20,000 parts");
  const broken = await load(`"records":[${"{},".repeat(500_000)}{}]`);
  expect(broken).toMatchObject({ status: 400, problems: { length: LIMITS.problemsListed } });

  const yaml = (lines: string[]) => post("/api/v1/import", ["ambit: 1", ...lines].join("\n"), "application/yaml");
  const tenfold = Array.from({ length: 12 }, (_, n) => `k${n}: &k${n} [${(n ? `*k${n - 1},` : "x,").repeat(10)}]`);
  expect(await yaml(tenfold)).toMatchObject(refused(413, "aliases"));
  expect(await yaml(["a: &a x", `b: [${"*a,".repeat(LIMITS.yamlAliases + 1)}]`])).toMatchObject(refused(400, "10,000 aliases"));
  expect(await ambit.cli("export")).toBe(before);
});

test("a table past a limit is refused", async () => {
  async function upload(name: string, body: string | Uint8Array<ArrayBuffer>) {
    const address = `${ambit.url}/exchange/import?${new URLSearchParams({ name, input: '{"as":"companies"}' })}`;
    const lines = await (await fetch(address, { method: "POST", headers: await asSam(), body })).text();
    return JSON.parse(lines.trim().split("\n").at(-1)!);
  }
  const tooLarge = (words: string) => ({ code: "too-large", message: expect.stringContaining(words) });
  expect(await upload("a.csv", `id\n${"a\n".repeat(LIMITS.rows + 1)}`)).toMatchObject(tooLarge("1,048,576 rows"));
  expect(await upload("a.csv", `id${",a".repeat(LIMITS.columns)}\n1`)).toMatchObject(tooLarge("16,384 columns"));

  const workbookOf = (declaredSize: number) => {
    const zip = Buffer.from(zipSync({ "xl/workbook.xml": Buffer.alloc(MEGABYTE, " ") }));
    zip.writeUInt32LE(declaredSize, zip.indexOf("PK\x01\x02", 0, "latin1") + 24);
    return zip;
  };
  expect(await upload("a.xlsx", workbookOf(LIMITS.unzippedBytes + 1))).toMatchObject(tooLarge("unpacks to more than 256 MB"));
  expect(await upload("a.xlsx", workbookOf(100))).toMatchObject({ code: "invalid", message: expect.stringContaining("damaged") });
});

test("a rule with 100,000 values is imported, applied, decided, explained, shown and edited", async () => {
  const rules = [{ attribute: "orderType", values: Array.from({ length: 100_000 }, (_, n) => `V${n}`), level: "view" }];
  const permissions = [{ id: "MANY", kind: "role", process: "procurement", documents: [ORDER], rules }];
  const bundle = { ambit: 1, permissions, authorizations: [{ person: "ana", permissions: ["MANY"] }] };
  expect(await post("/api/v1/import", bundle)).toMatchObject({ status: 200 });
  await page.goto("/apply");
  await expect(page.getByRole("main")).toContainText("MANY");
  expect(await post("/api/v1/apply", {})).toMatchObject({ status: 200 });

  expect(await post("/access/v1/evaluation", question("V100000"))).toMatchObject({ decision: false });
  const explained = await post("/access/v1/evaluation", { ...question("V99999"), context: { explain: true } });
  expect(explained.decision).toBe(true);
  expect(JSON.stringify(explained.context)).toContain("MANY");
  expect(JSON.stringify(explained.context).length).toBeLessThan(10_000);
  expect((await post("/access/v1/search/resource", question())).results.map(({ id }) => id)).toEqual(["V7", "V99999"]);

  await page.goto("/permissions/MANY");
  await expect(page.getByRole("list", { name: "Permission Rules" })).toContainText("2 of 3 records");
  await page.getByRole("button", { name: "New version", exact: true }).click();
  await page.getByRole("listitem", { name: "Rule 1", exact: true }).getByLabel("Level").selectOption("Use");
  await page.getByRole("button", { name: "Save permission" }).click();
  await page.waitForURL("**/permissions/MANY?version=2");
  await expect(page.getByRole("list", { name: "Permission Rules" })).toContainText(/Use purchase orders.*99,99\d/);
});

test("a form past its limit says so, and wrong passwords shut out the right one", async ({ page: visitor }) => {
  await visitor.goto(`${ambit.url}/sign-in`);
  await visitor.getByLabel("Email").fill("sam@example.com");
  async function signIn(password: string) {
    await visitor.getByLabel("Password").fill(password);
    const answered = visitor.waitForResponse((response) => response.request().method() === "POST");
    await visitor.getByRole("button", { name: "Sign in", exact: true }).click();
    await answered;
  }
  await visitor.route("**/sign-in", (route) => route.continue({ postData: " ".repeat(LIMITS.formBytes + 1) }), { times: 1 });
  await signIn(PASSWORD);
  await expect(visitor.getByText(FORM_TOO_LARGE)).toBeVisible();

  for (let attempt = 0; attempt < LIMITS.signInsToAccountFromAddress; attempt++) await signIn("not the password");
  await signIn(PASSWORD);
  await expect(visitor.getByText("too many wrong attempts: the limit is 5")).toBeVisible();
});

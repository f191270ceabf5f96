import { afterAll, describe, expect, test, vi } from "vitest";
import { createKey, revokeKey } from "@/lib/keys/manage-keys";
import { closeStore, servedStore } from "@/lib/store/store";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
vi.stubEnv("DATABASE_URL", ambit.url);
afterAll(() => closeStore(servedStore()));

const ITEMS = ["I1", "I2", "I3", "I4", "I5"];
await ambit.load({
  people: [
    { id: "ana", employee: true },
    { id: "ben", employee: true },
  ],
  records: [...ITEMS, "GOLD"].map((id) => ({
    type: "erp.item",
    id,
    fields: { company: "300", productType: id === "GOLD" ? "METAL" : "BOLT" },
  })),
  permissions: [
    { id: "BOLTS", kind: "role", process: "item", rules: [{ attribute: "productType", values: ["BOLT"], level: "view" }] },
  ],
  authorizations: [{ person: "ana", permissions: ["BOLTS"] }],
});

const keyWith = async (name, ...scopes) => (await createKey(ambit.operator, { name, scopes })).key;
const [decide, full] = [await keyWith("decide", "decide"), await keyWith("full", "decide", "audit", "write")];

const ROUTES = import.meta.glob("../../app/{api,access}/**/route.ts");

async function post(path, body, key = full, headers = {}) {
  const { POST } = await ROUTES[`../../app${path}/route.ts`]();
  const sent = typeof body === "string" ? body : JSON.stringify(body);
  const response = await POST(
    new Request(`http://localhost${path}`, {
      method: "POST",
      body: sent,
      headers: { authorization: `Bearer ${key}`, ...headers },
    }),
  );
  return { status: response.status, headers: response.headers, body: await response.json() };
}

const item = (id, properties?) => ({ type: "erp.item", id, properties });
const ASK = { subject: { type: "user", id: "ana" }, action: { name: "view" }, resource: item("I1") };
const evaluate = (more, key?, headers?) => post("/access/v1/evaluation", { ...ASK, ...more }, key, headers);

describe("keys", () => {
  test("a bad or revoked one gets 401, and a missing scope 403", async () => {
    const brief = await keyWith("brief", "decide");
    expect((await evaluate({}, brief)).status).toBe(200);
    await revokeKey(ambit.operator, { key: "brief" });
    for (const key of [brief, "ambit_wrong", ""]) expect((await evaluate({}, key)).status).toBe(401);
    expect((await evaluate({}, await keyWith("writer", "write"))).status).toBe(403);
    expect((await post("/api/v1/apply", {}, decide)).status).toBe(403);
  });

  test("the past and the reasons need the scope audit, wherever they are asked for", async () => {
    for (const context of [{ at: "2026-03-03" }, { explain: true }]) {
      for (const path of ["evaluation", "search/subject", "search/resource", "search/action"]) {
        expect((await post(`/access/v1/${path}`, { ...ASK, context }, decide)).status).toBe(403);
      }
      expect((await post("/access/v1/evaluations", { ...ASK, evaluations: [{}, { context }] }, decide)).status).toBe(403);
    }
  });
});

describe("an evaluation", () => {
  test("is a bare decision, ignores unknown keys, and returns the request's id", async () => {
    const { body, headers } = await evaluate({ later: 1 }, decide, { "x-request-id": "r-1" });
    expect([body, headers.get("x-request-id")]).toEqual([{ decision: true }, "r-1"]);
  });

  test.each([
    [{ subject: { type: "robot", id: "ana" } }, false],
    [{ resource: item("I1\0") }, false],
    [{ resource: { type: "constructor", id: "I1" } }, false],
    [{ resource: item("NEW") }, false],
    [{ resource: item("NEW", {}) }, false],
    [{ resource: item("NEW", { productType: "BOLT" }) }, true],
    [{ resource: item("I1", { productType: null }) }, false],
    [{ resource: item("I1", { details: { colour: "red" } }) }, true],
    [{ subject: { type: "user", id: "ben", properties: { id: "ana" } } }, false],
    [{ context: { at: "2026-03-01" } }, false],
    [{ context: { at: "2026-03-02" } }, true],
  ])("%j is %s", async (more, decision) => {
    expect((await evaluate(more)).body.decision).toBe(decision);
  });

  test("gives its reasons, and marks a forecast", async () => {
    const { context } = (await evaluate({ context: { explain: true, at: "2099-01-01" } })).body;
    expect(context).toMatchObject({
      forecast: true,
      reasons: [{ effect: "allows", evidence: [{ path: "productType", values: ["BOLT"] }] }],
    });
    expect(context.reasons[0].text).toContain("BOLTS version 1");
  });

  test("that cannot be read gets 400 with place and cause", async () => {
    expect(await evaluate({ action: {} })).toMatchObject({
      status: 400,
      body: { problems: [{ place: "action.name", message: "This is required." }] },
    });
    expect(await evaluate({ context: { at: "last week" } })).toMatchObject({
      status: 400,
      body: { problems: [{ place: "context.at" }] },
    });
    expect((await post("/access/v1/evaluation", "{")).status).toBe(400);
    expect((await post("/access/v1/evaluation", " ".repeat(17 * 2 ** 20))).status).toBe(413);
  });
});

describe("a batch", () => {
  const evaluations = [{}, { resource: item("GOLD") }, { resource: item("I2") }];

  test.each([
    [undefined, [true, false, true]],
    ["deny_on_first_deny", [true, false]],
    ["permit_on_first_permit", [true]],
  ])("with the semantic %s answers %j", async (evaluations_semantic, decisions) => {
    const { body } = await post("/access/v1/evaluations", { ...ASK, evaluations, options: { evaluations_semantic } });
    expect(body.evaluations.map(({ decision }) => decision)).toEqual(decisions);
  });

  test("denies just the evaluation that cannot be read", async () => {
    const { body } = await post("/access/v1/evaluations", { ...ASK, evaluations: [{ resource: {} }, {}] });
    expect(body.evaluations).toMatchObject([{ decision: false, context: { error: { status: 400 } } }, { decision: true }]);
  });
});

describe("a search", () => {
  test("pages without a gap or a repeat, and its token fits no other search", async () => {
    const pages = [];
    for (let token; token !== ""; token = pages.at(-1).page.next_token) {
      pages.push((await post("/access/v1/search/resource", { ...ASK, page: { limit: 2, token } })).body);
    }
    expect(pages.map(({ results }) => results.map(({ id }) => id))).toEqual([["I1", "I2"], ["I3", "I4"], ["I5"]]);
    const other = { ...ASK, action: { name: "use" }, page: { token: pages[0].page.next_token } };
    expect((await post("/access/v1/search/resource", other)).status).toBe(400);
  });

  test("agrees with the check when properties are laid over the records", async () => {
    const { body } = await post("/access/v1/search/resource", { ...ASK, resource: item(undefined, { productType: "BOLT" }) });
    expect(body.results.map(({ id }) => id)).toEqual(["GOLD", ...ITEMS]);
  });

  test("finds people and actions", async () => {
    const results = async (kind, more) => (await post(`/access/v1/search/${kind}`, { ...ASK, ...more })).body.results;
    expect(await results("subject", { subject: { type: "user" } })).toEqual([{ type: "user", id: "ana" }]);
    expect(await results("subject", { subject: { type: "robot" } })).toEqual([]);
    expect(await results("action", { action: undefined })).toEqual([{ name: "print" }, { name: "view" }]);
  });
});

test("an import takes YAML, and Apply takes only the key's own changes", async () => {
  const yaml = "ambit: 1\nauthorizations: [{person: ben, permissions: [BOLTS]}]";
  expect((await post("/api/v1/import", yaml, full, { "content-type": "application/yaml" })).body.pending).toBe(1);
  expect((await post("/api/v1/apply", "", await keyWith("other", "policy"))).body).toEqual({ applied: 0 });
  expect((await post("/api/v1/apply", "")).body).toEqual({ applied: 1 });
  expect((await evaluate({ subject: { type: "user", id: "ben" } })).body.decision).toBe(true);
});

import Ajv from "ajv/dist/2020";
import { afterAll, describe, expect, test, vi } from "vitest";
import { createKey, revokeKey } from "@/lib/keys/manage-keys";
import { answerAhead } from "@/lib/server/answer-ahead";
import { listen } from "@/lib/server/listen";
import { closeStore, servedStore } from "@/lib/store/store";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { DECISION_ROUTES } from "./decision-routes";
import { BODIES, OPERATIONS } from "./operations";
import { fetchRoute, routesInApp } from "./testing/routes";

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

const openApi = await (await fetchRoute("http://localhost/api/v1/openapi.json")).json();
const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(openApi, "openapi");

function expectDocumented({ content }, value) {
  const validate = ajv.getSchema(`openapi${content["application/json"].schema.$ref}`);
  expect(validate(value) || validate.errors).toBe(true);
}

const LEFT_TO_NEXT = 501;
const server = await listen(
  { port: 0, host: "127.0.0.1", demo: false },
  (request, response) =>
    answerAhead(request, response) || request.resume().on("end", () => response.writeHead(LEFT_TO_NEXT).end()),
);
afterAll(server.close);

/** Most decisions never reach Next's routes, so the server's own way must give the same answer. */
async function expectSameAhead(path, request, answer) {
  const response = await fetch(server.url + path, request);
  if (request.body?.length > 256 * 1024) return expect(response.status).toBe(LEFT_TO_NEXT);
  const timeless = (body) => JSON.parse(JSON.stringify(body, (key, value) => (key === "at" ? typeof value : value)));
  expect([response.status, timeless(await response.json())]).toEqual([answer.status, timeless(answer.body)]);
  expect(Object.fromEntries(response.headers)).toMatchObject(Object.fromEntries(answer.headers));
}

/** Every exchange in this file is also held against the OpenAPI document. */
async function exchange(method, path, body, headers) {
  const sent = typeof body === "object" ? JSON.stringify(body) : body;
  const response = await fetchRoute(`http://localhost${path}`, { method, body: sent, headers });
  const answer = { status: response.status, headers: response.headers, body: await response.json() };
  if (path in DECISION_ROUTES) await expectSameAhead(path, { method, body: sent, headers }, answer);
  const { requestBody, responses } = openApi.paths[path][method.toLowerCase()];
  expect(response.headers.get("content-type")).toBe("application/json");
  expectDocumented(responses[answer.status], answer.body);
  if (!response.ok) return answer;
  // Reading drops the keys that the document lacks.
  expect(BODIES[OPERATIONS[`${method} ${path}`].response].parse(answer.body)).toEqual(answer.body);
  if (requestBody && typeof body === "object") expectDocumented(requestBody, JSON.parse(sent));
  return answer;
}

const post = (path, body, key = full, headers = {}) =>
  exchange("POST", path, body, { authorization: `Bearer ${key}`, ...headers });
const get = (path, headers = {}) => exchange("GET", path, undefined, headers);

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
      verdict: "allowed",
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
    const { body } = await post("/access/v1/evaluations", JSON.stringify({ ...ASK, evaluations: [{ resource: {} }, {}] }));
    expect(body.evaluations).toMatchObject([{ decision: false, context: { error: { status: 400 } } }, { decision: true }]);
  });

  test("stops at an evaluation that cannot be read as at a denial", async () => {
    const batch = { subject: ASK.subject, action: ASK.action, options: { evaluations_semantic: "deny_on_first_deny" } };
    const { body } = await post("/access/v1/evaluations", { ...batch, evaluations: [{ resource: item("I1") }, {}, ASK] });
    expect(body.evaluations.map(({ decision }) => decision)).toEqual([true, false]);
  });

  test("replaces a default whole, and takes null for a part that is left out", async () => {
    const batch = {
      ...ASK,
      resource: item("GOLD", { productType: "BOLT" }),
      evaluations: [{ resource: null }, { resource: item("GOLD") }],
    };
    expect((await post("/access/v1/evaluations", JSON.stringify(batch))).body).toEqual({
      evaluations: [{ decision: true }, { decision: false }],
    });
  });

  test("without evaluations is a single one", async () => {
    for (const none of [undefined, []])
      expect((await post("/access/v1/evaluations", { ...ASK, evaluations: none })).body).toEqual({ decision: true });
    expect((await post("/access/v1/evaluations", { evaluations: [] })).status).toBe(400);
  });

  test("refuses an unknown semantic and too many evaluations, and ignores an unknown option", async () => {
    const statusWith = async (more) => (await post("/access/v1/evaluations", { ...ASK, evaluations, ...more })).status;
    expect(await statusWith({ options: { evaluations_semantic: "any" } })).toBe(400);
    expect(await statusWith({ evaluations: Array(10_001).fill({}) })).toBe(413);
    expect(await statusWith({ options: { later: 1 } })).toBe(200);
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

  test("has a token that is bound to all that was asked, but not to the order of keys or to the time", async () => {
    const first = { ...ASK, context: { a: 1, b: 2, time: "10:00" } };
    const token = (await post("/access/v1/search/resource", { ...first, page: { limit: 2 } })).body.page.next_token;
    const next = (more, kind = "resource") => post(`/access/v1/search/${kind}`, { ...first, page: { token }, ...more });
    expect((await next({ context: { time: "10:01", b: 2, a: 1 } })).body.results.map(({ id }) => id)).toEqual(["I3", "I4"]);
    for (const more of [
      { page: { token, limit: 3 } },
      { page: { token: `${token}A` } },
      { page: { token: "nonsense" } },
      { context: { a: 1 } },
      { subject: { ...ASK.subject, properties: { device: "phone" } } },
      { resource: item("I1", { productType: "BOLT" }) },
    ])
      expect((await next(more)).status).toBe(400);
    expect((await next({}, "subject")).status).toBe(400);
  });

  test("gives reasons by id, and no results for a limit of 0", async () => {
    const search = async (more) => (await post("/access/v1/search/resource", { ...ASK, ...more })).body;
    expect(Object.keys((await search({ context: { explain: true } })).context.reasons)).toEqual(ITEMS);
    expect(await search({ page: { limit: 0 } })).toEqual({
      page: { count: 0, next_token: expect.stringMatching(/./) },
      results: [],
    });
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

test.each([
  ["evaluation", ""],
  ["evaluation", "[]"],
  ["evaluation", { subject: "ana" }],
  ["evaluation", { subject: { id: "ana" } }],
  ["evaluation", { action: { name: 7 } }],
  ["evaluation", { resource: { type: "erp.item" } }],
  ["evaluations", { evaluations: {} }],
  ["search/subject", { action: undefined }],
  ["search/subject", { resource: { type: "erp.item" } }],
  ["search/resource", { subject: { type: "user" } }],
  ["search/resource", { page: { limit: -1 } }],
  ["search/action", { resource: undefined }],
])("%s gets 400 for %j", async (path, fault) => {
  const body = typeof fault === "string" ? fault : JSON.stringify({ ...ASK, ...fault });
  expect((await post(`/access/v1/${path}`, body)).status).toBe(400);
});

test("the properties of subject and action count in evaluations, batches and searches", async () => {
  const rows = [
    { actions: ["sign"], when: { request: "subject.device.kind", in: ["card"] } },
    { actions: ["shred"], when: { request: "action.witnessed", in: ["true"] } },
  ];
  const resource = { type: "deed", id: "D1" };
  await ambit.load({ types: [{ id: "deed" }], privilegeTables: [{ id: "deeds", type: "deed", rows }], records: [resource] });
  const withCard = { ...ASK.subject, properties: { device: { kind: "card" } } };
  const ask = async (path, more) =>
    (await post(`/access/v1/${path}`, { ...ASK, action: { name: "sign" }, resource, ...more })).body;
  const shred = (witnessed) => ({ action: { name: "shred", properties: { witnessed } } });

  expect(await ask("evaluation", { subject: withCard })).toEqual({ decision: true });
  const { evaluations } = await ask("evaluations", { evaluations: [{ subject: withCard }, {}, shred(true), shred(false)] });
  expect(evaluations.map(({ decision }) => decision)).toEqual([true, false, true, false]);
  expect((await ask("search/resource", { subject: withCard })).results).toEqual([resource]);
  expect((await ask("search/resource", {})).results).toEqual([]);
  expect((await ask("search/action", { subject: withCard })).results).toEqual([{ name: "sign" }]);
  expect((await ask("search/subject", shred(true))).results.map(({ id }) => id)).toEqual(["ana", "ben"]);
  for (const stranger of [{ subject: { type: "user", id: "nobody" } }, { resource: { type: "nothing", id: "D1" } }])
    expect((await ask("search/action", stranger)).results).toEqual([]);
});

describe("a plan", () => {
  const plan = (more, key?) => post("/api/v1/plan", { ...ASK, resource: { type: "erp.item" }, ...more }, key);

  test("has person and time resolved", async () => {
    expect((await plan({}, decide)).body).toEqual({ condition: { field: "productType", in: ["BOLT"] } });
    expect((await plan({ context: { at: "2026-03-01" } })).body).toMatchObject({
      condition: false,
      context: { forecast: false },
    });
    expect((await plan({ context: { at: "2026-03-01" } }, decide)).status).toBe(403);
  });

  test.each([{ subject: { type: "robot", id: "ana" } }, { resource: { type: "nothing" } }, { action: { name: "eat" } }])(
    "for %j selects nothing",
    async (more) => expect((await plan(more)).body).toEqual({ condition: false }),
  );

  test("is refused where it would leave out part of the question", async () => {
    await ambit.load({ people: [{ id: "sam", roles: ["security-admin"] }] });
    const creating = { subject: { type: "user", id: "sam" }, action: { name: "create" }, resource: { type: "user" } };
    for (const more of [{ resource: item("I1", { company: "1" }) }, { context: { changes: { company: "1" } } }, creating])
      expect((await plan(more)).status).toBe(400);
  });
});

test("a request's id comes back with a refusal too, and a 401 says how to authenticate", async () => {
  const { headers } = await evaluate({}, "wrong", { "x-request-id": "r-2" });
  expect([headers.get("x-request-id"), headers.get("www-authenticate")]).toEqual(["r-2", 'Bearer realm="ambit"']);
});

test("the metadata needs no key, and names the address that was used and routes that exist", async () => {
  const metadataAt = async (headers?) => (await get("/.well-known/authzen-configuration", headers)).body;
  const { policy_decision_point, ...endpoints } = await metadataAt({ host: "pdp.example.com", "x-forwarded-proto": "https" });
  expect(policy_decision_point).toBe("https://pdp.example.com");
  const routes = Object.values(endpoints).map((url) => url.replace(policy_decision_point, "POST "));
  expect(routes.sort()).toEqual((await routesInApp()).filter((route) => route.includes("/access/")).sort());
  vi.stubEnv("AMBIT_URL", "https://ambit.example.com/");
  expect((await metadataAt()).policy_decision_point).toBe("https://ambit.example.com");
});

test("the OpenAPI document has every route, and says which need no key", async () => {
  const documented = Object.entries(openApi.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { security }]) => ({ method: method.toUpperCase(), path, security })),
  );
  expect(documented.map(({ method, path }) => `${method} ${path}`).sort()).toEqual((await routesInApp()).sort());
  for (const { method, path, security } of documented)
    expect((await exchange(method, path)).status).toBe(security.length ? 401 : 200);
  expect((await post("/api/v1/import", { ambit: 1, companies: [{ id: 300, name: null }] })).status).toBe(200);
});

test("an explained denial says what came close, and a lock is refused like any decision", async () => {
  const { context } = (await evaluate({ resource: item("GOLD"), context: { explain: true } })).body;
  expect([context.verdict, context.closest[0].text]).toEqual(["nothing-allows", expect.stringContaining("BOLT")]);
  const locking = { ...ASK, action: { name: "lock" }, resource: { type: "plm.object", id: "none" } };
  expect((await post("/api/v1/lock", locking)).body).toEqual({ decision: false });
});

test("an import takes YAML, and Apply takes only the key's own changes", async () => {
  const yaml = "ambit: 1\nauthorizations: [{person: ben, permissions: [BOLTS]}]";
  expect((await post("/api/v1/import", yaml, full, { "content-type": "application/yaml" })).body.pending).toBe(1);
  expect((await post("/api/v1/apply", "", await keyWith("other", "policy"))).body).toEqual({ applied: 0 });
  expect((await post("/api/v1/apply", "")).body).toEqual({ applied: 1 });
  expect((await evaluate({ subject: { type: "user", id: "ben" } })).body.decision).toBe(true);
});

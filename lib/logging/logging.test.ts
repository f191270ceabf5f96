import { PassThrough } from "node:stream";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { newToken } from "@/lib/auth/token";
import { failureOf } from "@/lib/guard/failure";
import { checkServerSettings } from "@/lib/installation/check-settings";
import { listen } from "@/lib/server/listen";
import { log, setSink } from "./log";
import { startLogging } from "./start-logging";

const realConsole = { ...console };

afterEach(() => {
  setSink(undefined);
  Object.assign(console, realConsole);
  vi.unstubAllEnvs();
});

function logged(level = "info", isTTY = false) {
  const written = [];
  startLogging(level, Object.assign(new PassThrough(), { isTTY, write: (line) => written.push(line) }));
  return { text: () => written.join(""), lines: () => written.map((line) => JSON.parse(line)) };
}

/** Answers with the status that the query names, and fails on the way to a 500. */
async function served() {
  const { url, close } = await listen({ port: 0, host: "127.0.0.1", demo: false }, async (request, response) => {
    const status = Number(/status=(\d+)/.exec(request.url)?.[1] ?? 200);
    await new Promise(setImmediate);
    if (status === 500) failureOf(new Error("It broke", { cause: Object.assign(new Error("No room"), { code: "ENOSPC" }) }));
    response.writeHead(status).end();
  });
  onTestFinished(close);
  return (path, headers = {}) => fetch(url + path, { headers });
}

test("a request is one line without its query or link token, and its fault has the same id and the cause", async () => {
  const [{ lines }, get] = [logged(), await served()];
  const response = await get("/welcome/cut-short?status=500&search=private");
  await get("/people", { "x-request-id": "theirs-1" });
  await expect.poll(lines).toHaveLength(3);
  const requestId = response.headers.get("x-request-id");
  expect(lines()).toMatchObject([
    { level: "error", requestId, error: { message: "It broke", causes: [{ message: "No room", code: "ENOSPC" }] } },
    { level: "error", requestId, method: "GET", path: "/welcome/[hidden]", status: 500, ms: expect.any(Number) },
    { level: "info", requestId: "theirs-1", path: "/people", status: 200, time: expect.stringMatching(/^2.*Z$/) },
  ]);
  expect(lines()[0].error.stack).toContain("logging.test.ts");
});

test.each([
  ["debug", [200, 200, 401, 500]],
  ["info", [401, 500]],
  ["error", [500]],
])("at the level %s, decisions and health checks are logged for %j", async (level, statuses) => {
  const [{ lines }, get] = [logged(level), await served()];
  await get("/api/health");
  for (const status of [200, 401, 500]) await get(`/access/v1/evaluation?status=${status}`);
  await expect.poll(() => lines().flatMap(({ status }) => status ?? [])).toEqual(statuses);
});

test("no secret gets through a message, a field, an error, its cause or the console", () => {
  vi.stubEnv("DATABASE_URL", "postgresql://ambit:hunter%2Fdb@db.example/ambit");
  vi.stubEnv("SMTP_URL", "smtps://ambit:hunter-mail@mail.example");
  vi.stubEnv("AUTH_SECRET", "hunter cookie key");
  const token = `hunter${newToken().slice(6)}`;
  const unparsed = (() => {
    try {
      JSON.parse('{"password": hunter2}');
    } catch (error) {
      return error.message;
    }
  })();
  const secrets = [
    ...[process.env.DATABASE_URL, "hunter/db", "hunter-mail", "hunter cookie key", "https://other:hunter2@host.example"],
    ...[token, `ambit_${token}`, "Bearer hunter-of-another", "authjs.session-token=hunter", "eyJhbGciOiJkaXIifQ..hunter.x"],
    ...["$argon2id$v=19$hunter", "host=db password=hunter2", unparsed],
  ];
  const plain = vi.spyOn(console, "error").mockImplementation(() => {});
  const fail = (secret) =>
    Object.assign(new AggregateError([new Error(secret)], `Failed: ${secret}`, { cause: secret }), { detail: "hunter2" });
  for (const secret of secrets) log.error(secret, { error: fail(secret) });
  expect(plain.mock.calls.join()).toMatch(/^(?![^]*hunter)[^]*Caused by/);

  for (const isTTY of [false, true]) {
    const { text } = logged("debug", isTTY);
    for (const secret of secrets) {
      log.warn(`Saw ${secret}`, { field: secret, error: fail(secret) });
      console.error("⨯", secret, fail(secret));
      console.log({ password: "hunter2" });
    }
    expect(text()).not.toContain("hunter");
    expect(text()).toContain("postgresql://ambit:[hidden]@db.example/ambit");
  }
});

test("a terminal gets text that cannot move its cursor", () => {
  const { text } = logged("info", true);
  log.info("Started 100%s", { url: "\x1b[2Jhere" });
  expect(text()).toMatch(/^\d\d:\d\d:\d\d info {2}Started 100%s url=\?\[2Jhere\n$/);
});

test("an unknown level is refused at the start", () => {
  expect(checkServerSettings({ AMBIT_LOG_LEVEL: "debug" })).toEqual([]);
  expect(() => checkServerSettings({ AMBIT_LOG_LEVEL: "loud" })).toThrow("AMBIT_LOG_LEVEL is none of debug, info, warn, error.");
});

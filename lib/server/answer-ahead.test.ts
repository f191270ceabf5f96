import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, describe, expect, test, vi } from "vitest";
import { DECISION_ROUTES } from "@/lib/api/decision-routes";
import { fetchRoute } from "@/lib/api/testing/routes";
import { createKey } from "@/lib/keys/manage-keys";
import { closeStore, servedStore } from "@/lib/store/store";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { answerAhead } from "./answer-ahead";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
vi.stubEnv("DATABASE_URL", ambit.url);
await ambit.load({
  people: [{ id: "zoë", employee: true }],
  records: [{ type: "erp.item", id: "I1", fields: { company: "300" } }],
});
const keyWith = async (scope) => `Bearer ${(await createKey(ambit.operator, { name: scope, scopes: [scope] })).key}`;
const [decide, write] = [await keyWith("decide"), await keyWith("write")];

const LEFT_TO_NEXT = 418;
const server = createServer((request, response) => {
  if (!answerAhead(request, response)) request.resume().on("end", () => response.writeHead(LEFT_TO_NEXT).end());
});
await once(server.listen(0, "127.0.0.1"), "listening");
const origin = `http://127.0.0.1:${server.address().port}`;
afterAll(async () => {
  server.close();
  await closeStore(servedStore());
});

const QUESTION = { subject: { type: "user", id: "zoë" }, action: { name: "view" }, resource: { type: "erp.item", id: "I1" } };
const CASES = [
  ["a question", 200, decide, JSON.stringify(QUESTION)],
  ["no key", 401, "", JSON.stringify(QUESTION)],
  ["a wrong key, before the wrong body", 401, "Bearer ambit_wrong", "{"],
  ["a key of another scope", 403, write, JSON.stringify(QUESTION)],
  ["the past, without the scope for it", 403, decide, JSON.stringify({ ...QUESTION, context: { at: "2026-01-01" } })],
  ["broken JSON", 400, decide, "{"],
  ["a missing part", 400, decide, JSON.stringify({ ...QUESTION, subject: undefined })],
];

async function whatMatters(response) {
  const headers = ["content-type", "cache-control", "www-authenticate", "x-request-id"].map((name) => response.headers.get(name));
  const { at, ...body } = await response.json();
  return { status: response.status, headers, body };
}

describe.each(Object.keys(DECISION_ROUTES))("%s answers as its route in Next.js does", (path) => {
  test.each(CASES)("%s", async (_name, status, authorization, body) => {
    const request = { method: "POST", body, headers: { authorization, "x-request-id": "r-1" } };
    const ahead = await whatMatters(await fetch(origin + path, request));
    expect(ahead).toEqual(await whatMatters(await fetchRoute(origin + path, request)));
    expect(ahead.status).toBe(status);
    expect(ahead.headers).toContain("r-1");
  });
});

test.each([
  ["another method", "/access/v1/evaluation", { method: "PUT", body: "{}" }],
  ["another route", "/api/v1/import", { method: "POST", body: "{}" }],
  ["a large body", "/access/v1/evaluation", { method: "POST", body: " ".repeat(300_000) }],
  ["a body of unknown length", "/access/v1/evaluation", { method: "POST", body: new Blob(["{}"]).stream(), duplex: "half" }],
])("%s is left to Next.js", async (_name, path, request) => {
  expect((await fetch(origin + path, request)).status).toBe(LEFT_TO_NEXT);
});

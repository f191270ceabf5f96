import { expect } from "@playwright/test";
import type { Ambit } from "../../support/ambit";

/** A privilege table by which owners may do these things to their tickets. */
export const ownersMay = (actions: string[], id = "tickets") => ({
  id,
  type: "ticket",
  rows: [{ actions, when: { field: "owner", in: { person: "id" } } }],
});

export const ticket = (id: string, fields: object = { owner: "ana" }) => ({ type: "ticket", id, fields });

export const tickets = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, index) => ticket(`${prefix}-${index}`));

export const NOTES = Array.from({ length: 12 }, (_, index) => `note${index}`);

export const ANA = { id: "ana", name: "Ana Novak", email: "ana@example.com", employee: true };

/** Stores a help desk in which Ana may read and update the ticket T1, and returns a key that may decide and write. */
export async function openHelpDesk(ambit: Ambit) {
  await ambit.load({
    people: [ANA, { id: "ben", employee: true }],
    types: [{ id: "ticket", fields: { owner: { refers: "user" }, ...Object.fromEntries(NOTES.map((note) => [note, {}])) } }],
    privilegeTables: [ownersMay(["read", "update"])],
    records: [ticket("T1")],
  });
  return ambit.cli("key", "create", "Help desk", "--scopes", "decide,write");
}

/** A caller of one server's API. */
export function callerOf(ambit: Ambit, key: string) {
  async function send(path: string, body?: object) {
    const request = body && { method: "POST", body: JSON.stringify(body), headers: { authorization: `Bearer ${key}` } };
    const response = await fetch(ambit.url + path, request);
    return { status: response.status, retryAfter: response.headers.get("retry-after"), body: await response.json() };
  }
  const question = (action: string, id?: string) => ({
    subject: { type: "user", id: "ana" },
    action: { name: action },
    resource: { type: "ticket", id },
  });
  const check = (action = "read", id = "T1") => send("/access/v1/evaluation", question(action, id));
  const tryImport = (bundle: object, apply = false) => send(`/api/v1/import?apply=${apply}`, { ambit: 1, ...bundle });
  return {
    check,
    batch: () => send("/access/v1/evaluations", { evaluations: [question("read", "T1"), question("update", "T1")] }),
    list: () => send("/access/v1/search/resource", question("read")),
    who: () => send("/access/v1/search/subject", { ...question("read", "T1"), subject: { type: "user" } }),
    plan: () => send("/api/v1/plan", question("read")),
    health: () => send("/api/health"),
    apply: () => send("/api/v1/apply", {}),
    tryImport,
    allows: async (action = "read", id = "T1") => (await check(action, id)).body.decision,
    async load(bundle: object, apply = false) {
      expect(await tryImport(bundle, apply)).toMatchObject({ status: 200 });
    },
  };
}

export type Caller = ReturnType<typeof callerOf>;

export const UNAVAILABLE = {
  status: 503,
  retryAfter: expect.stringMatching(/^\d+$/),
  body: { error: "unavailable", message: expect.stringContaining("cannot reach its database") },
};

export const expectRecovery = (caller: Caller) =>
  expect.poll(() => caller.allows(), { timeout: 60_000, intervals: [200] }).toBe(true);

import { describe, expect, test } from "vitest";
import { check } from "@/lib/engine/decide";
import { situationOf } from "@/lib/engine/testing/situation";
import { tenants } from "./testing/tenants";

// The expectations are the tool's own permissions table, line by line. Nothing here reads the shipped rows.
// Ada is the admin, of tenant T2. Dev and Olga are of T1, Otto is of T2, and Noor has no tenant. Olga owns BIE1, in context B1.

const PEOPLE = ["ada", "dev", "olga", "otto", "noor", "outsider"];
const [ADMIN, DEVELOPER, OWNER, NOBODY] = ["ada", "dev", "olga", ""];
const ANY_USER = "ada dev olga otto noor";

const [onPremises, multiTenant] = [false, true].map((mode) =>
  situationOf({
    ...tenants,
    people: [...tenants.people, { id: "outsider", tenants: ["T1"] }, { id: "managed", tenants: ["T2"] }],
    settings: { multiTenant: mode },
  }),
);

const idOf = (type) => (type === "user" ? type : `tenancy.${type}`);
const does = (action, type, id) => () => ({ action, type: idOf(type), id });
const changes = (type, id, values) => () => ({ ...does("update", type, id)(), changes: values });
const manages = (type, id) => [
  () => ({ ...does("create", type, "new")(), fields: { name: ["New"] } }),
  changes(type, id, { name: ["Other"] }),
  does("delete", type, id),
];
const createsBie =
  (...contexts) =>
  (person) => ({ ...does("create", "bie", "new")(), fields: { owner: [person], contexts } });

const CONTEXT = [
  ...manages("business-context", "B1"),
  ...manages("context-category", "industry"),
  ...manages("context-scheme", "sectors"),
  ...manages("context-scheme-value", "farming"),
];

function expectOnly(here, there, ...attempts) {
  for (const attempt of attempts) {
    const whoMay = (situation) => PEOPLE.filter((person) => check(situation, { person, ...attempt(person) })).join(" ");
    expect([whoMay(onPremises), whoMay(multiTenant)], JSON.stringify(attempt("someone"))).toEqual([here, there]);
  }
}

describe("on premises, and in multi-tenant mode", () => {
  test.each([
    ["manage users", ADMIN, ADMIN, ...manages("user", "managed")],
    ["manage tenants", NOBODY, ADMIN, ...manages("tenant", "T1")],
    ["manage user and tenant", NOBODY, ADMIN, ...[[], ["T1", "T2"]].map((ids) => changes("user", "managed", { tenants: ids }))],
    [
      "manage context and tenant",
      NOBODY,
      ADMIN,
      ...[[], ["T1", "T2"]].map((ids) => changes("business-context", "B1", { tenants: ids })),
    ],
    ["create a BIE", ANY_USER, "ada dev olga otto", createsBie("B12")],
    ["manage context and BIE", OWNER, OWNER, ...[["B1", "B12"], ["B12"]].map((contexts) => changes("bie", "BIE1", { contexts }))],
    ["manage contexts", ANY_USER, ADMIN, ...CONTEXT],
    ["manage core components", DEVELOPER, NOBODY, ...manages("core-component", "CC")],
    ["make a BIE reusable", OWNER, NOBODY, does("make-reusable", "bie", "BIE1")],
    ["extend an ABIE locally", OWNER, NOBODY, does("extend-locally", "bie", "BIE1")],
    ["extend an ABIE globally", OWNER, NOBODY, does("extend-globally", "bie", "BIE1")],
  ])("%s", (_line, ...expected) => expectOnly(...expected));

  test.each([
    ["contexts are limited by tenancy, for admins too", ANY_USER, "dev olga", createsBie("B1"), createsBie("B1", "B12")],
    ["an owner adds no other tenant's context", OWNER, NOBODY, changes("bie", "BIE1", { contexts: ["B1", "B2"] })],
    ["a context with no tenant is usable by nobody", ANY_USER, NOBODY, createsBie("B0"), createsBie("B12", "B0")],
    ["a BIE keeps a context", NOBODY, NOBODY, createsBie(), changes("bie", "BIE1", { contexts: [] })],
    ["a BIE is not given away", NOBODY, NOBODY, changes("bie", "BIE1", { owner: ["dev"] })],
    ["a BIE is seen within its tenants, and by the admin", ANY_USER, "ada dev olga", does("read", "bie", "BIE1")],
  ])("%s", (_note, ...expected) => expectOnly(...expected));
});

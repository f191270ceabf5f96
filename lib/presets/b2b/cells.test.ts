import { describe, expect, test } from "vitest";
import { check } from "@/lib/engine/decide";
import { situationOf } from "@/lib/engine/testing/situation";
import { B2B_SECTIONS } from "./sections";

/** What each wording of a cell allows, as a test on the record's plain fields. The person is "me", of the organization "mine". */
const WORDINGS = {
  yes: () => true,
  no: () => false,
  "is-org": ({ id }) => id === "mine",
  org: ({ organization }) => organization === "mine",
  offered: ({ organization, createdFor = [] }) => organization === "mine" || createdFor.includes("mine"),
  associated: ({ organizations = [] }) => organizations.includes("mine"),
  manager: ({ manager }) => manager === "me",
  self: ({ id }) => id === "me",
  owner: ({ owner }) => owner === "me",
  preference: ({ owner, kind }) => owner === "me" && kind === "preference",
  terms: ({ organization, owner }) =>
    (!organization && !owner) || owner === "me" || (organization === "mine" && (!owner || owner === "my-admin")),
};

/** The tables as the product description prints them: create, read, update and delete for superadmin, orgadmin and selfadmin. */
const TABLES = {
  organization: ["yes yes yes yes", "no is-org is-org no", "no no no no"],
  "organizational-unit": ["yes yes yes yes", "org org org org", "no manager manager no"],
  user: ["yes yes yes yes", "org org org org", "no self self no"],
  group: ["yes yes yes yes", "org org org org", "no manager manager no"],
  location: ["yes yes yes yes", "org org org org", "no no no no"],
  "accounting-code-segment": ["yes yes yes yes", "no yes no no", "no no no no"],
  "accounting-code-value": ["yes yes yes yes", "yes org org org", "no no no no"],
  "commodity-code-segment": ["yes yes yes yes", "yes yes yes yes", "no no no no"],
  "commodity-code-value": ["yes yes yes yes", "yes yes yes yes", "no no no no"],
  "business-rule": ["yes yes yes yes", "org org org org", "preference owner owner owner"],
  "additional-field": ["yes yes yes yes", "no yes no no", "no no no no"],
  "system-unit-of-measure": ["yes yes yes yes", "no yes no no", "no no no no"],
  "organization-unit-of-measure": ["yes yes yes yes", "org org org org", "no no no no"],
  "price-list": ["yes yes yes yes", "org offered org org", "no no no no"],
  "price-adjustment": ["yes yes yes yes", "org offered org org", "no no no no"],
  "payment-type": ["yes yes yes yes", "org org org org", "no no no no"],
  "payment-instrument": ["yes yes yes yes", "org org org org", "org owner owner owner"],
  "payment-term": ["yes yes yes yes", "org org org org", "no terms no no"],
  "approval-matrix": ["yes yes yes yes", "org offered org org", "no no no no"],
  "approval-model": ["yes yes yes yes", "no associated no no", "no no no no"],
  "approval-delegation-table": ["yes yes yes yes", "org offered org org", "no no no no"],
  "approval-case": ["no yes no yes", "no org no org", "no no no no"],
  shipping: ["yes yes yes yes", "org org org org", "no no no no"],
};

const ROLES = ["superadmin", "orgadmin", "selfadmin"];
const ACTIONS = ["create", "read", "update", "delete"];

const [mine, theirs] = [{ organization: "mine" }, { organization: "theirs" }];
const belonging = [mine, theirs, {}];
const managed = [{ ...mine, manager: "me" }, { ...mine, manager: "peer" }, mine, { ...theirs, manager: "stranger" }];
const offered = [...belonging, { ...theirs, createdFor: ["third", "mine"] }, { ...theirs, createdFor: ["third"] }];
const owned = [
  ...belonging,
  ...["me", "peer", "my-admin"].map((owner) => ({ ...mine, owner })),
  { ...theirs, owner: "their-admin" },
];

/** Records on both sides of every wording. Without an entry here, a resource just belongs to an organization, or to none. */
const SPECIMENS = {
  organization: [{ id: "mine" }, { id: "theirs" }, { id: "third" }],
  user: [
    { id: "me", ...mine },
    { id: "peer", ...mine },
    { id: "my-admin", ...mine },
    { id: "stranger", ...theirs },
    { id: "their-admin", ...theirs },
    { id: "loner" },
  ],
  "organizational-unit": [...managed, {}],
  group: managed,
  "business-rule": owned.flatMap((fields) => ["rule", "preference"].map((kind) => ({ ...fields, kind }))),
  "payment-instrument": owned,
  "payment-term": owned,
  "approval-model": [{ organizations: ["theirs", "mine"] }, { organizations: ["theirs"] }, {}],
  ...Object.fromEntries(
    ["price-list", "price-adjustment", "approval-matrix", "approval-delegation-table"].map((name) => [name, offered]),
  ),
  ...Object.fromEntries(
    Object.keys(TABLES)
      .filter((name) => /segment|commodity|additional|system/.test(name))
      .map((name) => [name, [{}]]),
  ),
};

const typeOf = (name) => (["organization", "user", "group"].includes(name) ? name : `b2b.${name}`);
const specimensOf = (name) => (SPECIMENS[name] ?? belonging).map((fields, index) => ({ id: `record-${index}`, ...fields }));

function situationFor(roles, organization = "mine") {
  const rolesOf = (id) => (id === "me" ? roles : id.endsWith("admin") ? ["orgadmin"] : ["selfadmin"]);
  return situationOf({
    organizations: specimensOf("organization"),
    people: [
      ...specimensOf("user").map((user) => ({ ...user, roles: rolesOf(user.id), ...(user.id === "me" && { organization }) })),
      { id: "employee", ...mine, employee: true },
      ...["security-admin", "auditor", "superadmin"].map((role) => ({ id: role, ...mine, roles: [role] })),
    ],
    groups: [...specimensOf("group"), { id: "staff" }],
    records: Object.keys(TABLES)
      .filter((name) => typeOf(name) !== name)
      .flatMap((name) => specimensOf(name).map(({ id, ...fields }) => ({ type: typeOf(name), id, fields }))),
  });
}

function allows(situation, action, name, { id, ...values }) {
  const fields = Object.fromEntries(Object.entries(values).map(([field, value]) => [field, [value].flat()]));
  const record = action === "create" ? { id: "new", fields } : { id };
  return check(situation, { person: "me", action, type: typeOf(name), ...record });
}

const cells = Object.entries(TABLES).flatMap(([name, rows]) =>
  rows.flatMap((row, position) => row.split(" ").map((wording, column) => [name, ROLES[position], ACTIONS[column], wording])),
);
const situations = Object.fromEntries(ROLES.map((role) => [role, situationFor([role])]));
const roleless = situationFor([]);

test("there are 276 cells, in the tables that the sections list", () => {
  expect(cells).toHaveLength(276);
  expect(B2B_SECTIONS.flatMap(({ tables }) => tables)).toEqual(Object.keys(TABLES).map((name) => `b2b.${name}`));
});

test.each(cells)("%s: %s may %s: %s", (name, role, action, wording) => {
  const specimens = specimensOf(name);
  const expected = specimens.filter(WORDINGS[wording]);
  expect(specimens.filter((specimen) => allows(situations[role], action, name, specimen))).toEqual(expected);
  // A cell with a condition is tried on both sides of it.
  if (wording !== "no") expect(expected.length).toBeGreaterThan(0);
  if (wording !== "yes") expect(expected.length).toBeLessThan(specimens.length);
  // What a cell allows is owed to the role. Only reading oneself needs none.
  const withoutRole = specimens.filter((specimen) => allows(roleless, action, name, specimen)).map(({ id }) => id);
  expect(withoutRole).toEqual(name === "user" && action === "read" ? ["me"] : []);
});

describe("beyond the printed cells", () => {
  const changeable = (role, name, ids) =>
    ["update", "delete"].map((action) => ids.filter((id) => allows(situations[role], action, name, { id })));

  test("nobody changes an employee or an admin above them", () => {
    const above = ["employee", "security-admin", "auditor", "superadmin"];
    expect(changeable("orgadmin", "user", above)).toEqual([[], []]);
    expect(changeable("superadmin", "user", above)).toEqual([["superadmin"], ["superadmin"]]);
  });

  test("a superadmin reads, but does not change, a group without an organization", () => {
    expect(allows(situations.superadmin, "read", "group", { id: "staff" })).toBe(true);
    expect(changeable("superadmin", "group", ["staff"])).toEqual([[], []]);
    expect(allows(situations.superadmin, "create", "group", { id: "new" })).toBe(false);
  });

  test("having no organization is not having the same one", () => {
    const homeless = situationFor(["orgadmin"], null);
    const conditional = cells.filter(([, role, , wording]) => role === "orgadmin" && wording !== "yes");
    const allowed = conditional.flatMap(([name, , action]) =>
      specimensOf(name).flatMap((specimen) =>
        allows(homeless, action, name, specimen) ? `${action} ${name} ${specimen.id}` : [],
      ),
    );
    expect(allowed).toEqual(["read user me"]);
  });
});

import { describe, expect, test } from "vitest";
import { importBundle } from "@/lib/exchange/import-bundle";
import { applyChanges } from "@/lib/policy/apply-changes";
import { loadRecord } from "@/lib/store/find-records";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, openTestAmbit, refusalOf } from "@/lib/testing/test-ambit";

const project = (id, fields = {}, more = {}) => ({ type: "erp.project", id, fields: { company: "300", ...fields }, ...more });
const permission = (id, rules, more = {}) => ({ id, kind: "role", process: "project", rules, ...more });
const VIEW = permission("VIEW", [{ level: "view" }]);
const OWN = permission("OWN", [{ attribute: "projectManager", own: true, level: "modify" }]);
const COVER = permission("COVER", [{ level: "use" }], { kind: "assigned-rule", expired: true });

const BASE = {
  companies: [{ id: "300" }],
  people: [
    { id: "ana", email: "ana@example.com", employee: true, department: "PMO" },
    { id: "ben", employee: true },
    { id: "sam", roles: ["security-admin"] },
    { id: "audrey", roles: ["auditor"] },
  ],
  groups: [{ id: "staff", members: ["ana", "ben"] }],
  records: [
    { type: "erp.department", id: "PMO" },
    project("P1", { projectManager: "ana", area: "North" }),
    project("P2", { mainProject: "P1" }),
  ],
  permissions: [VIEW, { ...VIEW, version: 2 }, OWN, COVER],
  authorizations: [{ person: "ana", permissions: ["VIEW", "OWN"] }],
};

async function withBase() {
  const ambit = await openTestAmbit();
  await ambit.load(BASE);
  return ambit;
}

const shared = await openSharedTestAmbit();
await shared.load(BASE);
const revisionOf = async ({ store }) => (await snapshotNow(store)).revision;

const nested = (depth) => (depth ? { not: nested(depth - 1) } : true);
const table = (when) => ({ privilegeTables: [{ id: "t", type: "user", rows: [{ actions: ["read"], when }] }] });

describe("a bad bundle names place and cause, and changes nothing", () => {
  test.each([
    [{ ambit: 2 }, 'ambit: A bundle begins with "ambit: 1"'],
    [{ peeple: [] }, 'peeple: The key "peeple" is unknown.'],
    [{ people: [{ id: "x", emale: "" }] }, 'people[0].emale: The key "emale" is unknown.'],
    [{ people: [{ name: "X" }] }, "people[0].id: This is required."],
    [{ people: ["x"] }, 'people[0]: Expected keys with values, not "x".'],
    [{ people: [{ id: "x" }, { id: "x" }] }, "people[1]: Person x is given twice; it is also at people[0]."],
    [{ people: [{ id: "x\0" }] }, "people[0].id: This text holds a character that cannot be stored."],
    [{ people: [{ id: "x", name: "\ud800" }] }, "people[0].name: This text holds a character that cannot be stored."],
    [{ people: [{ id: "x", from: "2026-02-30" }] }, 'people[0].from: "2026-02-30" is not a date.'],
    [{ people: [{ id: "x", from: "2026-02-02", to: "2026-02-01" }] }, "people[0].to: The end, 2026-02-01, is before the start"],
    [{ people: [{ id: "x", email: "ANA@example.com" }] }, "people[0].email: Someone else has the email address"],
    [{ people: [{ id: "x", roles: ["king"] }] }, 'people[0].roles: There is no role "king".'],
    [{ people: [{ id: "x", fields: { department: "PMO" } }] }, 'people[0].fields.department: "department" is a key of its own'],
    [{ groups: [{ id: "g", members: ["zoe"] }] }, 'groups[0].members: There is no person "zoe".'],
    [{ settings: { timeZone: "Mars/Olympus" } }, 'settings.timeZone: "Mars/Olympus" is not a time zone'],
    [{ settings: { processes: { cooking: {} } } }, 'settings.processes: There is no process "cooking".'],
    [{ records: [{ type: "erp.nothing", id: "x" }] }, 'records[0].type: There is no record type "erp.nothing".'],
    [{ records: [{ type: "user", id: "x" }] }, 'records[0].type: These go under "people"'],
    [{ records: [{ type: "erp.project", id: "x" }] }, "records[0].fields.company: Company is required."],
    [{ records: [project("x", { colour: "red" })] }, 'records[0].fields.colour: Projects have no field "colour".'],
    [{ records: [project("x", { area: ["a", "b"] })] }, "records[0].fields.area: This takes one value, not 2."],
    [{ records: [project("x", { area: { a: 1 } })] }, "records[0].fields.area: A field holds text"],
    [{ records: [project("x", { mainProject: "P9" })] }, 'records[0].fields.mainProject: There is no project "P9".'],
    [{ records: [project("x", {}, { code: "P1" })] }, "records[0].code: Another project in company 300 has the code P1."],
    [{ remove: [{ type: "erp.project", id: "P1" }] }, "remove[0]: Project P1 is still named by project P2, as main project."],
    [{ remove: [{ type: "erp.department", id: "PMO" }] }, "remove[0]: Department PMO is still named by person ana"],
    [{ remove: [{ type: "user", id: "ana" }] }, "remove[0]: Person ana is still named by authorization of ana version 1."],
    [{ remove: [{ type: "company", id: "300" }] }, "remove[0]: Company 300 is still named by project P1"],
    [{ remove: [{ type: "permission", id: "OWN" }] }, "remove[0]: Permission OWN is still named by authorization of ana"],
    [{ remove: [{ type: "role", id: "auditor" }] }, "remove[0]: Role auditor is built in"],
    [
      { remove: [{ type: "permission", id: "VIEW", version: 2 }] },
      "remove[0]: Removing this version would bring version 1 back.",
    ],
    [{ permissions: [{ ...OWN, rules: [] }] }, "permissions[0].rules: Version 1 is applied"],
    [{ permissions: [{ ...OWN, status: "draft" }] }, "permissions[0].status: Version 1 is applied"],
    [{ permissions: [{ ...COVER, expired: false }] }, "permissions[0]: The assigned rule COVER has expired, and is read-only."],
    [{ permissions: [{ ...COVER, version: 2, expired: false }] }, "permissions[0]: The assigned rule COVER has expired"],
    [
      { authorizations: [{ person: "ben", permissions: ["COVER"] }] },
      "authorizations[0].permissions[0].id: The assigned rule COVER has expired",
    ],
    [{ authorizations: [{ person: "ben", group: "staff" }] }, "authorizations[0].person: Name either one person or one group."],
    [
      { authorizations: [{ person: "ben", permissions: ["X"] }] },
      'authorizations[0].permissions[0].id: There is no permission "X".',
    ],
    [
      { permissions: [permission("X", [{ level: "all" }])] },
      'permissions[0].rules[0].level: Expected none, view, use or modify, not "all".',
    ],
    [
      { permissions: [permission("X", [{ level: "view", values: ["a"] }])] },
      "permissions[0].rules[0].attribute: Name the attribute",
    ],
    [{ permissions: [permission("X", [{ level: "view", attribute: "area" }])] }, "permissions[0].rules[0].values: Give values"],
    [
      { permissions: [permission("X", [{ level: "view", attribute: "buyer", own: true }])] },
      'permissions[0].rules[0].attribute: "buyer" is not an attribute of Project.',
    ],
    [
      { permissions: [permission("X", [{ level: "view", attribute: "area", own: true }])] },
      "permissions[0].rules[0].own: Area cannot be",
    ],
    [
      { permissions: [permission("X", [{ level: "view", attribute: "area", from: "b", to: "a" }])] },
      "permissions[0].rules[0].to: The range is the wrong way round",
    ],
    [
      { permissions: [permission("X", [], { documents: ["erp.item"] })] },
      'permissions[0].documents: "erp.item" is not a document of Project.',
    ],
    [
      { permissions: [permission("X", [], { companies: { set: "EU" } })] },
      'permissions[0].companies.set: There is no company set "EU".',
    ],
    [{ permissions: [permission("X", [], { companies: {} })] }, "permissions[0].companies: Give a company set"],
    [
      table({ field: "department.colour", in: ["a"] }),
      'privilegeTables[0].rows[0].when: The path "department.colour" cannot be read',
    ],
    [table({ field: "name" }), "privilegeTables[0].rows[0].when: A test has exactly one of"],
    [table(null), "privilegeTables[0].rows[0].when: This is required."],
    [table("nowhere"), 'privilegeTables[0].rows[0].when: There is no scope "nowhere".'],
    [table(nested(5_000)), "privilegeTables[0].rows[0]: This is nested more than 100 levels deep."],
    [{ scopes: [{ id: "a", when: { not: "a" } }] }, 'scopes[0].when: The scope "a" depends on itself.'],
    [
      { scopes: [{ id: "self", when: { field: "colour.x", blank: true } }] },
      'Privilege table core.user: The path "colour.x" cannot be read',
    ],
    [
      { types: [{ id: "user", fields: { roles: { guards: "read" } } }] },
      "types[0].fields.roles.guards: A built-in type can be extended but not changed",
    ],
    [
      { types: [{ id: "erp.project", fields: { size: { required: true } } }] },
      'types[0]: The record P1 of the type erp.project has no value for "size".',
    ],
  ])("%#", async (bundle, problem) => {
    const before = await revisionOf(shared);
    const { code, problems } = await refusalOf(shared.import({ ...bundle, companies: [{ id: "new" }] }));
    expect([code, problems.map((each) => each.slice(0, problem.length))]).toEqual(["invalid", expect.arrayContaining([problem])]);
    expect(await revisionOf(shared)).toBe(before);
  });

  test("every problem is listed at once, but none that only follows from another", async () => {
    const bundle = {
      people: [{ id: "x", to: "soon" }],
      records: [project("a", { projectManager: "x" }), project("b", { projectManager: "y" })],
    };
    expect((await refusalOf(shared.import(bundle))).problems).toEqual([
      'people[0].to: "soon" is not a date. Write it as YYYY-MM-DD.',
      'records[1].fields.projectManager: There is no person "y".',
    ]);
  });
});

describe("a good bundle", () => {
  test("that equals what is stored takes no revision, and neither does a dry run", async () => {
    const before = await revisionOf(shared);
    expect((await shared.import(BASE)).tallies.map(({ added, changed }) => added + changed)).toEqual([0, 0, 0, 0, 0, 0, 0]);
    const { tallies } = await importBundle(shared.operator, { document: { ambit: 1, records: [project("P3")] }, dryRun: true });
    expect(tallies).toMatchObject([{ of: "erp.project", added: 1 }]);
    expect(await revisionOf(shared)).toBe(before);
  });

  test("replaces an entry, or in merge mode changes only the keys and fields that it has", async () => {
    const ambit = await withBase();
    const stored = async () => (await loadRecord(await snapshotNow(ambit.store), "erp.project", "P1")).fields;
    await ambit.import({ mode: "merge", records: [{ type: "erp.project", id: "P1", name: "Dam" }] });
    await ambit.import({ mode: "merge", records: [{ type: "erp.project", id: "P1", fields: { area: null, program: 7 } }] });
    expect(await stored()).toEqual({
      id: ["P1"],
      code: ["P1"],
      name: ["Dam"],
      company: ["300"],
      projectManager: ["ana"],
      program: ["7"],
    });
    await ambit.import({ records: [project("P1")] });
    expect(await stored()).toEqual({ id: ["P1"], code: ["P1"], name: ["P1"], company: ["300"] });
  });

  test("can swap two codes, use one code in two companies, and take a deleted person out of their groups", async () => {
    const ambit = await withBase();
    await ambit.import({
      records: [
        project("P1", {}, { code: "P2" }),
        project("P2", {}, { code: "P1" }),
        project("P3", { company: "301" }, { code: "P1" }),
      ],
      remove: [{ type: "user", id: "ben" }],
    });
    expect(await ambit.list("ana view erp.project")).toEqual(["P1", "P2", "P3"]);
    expect((await snapshotNow(ambit.store)).world.groups.get("staff").members).toEqual(["ana"]);
  });

  test("takes back a pending change by writing the applied entry again", async () => {
    const ambit = await withBase();
    expect((await ambit.import({ permissions: [{ ...OWN, expired: true }] })).pending).toBe(1);
    await ambit.import({ permissions: [OWN] });
    expect(await applyChanges(ambit.operator)).toEqual({ applied: 0 });
  });

  test("extends a built-in type, which keeps its fields and guards; a declared free field keeps its guard too", async () => {
    const ambit = await withBase();
    await ambit.load({ types: [{ id: "user", fields: { grade: { as: "number" } } }] });
    const { fields } = (await snapshotNow(ambit.store)).world.types.get("user");
    expect(fields).toMatchObject({ roles: { guards: "grant" }, grade: { as: "number", setNeeds: "classify" } });
  });
});

describe("who may write what", () => {
  const dryRun = (bundle, caller) => importBundle(caller, { document: { ambit: 1, ...bundle }, dryRun: true });

  test.each([
    [{ records: [project("P3")] }, "records"],
    [{ remove: [{ type: "erp.project", id: "P2" }] }, "records"],
    [{ people: [{ id: "zoe" }] }, "directory"],
    [{ remove: [{ type: "user", id: "ben" }] }, "directory"],
    [{ settings: { enabled: false } }, "policy"],
    [{ systemAdministration: [{ id: "s", person: "ana", kind: "auditor", access: "full" }] }, "policy"],
    [{ permissions: [permission("X", [])] }, "policy"],
  ])("a key needs the scope of the contents: %j", async (bundle, scope) => {
    const others = ["decide", "audit", "records", "directory", "policy"].filter((each) => each !== scope);
    expect((await refusalOf(dryRun(bundle, shared.asKey("key", ...others)))).message).toBe(`This key lacks the scope ${scope}.`);
    expect((await dryRun(bundle, shared.asKey("key", scope))).tallies).not.toEqual([]);
  });

  test("switching enforcement off and setting screen levels are policy, though kept in the directory", async () => {
    for (const bundle of [
      { companies: [{ id: "300", enforced: false }] },
      { roles: [{ id: "r", screens: { "erp.hours": "full" } }] },
    ]) {
      expect((await refusalOf(dryRun(bundle, shared.asKey("key", "directory")))).code).toBe("forbidden");
    }
  });

  test("a person's import is their own write, row by row, unless they may import anything", async () => {
    const [own, other] = [project("P3", { projectManager: "ana" }), project("P4", { projectManager: "ben" })];
    expect((await dryRun({ records: [own] }, shared.as("ana"))).tallies).toMatchObject([{ added: 1 }]);
    expect((await refusalOf(dryRun({ records: [own, other] }, shared.as("ana")))).problems).toEqual([
      "records[1]: Your permissions do not let you create this project with these values.",
    ]);
    expect((await dryRun({ records: [own, other] }, shared.as("sam"))).tallies).toMatchObject([{ added: 2 }]);
  });

  test.each([
    { people: [{ id: "audrey", roles: ["auditor", "security-admin"] }] },
    { people: [{ id: "ben", employee: true }] },
    { permissions: [permission("X", [])] },
    { settings: { enabled: false } },
    { companies: [{ id: "300", enforced: false }] },
    { remove: [{ type: "group", id: "staff" }] },
  ])("an auditor changes nothing, and the attempt is logged: %j", async (bundle) => {
    expect((await refusalOf(shared.import(bundle, shared.as("audrey")))).code).toBe("forbidden");
    expect(await shared.store.db.auditEntry.findFirst({ orderBy: { number: "desc" } })).toMatchObject({
      action: "refused",
      actorId: "audrey",
    });
  });
});

import { expect, test } from "vitest";
import { check, explain, explainLevel } from "./decide";
import type { PrivilegeRow } from "./model";
import { reasonInWords } from "./reason-in-words";
import type { Bundle, RecordType, Rule } from "./testing/reference/written";
import { allowedIn, asked, situationOf } from "./testing/situation";

const people = [{ id: "ana", employee: true, roles: ["clerk"] }];

const notes = (type: Partial<RecordType>, ...rows: PrivilegeRow[]): Bundle => ({
  people,
  types: [{ id: "note", fields: { parent: { refers: "note" }, tag: {} }, ...type }],
  records: ["N1", "N2"].map((id) => ({ type: "note", id })),
  privilegeTables: [{ id: "notes", type: "note", rows }],
});

const projects = (...rules: Rule[]): Bundle => ({
  people,
  groups: [{ id: "planners", name: "Planners", members: ["ana"] }],
  records: ["P1", "P2"].map((id) => ({ type: "erp.project", id, fields: { company: "1" } })),
  permissions: [{ id: "PLAN", kind: "role", process: "project", rules }],
  authorizations: [{ group: "planners", permissions: ["PLAN"] }],
});

const ALL_BUT_P2 = projects({ level: "modify" }, { level: "none", attribute: "project", values: ["P2"] });

test("an empty text that a caller sends is a blank", () => {
  const tagged = notes({}, { actions: ["read", "update"], when: { field: "tag", blank: false } });
  expect(allowedIn(tagged, "ana read note N1", { fields: { tag: ["x"] } })).toBe(true);
  expect(allowedIn(tagged, "ana read note N1", { fields: { tag: [""] } })).toBe(false);
  expect(allowedIn(tagged, "ana update note N1", { fields: { tag: ["x"] }, changes: { tag: [""] } })).toBe(false);
  const reasoned = notes({}, { actions: ["read"], when: { request: "context.reason", blank: false } });
  expect(allowedIn(reasoned, "ana read note N1", { request: { "context.reason": [""] } })).toBe(false);
});

test("a new record that names itself is decided as it would be once stored", () => {
  const bundle = projects({ level: "modify" }, { level: "none", attribute: "mainProject", values: ["P9"] });
  expect(allowedIn(bundle, "ana create erp.project P9", { fields: { company: ["1"] } })).toBe(true);
  expect(allowedIn(bundle, "ana create erp.project P9", { fields: { company: ["1"], mainProject: ["P9"] } })).toBe(false);
});

test("a free field's needs hold on creation too", () => {
  const rows = [{ actions: ["create"] }, { actions: ["use"], when: { field: "id", in: ["N1"] } }];
  const bundle = notes({ freeFields: { refers: "note", needs: "use" } }, ...rows);
  expect(allowedIn(bundle, "ana create note N9", { fields: { source: ["N1"] } })).toBe(true);
  expect(allowedIn(bundle, "ana create note N9", { fields: { source: ["N2"] } })).toBe(false);
});

test("free fields are guarded on a type that is not stored", () => {
  const bundle = notes({ stored: false, freeFields: { setNeeds: "classify" } }, { actions: ["create"] });
  expect(allowedIn(bundle, "ana create note N9", { fields: { tag: ["x"] } })).toBe(true);
  expect(allowedIn(bundle, "ana create note N9", { fields: { grade: ["7"] } })).toBe(false);
});

test("a false beside another value does not get round setNeeds", () => {
  const bundle = notes({ fields: { secret: { setNeeds: "classify" } } }, { actions: ["create"] });
  expect(allowedIn(bundle, "ana create note N9", { fields: { secret: ["false"] } })).toBe(true);
  expect(allowedIn(bundle, "ana create note N9", { fields: { secret: ["false", "true"] } })).toBe(false);
});

test("No Permission on one of several followed records wins", () => {
  const bundle: Bundle = {
    ...ALL_BUT_P2,
    types: [{ id: "plan", governedBy: "permissions", follows: "of", fields: { of: { refers: "erp.project", many: true } } }],
  };
  const answers = [["P1"], ["P1", "P2"], []].map((of) => allowedIn(bundle, "ana view plan X", { fields: { of } }));
  expect(answers).toEqual([true, false, false]);
});

test("an override on the follower of a follower opens nothing", () => {
  const governedBy = "permissions";
  const overrides = { attribute: "area", field: "area", setting: "enabled" };
  const bundle: Bundle = {
    ...ALL_BUT_P2,
    types: [
      { id: "phase", governedBy, follows: "of", fields: { of: { refers: "erp.project" } } },
      { id: "step", governedBy, follows: "of", overrides, fields: { of: { refers: "phase" }, area: {} } },
    ],
    records: [...ALL_BUT_P2.records!, ...["P1", "P2"].map((id) => ({ type: "phase", id, fields: { of: id } }))],
  };
  const answers = ["P1", "P2"].map((id) => allowedIn(bundle, "ana view step X", { fields: { of: [id], area: ["north"] } }));
  expect(answers).toEqual([true, false]);
});

test.each(["constructor", "__proto__", "toString"])("%s is no person, action, type, record or field", (name) => {
  for (const position of [0, 1, 2, 3]) {
    expect(allowedIn(ALL_BUT_P2, ["ana", "view", "erp.project", "P1"].with(position, name).join(" "))).toBe(false);
  }
  const bundle = notes(
    { freeFields: { setNeeds: "classify" } },
    { actions: ["create", "update"], when: { field: name, blank: true } },
  );
  expect(allowedIn(bundle, "ana create note N9")).toBe(true);
  expect(allowedIn(bundle, "ana create note N9", { fields: { [name]: ["x"] } })).toBe(false);
  expect(allowedIn(bundle, "ana update note N1", { changes: { [name]: ["x"] } })).toBe(false);
});

test("a chain of 20,000 parents is followed to its end", () => {
  const records = Array.from({ length: 20_000 }, (_, index) => ({
    type: "note",
    id: `N${index}`,
    fields: { parent: `N${index + 1}` },
  }));
  const situation = situationOf({ ...notes({}, { actions: ["read"], when: { field: "parent*", in: ["N19999"] } }), records });
  expect(check(situation, asked("ana read note N0"))).toBe(true);
});

function reasons(bundle: Bundle, words: string) {
  const situation = situationOf(bundle);
  return explain(situation, asked(words)).reasons.map((reason) => `${reason.effect}: ${reasonInWords(situation.world, reason)}`);
}

test("an explanation names just the rule that decided, and how it is held", () => {
  expect(reasons(ALL_BUT_P2, "ana view erp.project P1")).toEqual([
    "allows: Modify all projects (Authorization Role PLAN version 1, rule 1, through group Planners)",
  ]);
  expect(reasons(ALL_BUT_P2, "ana view erp.project P2")).toEqual([
    "forbids: No access to projects whose code is P2 (Authorization Role PLAN version 1, rule 2, through group Planners)",
  ]);
  expect(reasons(ALL_BUT_P2, "ben view erp.project P1")).toEqual(["forbids: There is no such person"]);
});

test("a row that needs further roles is not explained as being for everyone", () => {
  expect(reasons(notes({}, { actions: ["read"], alsoRoles: ["clerk"] }), "ana read note N1")).toEqual([
    "allows: Privilege table notes, row 1, for everyone with clerk",
  ]);
});

test("a matching rule replaces a higher default, and its evidence is the value that matched", () => {
  const settings = { processes: { project: { default: "modify" as const } } };
  const situation = situationOf({ ...projects({ level: "view", attribute: "project", values: ["P1", "P7"] }), settings });
  const [first, second] = situation.lookup("erp.project", ["P1", "P2"]).map((entity) => explainLevel(situation, "ana", entity));
  expect(first).toMatchObject({ level: "view", reasons: [{ evidence: [{ path: "code", values: ["P1"] }] }] });
  expect(second).toMatchObject({ level: "modify", reasons: [{ origin: { kind: "default" } }] });
});

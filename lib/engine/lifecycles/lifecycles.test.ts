import { describe, expect, test } from "vitest";
import { check, explain } from "../decide";
import { reasonInWords } from "../reason-in-words";
import { ACCESSES as SPECIFIED } from "../testing/reference/lifecycles";
import { asked, situationOf } from "../testing/situation";
import { ACCESSES, accessesFor, inGroups } from "./accesses";
import { standingOfGrant } from "./grant-standing";

const people = ["ana", "ben", "cy"].map((id) => ({ id, employee: true }));
const to = (person, accesses, more = {}) => ({ who: { person }, accesses, ...more });
const grant = (accesses, more = {}) => ({
  id: "g",
  type: "plm.object",
  record: "A",
  grantor: "ana",
  grantee: { person: "ben" },
  accesses,
  ...more,
});

/** A is in the middle state, and every state has the same entries. */
function world(entries, { fields = {}, signatures = [], enforceLocking = false, records = [], ...more } = {}) {
  const object = (id, own) => ({ type: "plm.object", id, fields: { lifecycle: "part", state: "review", ...own } });
  return situationOf({
    people,
    lifecycles: [
      { id: "part", enforceLocking, states: ["draft", "review", "released"].map((id) => ({ id, entries, signatures })) },
    ],
    records: [object("A", fields), object("B"), ...records],
    ...more,
  });
}

const allows = (situation, words, more) => check(situation, asked(words, more));
const why = (situation, words, more) =>
  explain(situation, asked(words, more)).reasons.map((reason) => `${reason.effect}: ${reasonInWords(situation.world, reason)}`);

test("there are 38 accesses, each in one group, and each place offers its own", () => {
  expect(
    inGroups(ACCESSES)
      .flatMap(({ accesses }) => accesses)
      .sort(),
  ).toEqual(SPECIFIED.toSorted());
  expect(ACCESSES).toHaveLength(38);
  expect(ACCESSES.filter((access) => !accessesFor("state").includes(access))).toEqual(["execute", "viewForm", "modifyForm"]);
  expect(accessesFor("mask")).toEqual(accessesFor("state").filter((access) => access !== "show"));
  expect(accessesFor("attribute")).toEqual(["read", "modify"]);
  expect(accessesFor("relationship").sort().join(" ")).toBe(
    "changetype freeze fromconnect fromdisconnect modify thaw toconnect todisconnect",
  );
});

describe.each(accessesFor("state"))("%s", (access) => {
  const fields = access === "unlock" ? { lockedBy: "cy" } : {};
  const [id, more] = access === "create" ? ["new", { fields: { lifecycle: "part" } }] : ["A", {}];
  const may = (situation, person) => allows(situation, `${person} ${access} plm.object ${id}`, more);
  const others = ACCESSES.filter((each) => each !== access);

  test("is allowed with that access and show alone", () =>
    expect(may(world([to("ana", ["show", access])], { fields }), "ana")).toBe(true));
  test("is refused with all the other 37", () => expect(may(world([to("ana", others)], { fields }), "ana")).toBe(false));
  test("is taken away by a revoke entry, and capped by a mask unless it is show", () => {
    expect(may(world([to("ana", "all"), to("ana", [access], { revoke: true })], { fields }), "ana")).toBe(false);
    expect(may(world([to("ana", "all")], { fields, masks: [{ person: "ana", accesses: others }] }), "ana")).toBe(
      access === "show",
    );
  });
  test("can be granted, unless it is create or grant", () =>
    expect(may(world([to("ana", "all")], { fields, grants: [grant(["show", access])] }), "ben")).toBe(
      access !== "create" && access !== "grant",
    ));
});

test.each([
  ["execute", "program"],
  ["viewForm", "form"],
  ["modifyForm", "form"],
])("%s is allowed by the rule of that name, and by nothing else", (access, on) => {
  const accessRules = [
    {
      on,
      name: "x",
      entries: [
        to("ana", [access]),
        to(
          "ben",
          ACCESSES.filter((each) => each !== access),
        ),
      ],
    },
  ];
  const situation = world([{ who: "public", accesses: "all" }], { accessRules });
  expect(["ana x", "ben x", "ana y"].map((words) => allows(situation, words.replace(" ", ` ${access} plm.${on} `)))).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  ["edit-file", ["checkin", "checkout", "lock"]],
  ["delete-file", ["delete", "read", "checkin"]],
])("%s needs each of %j, and no lock of someone else", (action, needed) => {
  const may = (accesses, fields) =>
    allows(world([to("ana", ["show", ...accesses])], { fields, enforceLocking: true }), `ana ${action} plm.object A`);
  expect([may(needed), may(needed, { lockedBy: "ana" }), may(needed, { lockedBy: "ben" })]).toEqual([true, true, false]);
  for (const missing of needed) expect(may(needed.filter((each) => each !== missing))).toBe(false);
});

test.each([
  ["connect", ["fromconnect", "toconnect"], false],
  ["disconnect", ["fromdisconnect", "todisconnect"], false],
  ["freeze", ["freeze"], false],
  ["thaw", ["thaw"], true],
  ["changetype", ["changetype"], false],
  ["modify", ["modify"], false],
])("%s of a relationship needs %j on its ends and in its rule", (action, needed, frozen) => {
  const may = (onObjects, inRule, isFrozen = frozen) => {
    const records = [{ type: "plm.relationship", id: "R", fields: { kind: "bom", from: "A", to: "B", frozen: isFrozen } }];
    const accessRules = [{ on: "relationship", name: "bom", entries: [to("ana", inRule)] }];
    return allows(world([to("ana", ["show", ...onObjects])], { records, accessRules }), `ana ${action} plm.relationship R`);
  };
  expect(may(needed, needed)).toBe(true);
  expect(may(needed, needed, !frozen)).toBe(action === "connect");
  for (const missing of needed) {
    const fewer = needed.filter((each) => each !== missing);
    expect([may(fewer, needed), may(needed, fewer)]).toEqual([false, false]);
  }
});

test("a record that is sent in two states, or with two owners, is refused", () => {
  const situation = world([to("ana", "all")]);
  expect(allows(situation, "ana create plm.object new", { fields: { lifecycle: ["part"], state: ["draft", "released"] } })).toBe(
    false,
  );
  expect(allows(situation, "ana create plm.object new", { fields: { lifecycle: ["part"], owner: ["ana", "ben"] } })).toBe(false);
});

test("on a type that lacks a filter's field, an entry gives nothing and a revoke entry applies", () => {
  const types = [{ id: "drawing", governedBy: "lifecycle", fields: { lifecycle: {}, state: {} } }];
  const records = [{ type: "drawing", id: "D", fields: { lifecycle: "part", state: "draft" } }];
  const when = { field: "cost", blank: true };
  const situation = world(
    [to("ana", ["show"], { when }), to("ben", "all"), to("ben", ["read"], { when: { not: when }, revoke: true })],
    { types, records },
  );
  const answers = (record) => ["ana show", "ben show", "ben read"].map((words) => allows(situation, `${words} ${record}`));
  expect(answers("plm.object A")).toEqual([true, true, true]);
  expect(answers("drawing D")).toEqual([false, true, false]);
});

test("an explanation speaks only of the object's own state and grants", () => {
  const signatures = [{ id: "design" }];
  const situation = world([{ who: "owner", accesses: "all" }], {
    fields: { owner: "ana" },
    signatures,
    grants: [grant(["show"])],
  });
  expect(why(situation, "ana promote plm.object A")).toEqual(["forbids: The signature Design is missing"]);
  expect(why(situation, "ben show plm.object B")).toEqual([
    "unmet: The access Show in the state Review",
    "unmet: ben owns the object, or one that it inherits from",
  ]);
  expect(why(situation, "ben show plm.object A").slice(1, 3)).toEqual([
    "allows: ana granted Show, which counts while they are active and have Show and Grant",
    "allows: Lifecycle Part, state Review, entry 1 gives Show to the owners",
  ]);
});

test.each([
  [{}, ["show", "read", "grant"], "in-effect", undefined],
  [{}, ["show", "grant"], "partly-lapsed", "ana does not have Read in the state Review."],
  [{}, ["show", "read"], "lapsed", "ana does not have Grant in the state Review."],
  [{ masks: [{ person: "ana", accesses: ["read"] }] }, "all", "lapsed", "ana does not have Grant in the state Review."],
  [
    { people: people.map((each) => ({ ...each, to: "2020-01-01" })) },
    "all",
    "lapsed",
    "ana is disabled, or outside their employment period.",
  ],
])("a grant's standing follows its grantor's accesses: %j %j", (more, accesses, standing, reason) => {
  const situation = world([to("ana", accesses)], { grants: [grant(["show", "read"])], ...more });
  const found = standingOfGrant(situation, situation.world.grants.get("g"));
  expect([found.standing, found.why]).toEqual([standing, reason]);
  expect(["show", "read"].filter((access) => allows(situation, `ben ${access} plm.object A`))).toEqual(found.backed);
});

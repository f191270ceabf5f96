import { expect, test } from "vitest";
import { exportBundle } from "@/lib/exchange/export-bundle";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { listPendingChanges } from "@/lib/policy/list-pending-changes";
import { snapshotNow } from "@/lib/store/snapshot";
import { cellInWords } from "@/lib/listing/listing";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";

const ambit = await openSharedTestAmbit();
const entries = [{ who: "owner", accesses: "all" }];
const part = (...states) => ({ id: "part", states: states.map((id) => ({ id, entries })) });
const object = (id, fields = {}) => ({
  type: "plm.object",
  id,
  fields: { lifecycle: "part", state: "draft", owner: "ana", ...fields },
});
const grant = (id, record, grantor, person) => ({ id, record, grantor, grantee: { person }, accesses: ["show", "read"] });
const problemsOf = async (bundle, caller?) => (await refusalOf(ambit.import(bundle, caller))).problems;
const grantIds = async () => [...(await snapshotNow(ambit.store)).world.grants.keys()].sort();

await ambit.load({
  people: ["ana", "ben", "cy", "dee", "eve"].map((id) => ({ id, employee: true })),
  lifecycles: [part("draft", "review", "released")],
  masks: [{ person: "cy", accesses: ["read"] }],
  accessRules: [{ on: "attribute", name: "cost", entries: [{ who: { person: "ben" }, accesses: ["read"] }] }],
  records: [object("A"), object("B"), object("C", { state: "released" })],
  grants: [
    grant("g1", "A", "ana", "ben"),
    grant("g2", "B", "ana", "ben"),
    grant("g3", "A", "ana", "dee"),
    grant("g4", "A", "eve", "ben"),
  ],
});

test("what is exported imports back unchanged", async () => {
  const bundle = await exportBundle(ambit.operator);
  expect(Object.keys(bundle)).toEqual(expect.arrayContaining(["lifecycles", "masks", "accessRules", "grants"]));
  const { tallies } = await ambit.import(JSON.parse(JSON.stringify(bundle)));
  expect(tallies.filter(({ added, changed, removed }) => added + changed + removed > 0)).toEqual([]);
});

test.each([
  [{ lifecycles: [part()] }, "lifecycles[0].states: Give at least one."],
  [{ lifecycles: [part("draft", "draft")] }, 'lifecycles[0].states[1].id: Another state has the id "draft".'],
  [{ masks: [{ person: "ana", accesses: ["reed"] }] }, 'masks[0].accesses[0]: There is no access "reed".'],
  [{ masks: [{ person: "ana", accesses: "read" }] }, 'masks[0].accesses: Give a list of accesses, or "all".'],
  [{ masks: [{ person: "zed", accesses: [] }] }, 'masks[0].person: There is no person "zed".'],
  [
    { accessRules: [{ on: "form", name: "f", entries: [{ who: "all", accesses: [] }] }] },
    'accessRules[0].entries[0].who: Expected public or owner, not "all".',
  ],
  [
    { accessRules: [{ on: "form", name: "f", entries: [{ who: { group: "x" }, accesses: [] }] }] },
    'accessRules[0].entries[0].who: There is no group "x".',
  ],
  [
    { accessRules: [{ on: "attribute", name: "cost", entries: [{ ...entries[0], when: { field: "price", blank: true } }] }] },
    'accessRules[0].entries[0].when: The path "price" cannot be read: plm.object has no field "price".',
  ],
  [{ records: [object("N", { lifecycle: "tool" })] }, 'records[0].fields.lifecycle: There is no lifecycle "tool".'],
  [{ records: [object("N", { state: "done" })] }, 'records[0].fields.state: Expected draft, review or released, not "done".'],
  [{ grants: [grant("g", "Z", "ana", "ben")] }, 'grants[0].record: There is no object "Z".'],
  [
    { grants: [{ ...grant("g", "ana", "ana", "ben"), type: "user" }] },
    'grants[0].type: Grants are on objects, and "user" is no type of objects.',
  ],
  [{ lifecycles: [part("draft", "review")] }, 'lifecycles[0].states: The state "released" cannot be removed: 1 object is in it.'],
  [{ remove: [{ type: "user", id: "cy" }] }, "remove[0]: Person cy is still named by mask of cy."],
])("a fault is refused with its place and cause: %j", async (bundle, problem) => {
  expect(await problemsOf(bundle)).toEqual([problem]);
});

test("policy waits for Apply, in words; and a state that an object has entered meanwhile is not removed", async () => {
  await ambit.import({
    lifecycles: [part("draft", "released")],
    remove: [
      { type: "accessRule", on: "attribute", name: "cost" },
      { type: "mask", person: "cy" },
    ],
  });
  const { listing } = await listPendingChanges.show(ambit.operator);
  expect(listing.rows.map(({ cells }) => cellInWords(cells.details))).toEqual([
    "Governs: Attribute cost; Entry: Ben: Read",
    "At most: Read",
    "States: draft, then review, then released → draft, then released; Removed entry in Review: The owners: All accesses",
  ]);
  expect(await ambit.allows("ana read plm.object A", { request: { "action.attribute": ["cost"] } })).toBe(false);
  await ambit.import({ records: [object("B", { state: "review" })] });
  expect((await refusalOf(applyChanges(ambit.operator))).problems).toEqual([
    'Lifecycle part: The state "review" cannot be removed: 1 object is in it.',
  ]);
  await ambit.import({ records: [object("B")] });
  await applyChanges(ambit.operator);
  expect(await ambit.allows("ana read plm.object A", { request: { "action.attribute": ["cost"] } })).toBe(true);
});

test("a pending state that objects were imported into is not discarded", async () => {
  await ambit.import({ lifecycles: [part("draft", "released", "obsolete")], records: [object("D", { state: "obsolete" })] });
  expect(await ambit.list("ana show plm.object")).toEqual(["A", "B", "C"]);
  expect((await refusalOf(discardChanges(ambit.operator))).message).toMatch(/^Nothing was discarded/);
  await applyChanges(ambit.operator);
  expect(await ambit.list("ana show plm.object")).toEqual(["A", "B", "C", "D"]);
});

test("a grant goes with its object, its grantor or its grantee, and the past keeps it", async () => {
  ambit.setClock("2026-03-04T09:00:00Z");
  await ambit.import({
    remove: [
      { type: "plm.object", id: "B" },
      { type: "user", id: "dee" },
      { type: "user", id: "eve" },
    ],
  });
  expect(await grantIds()).toEqual(["g1"]);
  await ambit.import({ records: [object("B")] });
  expect(await ambit.list("ben read plm.object")).toEqual(["A"]);
  expect(await ambit.list("ben read plm.object", { at: "2026-03-03" })).toEqual(["A", "B"]);
});

test("a person's own import grants only in their name and what they have, and revokes only with revoke", async () => {
  const [ana, ben] = [ambit.as("ana"), ambit.as("ben")];
  expect(await problemsOf({ grants: [grant("g5", "A", "ana", "cy")] }, ben)).toEqual([
    "grants[0].grantor: You can grant only in your own name.",
  ]);
  expect(await problemsOf({ grants: [grant("g5", "A", "ben", "cy")] }, ben)).toEqual([
    expect.stringMatching(/^grants\[0\].accesses: /),
  ]);
  for (const id of ["g1", "none"])
    expect(await problemsOf({ remove: [{ type: "grant", id }] }, ben)).toEqual([
      "remove[0]: Your accesses do not let you revoke this grant.",
    ]);
  await ambit.import({ grants: [grant("g5", "A", "ana", "cy")], remove: [{ type: "grant", id: "g1" }] }, ana);
  expect(await grantIds()).toEqual(["g5"]);
});

test("a new type of objects gets the fields that lifecycles decide on, with their guards", async () => {
  await ambit.import({
    types: [{ id: "drawing", governedBy: "lifecycle", fields: { state: {}, sheet: {} } }],
    records: [{ ...object("D1"), type: "drawing" }],
  });
  expect(await ambit.allows("ana modify drawing D1", { changes: { sheet: ["2"] } })).toBe(true);
  expect(await ambit.allows("ana modify drawing D1", { changes: { state: ["released"] } })).toBe(false);
});

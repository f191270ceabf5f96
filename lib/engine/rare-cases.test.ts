import { expect, test } from "vitest";
import type { Expression } from "./model";
import type { Bundle } from "./testing/reference/written";
import { allowedIn } from "./testing/situation";

/** Rules that the fixed seeds of the random tests do not happen to reach. */

const people = [{ id: "ana", employee: true }, { id: "ben" }];

const notesWhere = (when: Expression): Bundle => ({
  people,
  types: [{ id: "note", fields: { parent: { refers: "note" }, tag: {}, size: { as: "number" } } }],
  records: [{ type: "note", id: "N1", fields: { parent: "N1", tag: "\u{1F600}" } }],
  privilegeTables: [{ id: "notes", type: "note", rows: [{ actions: ["read", "update"], when }] }],
});

test("text is ordered by code point, not by UTF-16 unit", () => {
  expect(allowedIn(notesWhere({ field: "tag", from: "\uFF21" }), "ana read note N1")).toBe(true);
});

test("a blank number lies in no range", () => {
  const answers = [["3"], []].map((size) =>
    allowedIn(notesWhere({ field: "size", to: 5 }), "ana read note N1", { fields: { size } }),
  );
  expect(answers).toEqual([true, false]);
});

test("a path that leads back to a changed record finds it changed", () => {
  const bundle = notesWhere({ field: "parent.tag", blank: false });
  expect([["x"], []].map((tag) => allowedIn(bundle, "ana update note N1", { changes: { tag } }))).toEqual([true, false]);
});

test.each([true, false])("a System Administration line counts only while active: %s", (active) => {
  const bundle: Bundle = { people, systemAdministration: [{ id: "s", person: "ana", kind: "auditor", access: "full", active }] };
  expect(allowedIn(bundle, "ana create erp.project P1", { fields: { company: ["1"] } })).toBe(active);
});

test("a requisition line goes by its own buyer, but is created by the header's", () => {
  const bundle: Bundle = {
    people,
    settings: { buyerOnRequisitionLine: true },
    records: [{ type: "erp.requisition", id: "R1", fields: { company: "1", buyer: "ben" } }],
    permissions: [
      { id: "OWN", kind: "role", process: "requisition", rules: [{ level: "modify", attribute: "buyer", own: true }] },
    ],
    authorizations: [{ person: "ana", permissions: ["OWN"] }],
  };
  const fields = { requisition: ["R1"], buyer: ["ana"] };
  expect(allowedIn(bundle, "ana modify erp.requisition-line L1", { fields })).toBe(true);
  expect(allowedIn(bundle, "ana create erp.requisition-line L1", { fields })).toBe(false);
});

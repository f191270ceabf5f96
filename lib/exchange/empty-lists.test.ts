import { expect, test } from "vitest";
import { emptyListNotes } from "./empty-lists";

test("lists that match nothing are pointed out by their place, and missing ones are not", () => {
  const notes = emptyListNotes({
    permissions: [{ id: "A" }, { id: "B", documents: [], companies: [] }, { id: "C", companies: ["1"] }, null],
    companySets: [{ id: "EU", companies: [] }],
    privilegeTables: [{ rows: [{ actions: ["read"] }, { roles: [], actions: ["read"] }, { roles: [], actions: [] }] }, {}],
  });
  expect(notes.map((note) => note.split(" ")[0])).toEqual([
    "permissions[1].documents",
    "permissions[1].companies",
    "companySets[0].companies",
    "privilegeTables[0].rows[1].roles",
  ]);
});

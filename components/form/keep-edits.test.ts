import { expect, test } from "vitest";
import { keepEdits } from "./keep-edits";

test("edited values stay, and the others follow the latest version", () => {
  const base = { version: 1, fields: { buyer: "ada", office: "north" }, groups: ["a", "b"] };
  const edited = { version: 1, fields: { buyer: "", office: "north" }, groups: ["b"] };
  const latest = { version: 2, fields: { buyer: "ben", office: "south" }, groups: ["a", "b", "c"] };
  expect(keepEdits(base, edited, latest)).toEqual({ version: 2, fields: { buyer: "", office: "south" }, groups: ["b"] });
});

test("two conditions are never mixed", () => {
  const [base, edited, latest] = [{ field: "a", in: ["1"] }, { field: "a", in: ["2"] }, { any: [] }].map((when) => ({ when }));
  expect(keepEdits(base, edited, latest)).toEqual(edited);
});

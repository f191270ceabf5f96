import { expect, test } from "vitest";
import { conditionInput } from "@/lib/conditions/condition-input";
import { everyPartOf } from "@/lib/conditions/parts";
import { parse } from "@/lib/model/parse";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { SHIPPED } from "@/lib/presets/shipped";
import { asKind, comparisonOf, COMPARISONS, kindOf, KINDS, testIn, withComparison, withTest } from "./forms";

const WAYS = [
  { in: [] },
  { in: ["a", ""] },
  { in: { person: "id" } },
  { from: 1 },
  { from: "", to: "9" },
  { blank: true },
  { blank: false },
];
const TESTS = [{ field: "parent*.shops" }, { person: "grade" }, { setting: "multiTenant" }, { request: "context.a.b" }].flatMap(
  (subject) => WAYS.map((way) => ({ ...subject, ...way })),
);
const LEAVES = [true, false, "self", { all: [] }, { any: [] }, ...TESTS];
const EVERY_FORM = { all: LEAVES.map((leaf) => ({ any: [{ not: { not: leaf } }] })) };

test("every form of condition has a place in the builder, and comes back from it unchanged", () => {
  expect(parse(conditionInput, EVERY_FORM)).toEqual(EVERY_FORM);
  for (const part of everyPartOf(EVERY_FORM)) {
    expect(asKind(part, kindOf(part))).toEqual(part);
    if (testIn(part)) expect(withTest(part, {})).toEqual(part);
  }
});

test("a choice shows as what was chosen", () => {
  for (const part of everyPartOf(EVERY_FORM)) {
    for (const kind of Object.keys(KINDS)) expect(kindOf(asKind(part, kind))).toBe(kind);
    if (testIn(part)) for (const each of Object.keys(COMPARISONS)) expect(comparisonOf(withComparison(part, each))).toBe(each);
  }
});

test("a line's controls say what its sentence says", () => {
  for (const line of everyPartOf(EVERY_FORM).filter(testIn)) {
    expect(expressionInWords(SHIPPED, line).includes(" not ")).toBe(comparisonOf(line).startsWith("not"));
    expect(expressionInWords(SHIPPED, withComparison(line, comparisonOf(line)))).toBe(expressionInWords(SHIPPED, line));
  }
});

test("a group takes in the condition that it replaces", () => {
  expect(asKind("self", "all")).toEqual({ all: ["self"] });
  expect(asKind({ all: ["a", "b"] }, "any")).toEqual({ any: ["a", "b"] });
  expect(asKind({ any: ["a"] }, "not")).toEqual({ not: { any: ["a"] } });
});

test("an unfinished part is refused in the form's words", () => {
  const refusals = ["scope", "field", "setting", "request"].map(
    (kind) => () => parse(conditionInput, { any: [asKind(true, kind)] }),
  );
  ["Choose a scope.", "Choose the field", "Choose the setting", "Name the part"].forEach((words, index) =>
    expect(refusals[index]).toThrow(words),
  );
  expect(() => parse(conditionInput, withComparison(TESTS[0], "not range"))).toThrow("at least one end");
  expect(() => parse(conditionInput, withComparison(TESTS[0], "is person"))).toThrow("to compare with");
});

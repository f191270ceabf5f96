import { isTest, partsOf } from "@/lib/conditions/parts";
import type { Expression, Test } from "@/lib/engine/model";

/** How a condition is shown in the builder, and what a choice there makes of it. The condition itself is the only state. */

export const KINDS = {
  always: "Always",
  scope: "A scope",
  field: "The record's",
  person: "The person's",
  setting: "The setting",
  request: "The request's",
  all: "All of",
  any: "Any of",
  not: "Not",
  never: "Never",
};
export type Kind = keyof typeof KINDS;

const SUBJECTS = ["field", "person", "setting", "request"] as const;
export type Subject = (typeof SUBJECTS)[number];

const subjectOf = (test: Test): Subject => SUBJECTS.find((subject) => test[subject] !== undefined)!;

/** The test of a line that reads "… is" or "… is not". */
export function testIn(expression: Expression): Test | undefined {
  const inner = typeof expression === "object" && "not" in expression ? expression.not : expression;
  return isTest(inner) ? inner : undefined;
}

export function kindOf(expression: Expression): Kind {
  if (typeof expression === "boolean") return expression ? "always" : "never";
  if (typeof expression === "string") return "scope";
  const test = testIn(expression);
  return test ? subjectOf(test) : "all" in expression ? "all" : "any" in expression ? "any" : "not";
}

export const NEW_PART: Expression = { field: "", in: [] };

/** A group takes in what was there, so that a condition can grow without being typed again. */
export function asKind(expression: Expression, kind: Kind): Expression {
  const was = kindOf(expression);
  if (kind === was) return expression;
  if (kind === "always" || kind === "never") return kind === "always";
  if (kind === "scope") return "";
  const isConstant = typeof expression === "boolean";
  // A negated test is a line of its own, which would take the place of the group that was asked for.
  if (kind === "not") return { not: isConstant ? "" : isTest(expression) ? { any: [expression] } : expression };
  if (kind !== "all" && kind !== "any") return { [kind]: kind === "request" ? "context." : "", in: [] };
  const parts = was === "all" || was === "any" ? partsOf(expression) : [isConstant ? NEW_PART : expression];
  return kind === "all" ? { all: parts } : { any: parts };
}

export const COMPARISONS = {
  "is list": "is one of",
  "not list": "is none of",
  "is person": "matches the person's",
  "not person": "does not match the person's",
  "is range": "lies between",
  "not range": "does not lie between",
  "is blank": "is blank",
  "not blank": "is not blank",
};
export type Comparison = keyof typeof COMPARISONS;

const wayOf = (test: Test) =>
  test.blank !== undefined ? "blank" : test.in === undefined ? "range" : Array.isArray(test.in) ? "list" : "person";

export function comparisonOf(line: Expression): Comparison {
  const test = testIn(line)!;
  return `${isTest(line) === (test.blank !== false) ? "is" : "not"} ${wayOf(test)}`;
}

const STARTS = { list: { in: [] }, person: { in: { person: "" } }, range: {}, blank: { blank: true } } satisfies Record<
  string,
  Test
>;

export function withComparison(line: Expression, comparison: Comparison): Expression {
  const old = testIn(line)!;
  const [sign, way] = comparison.split(" ") as ["is" | "not", keyof typeof STARTS];
  const test = way === wayOf(old) && way !== "blank" ? old : { [subjectOf(old)]: old[subjectOf(old)], ...STARTS[way] };
  return sign === "is" ? test : { not: test };
}

/** Changes some keys of a line's test. One that becomes undefined goes. */
export function withTest(line: Expression, changes: Test): Expression {
  const test = Object.fromEntries(Object.entries({ ...testIn(line), ...changes }).filter(([, value]) => value !== undefined));
  return isTest(line) ? test : { not: test };
}

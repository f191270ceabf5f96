import { humanize, listInWords, uncapitalize } from "@/lib/engine/labels";
import type { Expression, Test, World } from "@/lib/engine/model";

/** `carrier.shops` reads "carrier's shops". */
const pathInWords = (path: string): string =>
  path
    .split(".")
    .map((step) =>
      step.endsWith("*") ? `${uncapitalize(humanize(step.slice(0, -1)))} (at any depth)` : uncapitalize(humanize(step)),
    )
    .join("'s ");

function subjectInWords({ field, person, setting, request = "" }: Test): string {
  if (field !== undefined) return `the record's ${pathInWords(field)}`;
  if (person !== undefined) return `the person's ${pathInWords(person)}`;
  return setting === undefined ? `the request's ${pathInWords(request)}` : `the setting ${pathInWords(setting)}`;
}

function testInWords(test: Test, negated: boolean): string {
  const is = `${subjectInWords(test)} ${negated === (test.blank === false) ? "is" : "is not"}`;
  if (test.blank !== undefined) return `${is} blank`;
  if (Array.isArray(test.in)) {
    const values = test.in.map((value) => (value === "" ? "blank" : `"${value}"`));
    return `${is} ${values.length ? listInWords(values, "or", Infinity) : "in an empty list"}`;
  }
  if (test.in) return `${is} the person's ${pathInWords(test.in.person)}`;
  if (test.from === undefined) return `${is} at most ${test.to}`;
  return test.to === undefined ? `${is} at least ${test.from}` : `${is} from ${test.from} to ${test.to}`;
}

const isTest = (expression: Expression): expression is Test =>
  typeof expression === "object" && !("all" in expression || "any" in expression || "not" in expression);

/** A condition as a clause. Nothing is left out, so two conditions that differ never read the same. */
export function expressionInWords(world: World, expression: Expression, nested = false): string {
  if (typeof expression === "boolean") return expression ? "always" : "never";
  if (typeof expression === "string") {
    const label = world.scopes.get(expression)?.label;
    return `the scope ${label ? `"${label}" (${expression})` : expression} holds`;
  }
  if (isTest(expression)) return testInWords(expression, false);
  if ("not" in expression)
    return isTest(expression.not) ? testInWords(expression.not, true) : `not (${expressionInWords(world, expression.not)})`;
  const [parts, conjunction] = "all" in expression ? [expression.all, " and "] : [expression.any, " or "];
  if (parts.length < 2) return expressionInWords(world, parts[0] ?? "all" in expression, nested);
  const words = parts.map((part) => expressionInWords(world, part, true)).join(conjunction);
  return nested ? `(${words})` : words;
}

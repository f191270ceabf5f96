import type { Bound, Expression, Test, World } from "@/lib/engine/model";
import { parsePath } from "@/lib/engine/path";
import { compareText, toNumber } from "@/lib/engine/text";
import { DEFAULT_SETTINGS } from "@/lib/engine/world";
import { limitInWords, LIMITS } from "@/lib/limits";

/** Scopes that each name the next twice would otherwise grow without bound. */
const TOO_LARGE = `This condition is too large, with its scopes written out: it can have ${limitInWords("conditionParts")} parts on ${LIMITS.conditionDepth} levels at most.`;

const SETTINGS = [...Object.keys(DEFAULT_SETTINGS), "definitionCompany"];

export function faultInRange(from: Bound | undefined, to: Bound | undefined, numeric: boolean): string | undefined {
  const notANumber = numeric
    ? [from, to].find((bound) => bound !== undefined && Number.isNaN(toNumber(String(bound))))
    : undefined;
  if (notANumber !== undefined) return `"${notANumber}" is not a number.`;
  if (from === undefined || to === undefined) return undefined;
  const reversed = numeric ? toNumber(String(from)) > toNumber(String(to)) : compareText(String(from), String(to)) > 0;
  const hint = numeric ? "" : " Text is ordered character by character, so 10 comes before 9.";
  return reversed ? `The range is the wrong way round: ${to} comes before ${from}.${hint}` : undefined;
}

function faultInTest(world: World, type: string | undefined, test: Test): string | undefined {
  const { field, person, setting, request, from, to } = test;
  if (setting !== undefined && !SETTINGS.includes(setting.split(".")[0]!)) return `There is no setting "${setting}".`;
  if (request !== undefined && !/^(subject|action|context)\../.test(request))
    return `"${request}" must begin with subject., action. or context.`;
  let numeric = field === undefined && person === undefined && (typeof from === "number" || typeof to === "number");
  const compared = test.in && !Array.isArray(test.in) ? test.in.person : undefined;
  for (const [start, text] of [
    [type, field],
    ["user", person],
    ["user", compared],
  ]) {
    if (start === undefined || text === undefined) continue;
    const path = parsePath(world.types, start, text);
    if (typeof path === "string") return `The path "${text}" cannot be read: ${path}.`;
    numeric ||= path.numeric;
  }
  return field !== undefined && type === undefined ? undefined : faultInRange(from, to, numeric);
}

/** Why a condition could not be decided on records of a type, if so. A scope has no type until a table uses it. */
export function faultInExpression(world: World, type: string | undefined, root: Expression): string | undefined {
  let parts = 0;
  function visit(expression: Expression, scopes: string[], depth: number): string | undefined {
    if (++parts > LIMITS.conditionParts || depth > LIMITS.conditionDepth) return TOO_LARGE;
    if (typeof expression === "boolean") return undefined;
    if (typeof expression === "string") {
      if (scopes.includes(expression)) return `The scope "${expression}" depends on itself.`;
      const scope = world.scopes.get(expression);
      return scope ? visit(scope.when, [...scopes, expression], depth + 1) : `There is no scope "${expression}".`;
    }
    const inner =
      "all" in expression ? expression.all : "any" in expression ? expression.any : "not" in expression && [expression.not];
    if (!inner) return faultInTest(world, type, expression as Test);
    for (const part of inner) {
      const fault = visit(part, scopes, depth + 1);
      if (fault) return fault;
    }
    return undefined;
  }
  return visit(root, [], 0);
}

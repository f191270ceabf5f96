import { readPerson, type Asker } from "./asker";
import { all, any, isAmong, isBetween, isBlank, not, type Condition } from "./condition";
import { holds } from "./holds";
import type { Expression, Test } from "./model";
import { pathOf, type Path } from "./path";
import { entryOf, toValues } from "./text";
import { readSetting } from "./world";

function testOn(path: Path, test: Test, asker: Asker): Condition {
  if (test.blank !== undefined) return test.blank ? isBlank([path]) : not(isBlank([path]));
  if (test.in === undefined) return isBetween([path], test.from?.toString(), test.to?.toString());
  return isAmong([path], Array.isArray(test.in) ? test.in : readPerson(asker, test.in.person));
}

/** A test on the person, a setting or the request is settled before any record is seen. */
function settle(test: Test, asker: Asker): boolean {
  const { world, lookup } = asker;
  const values =
    test.person !== undefined
      ? readPerson(asker, test.person)
      : test.setting !== undefined
        ? toValues(readSetting(world, test.setting))
        : toValues(entryOf(asker.request, test.request ?? ""));
  // Settings and requests declare no kinds, so there the bounds say whether numbers are meant.
  const numeric =
    test.person !== undefined
      ? pathOf(world, "user", test.person).numeric
      : typeof test.from === "number" || typeof test.to === "number";
  const path: Path = { text: "value", hops: [], field: "value", numeric };
  return holds(testOn(path, test, asker), { type: "", id: "", fields: { value: values } }, lookup);
}

/** Turns a written condition into one about a record of this type alone. */
export function resolveExpression(expression: Expression, type: string, asker: Asker): Condition {
  const resolve = (part: Expression): Condition => resolveExpression(part, type, asker);
  if (typeof expression === "boolean") return expression;
  if (typeof expression === "string") {
    const scope = asker.world.scopes.get(expression);
    if (!scope) throw new Error(`There is no scope "${expression}".`);
    return resolve(scope.when);
  }
  if ("all" in expression) return all(expression.all.map(resolve));
  if ("any" in expression) return any(expression.any.map(resolve));
  if ("not" in expression) return not(resolve(expression.not));
  if (expression.field === undefined) return settle(expression, asker);
  return testOn(pathOf(asker.world, type, expression.field), expression, asker);
}

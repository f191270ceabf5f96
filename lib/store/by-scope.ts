import { not, type Condition, type ValueTest } from "@/lib/engine/condition";
import type { World } from "@/lib/engine/model";
import { definitionOf } from "@/lib/engine/world";

/** Stands for the column `scope` in a path. No field's name has a star. */
export const SCOPE = "*scope";

/** The same condition with each test replaced. A test is told the type of the record that it starts from. */
export function replaceTests(
  condition: Condition,
  type: string,
  replace: (test: ValueTest, type: string) => Condition,
): Condition {
  if (typeof condition === "boolean") return condition;
  switch (condition.op) {
    case "all":
    case "any":
      return { ...condition, of: condition.of.map((part) => replaceTests(part, type, replace)) };
    case "not":
      return not(replaceTests(condition.of, type, replace));
    case "because":
      return replaceTests(condition.of, type, replace);
    case "related":
      return { ...condition, of: replaceTests(condition.of, condition.type, replace) };
    default:
      return replace(condition, type);
  }
}

/** Whether each record's scope is its one company, and empty if it has none. */
function isScopedByCompany(world: World, id: string): boolean {
  const type = world.types.get(id);
  const company = type && definitionOf(type, "company");
  return company !== undefined && !company.many && !definitionOf(type!, "organization");
}

const failsWhenEmpty = (test: ValueTest): boolean =>
  test.op === "in" ? !test.values.has("") : test.op === "range" && Boolean(test.from) && !test.path.numeric;

/** Nearly every permission names its companies. The column is cheaper to read than the field, and the planner knows its values. */
export const byScope = (world: World, type: string, condition: Condition): Condition =>
  replaceTests(condition, type, (test, start) => {
    const { text, hops, field } = test.path;
    const isCompany = field === "company" && failsWhenEmpty(test) && isScopedByCompany(world, hops.at(-1)?.type ?? start);
    return isCompany ? { ...test, path: { ...test.path, text: `${text} ${SCOPE}`, field: SCOPE } } : test;
  });

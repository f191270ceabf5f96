import type { PlanCondition } from "@/lib/client/plan";
import { all, any, not, type Condition, type ValueTest } from "@/lib/engine/condition";
import { holds } from "@/lib/engine/holds";
import type { World } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { simplify } from "@/lib/engine/simplify";
import { toNumber } from "@/lib/engine/text";
import { definitionOf } from "@/lib/engine/world";

type Related = Extract<Condition, { op: "related" }>;

const isPresent = (field: string): PlanCondition => ({ not: { field, blank: true } });

/** The engine's tests all fail on a blank, whereas a written range of text with no start takes it in. */
function writeTest(test: ValueTest, field: string): PlanCondition {
  if (test.op === "present") return isPresent(field);
  if (test.op === "in") return { field, in: [...test.values] };
  if (!test.path.numeric) {
    if (test.from !== undefined) return { field, from: test.from, to: test.to };
    return test.to === undefined ? isPresent(field) : { all: [isPresent(field), { field, to: test.to }] };
  }
  const [from, to] = [test.from, test.to].map((end) => (end === undefined ? undefined : toNumber(end)));
  if (Number.isNaN(from) || Number.isNaN(to)) return false;
  if (from !== undefined || to !== undefined) return { field, from, to };
  return {
    any: [
      { field, to: 0 },
      { field, from: 0 },
    ],
  };
}

/** Whether it asks only that some value passes some test, which a path can ask of several records at once. */
const isAboutOneValue = (condition: Condition): boolean =>
  typeof condition === "boolean" ||
  (condition.op === "any"
    ? condition.of.every(isAboutOneValue)
    : condition.op === "related"
      ? condition.quantifier === "some" && isAboutOneValue(condition.of)
      : condition.op !== "all" && condition.op !== "not");

const holdsOnNothing = (condition: Condition): boolean => holds(condition, { type: "", id: "", fields: {} }, () => []);

/**
 * An engine's condition in the language that policy is written in. What is asked of a referenced record becomes tests on
 * paths wherever that is exact; only otherwise does it become `some` or `every`.
 */
export function planCondition(world: World, root: string, whole: Condition): PlanCondition {
  /** `prefix` is the path to the record of `type` that the condition is about. */
  function write(condition: Condition, type: string, prefix: string): PlanCondition {
    if (typeof condition === "boolean") return condition;
    switch (condition.op) {
      case "all":
        return { all: condition.of.map((part) => write(part, type, prefix)) };
      case "any":
        return { any: condition.of.map((part) => write(part, type, prefix)) };
      case "not": {
        const inner = write(condition.of, type, prefix);
        return typeof inner === "object" && "not" in inner ? inner.not : { not: inner };
      }
      case "because":
        return write(condition.of, type, prefix);
      case "related":
        return writeRelated(condition, type, prefix);
      default:
        return writeTest(condition, prefix + condition.path.text);
    }
  }

  function writeRelated(condition: Related, type: string, prefix: string): PlanCondition {
    const { quantifier, field, type: target, of } = condition;
    const { many } = definitionOf(world.types.get(type)!, field) ?? {};
    if (quantifier === "every") {
      if (many && of !== false) return { field: prefix + field, every: write(of, target, "") };
      const isBlank = not({ op: "present", path: pathOf(world, type, field) });
      return write(simplify(any([isBlank, { ...condition, quantifier: "some" }])), type, prefix);
    }
    if (many && !isAboutOneValue(of)) return { field: prefix + field, some: write(of, target, "") };
    // Behind a reference to nothing every path is blank, which must not pass for a record.
    const exists = !holdsOnNothing(of) || ({ op: "present", path: pathOf(world, target, "id") } as const);
    return write(simplify(all([exists, of])), target, `${prefix}${field}.`);
  }

  return write(simplify(whole), root, "");
}

import type { Condition, ValueTest } from "./condition";
import { valuesOf } from "./entity";
import type { Entity, Lookup } from "./model";
import { readPath } from "./path";
import { compareText, toNumber } from "./text";

export function passes(test: ValueTest, value: string): boolean {
  if (test.op === "present") return true;
  if (test.op === "in") return test.values.has(value);
  const { from, to } = test;
  if (!test.path.numeric) {
    return (from === undefined || compareText(from, value) <= 0) && (to === undefined || compareText(value, to) <= 0);
  }
  const number = toNumber(value);
  return (from === undefined ? -Infinity : toNumber(from)) <= number && number <= (to === undefined ? Infinity : toNumber(to));
}

export function holds(condition: Condition, entity: Entity, lookup: Lookup): boolean {
  if (typeof condition === "boolean") return condition;
  switch (condition.op) {
    case "all":
      for (const part of condition.of) if (!holds(part, entity, lookup)) return false;
      return true;
    case "any":
      for (const part of condition.of) if (holds(part, entity, lookup)) return true;
      return false;
    case "not":
      return !holds(condition.of, entity, lookup);
    case "because":
      return holds(condition.of, entity, lookup);
    case "related": {
      const ids = valuesOf(entity, condition.field);
      const passing = lookup(condition.type, ids).filter((other) => holds(condition.of, other, lookup)).length;
      return condition.quantifier === "some" ? passing > 0 : passing === ids.length;
    }
    default:
      for (const value of readPath(condition.path, entity, lookup)) if (passes(condition, value)) return true;
      return false;
  }
}

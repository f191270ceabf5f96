import type { Condition, ValueTest } from "./condition";
import { holds, passes } from "./holds";
import type { Entity, Lookup } from "./model";

export type Predicate = (entity: Entity, lookup: Lookup) => boolean;

/** JavaScript's `<` agrees with the order of code points as long as one side stays below the surrogates. */
const comparesPlainly = (bound: string): boolean => !/[\ud800-\uffff]/.test(bound);

/** A test on one of the record's own fields, which is nearly every test. Each loop is written out, to save a call for each value. */
function onOwnField(test: ValueTest): Predicate {
  const { field, numeric } = test.path;
  if (test.op === "in") {
    const among = test.values;
    return ({ fields }) => {
      const values = fields[field];
      if (values) for (let i = 0; i < values.length; i++) if (among.has(values[i]!)) return true;
      return false;
    };
  }
  if (test.op === "range" && !numeric && test.to !== undefined && comparesPlainly((test.from ?? "") + test.to)) {
    const { from = "", to } = test;
    return ({ fields }) => {
      const values = fields[field];
      if (values) for (let i = 0; i < values.length; i++) if (values[i]! <= to && from <= values[i]!) return true;
      return false;
    };
  }
  return ({ fields }) => fields[field]?.some((value) => passes(test, value)) ?? false;
}

/** `holds` for one condition, for when it is asked often. It is made of closures: no code is generated. */
export function compile(condition: Condition): Predicate {
  if (typeof condition === "boolean") return () => condition;
  switch (condition.op) {
    case "all":
    case "any": {
      const [parts, decisive] = [condition.of.map(compile), condition.op === "any"];
      return (entity, lookup) => {
        for (let i = 0; i < parts.length; i++) if (parts[i]!(entity, lookup) === decisive) return decisive;
        return !decisive;
      };
    }
    case "not": {
      const inner = compile(condition.of);
      return (entity, lookup) => !inner(entity, lookup);
    }
    case "because":
      return compile(condition.of);
    default: {
      // A field may be named `constructor`, which every object seems to have.
      const isOwn = condition.op !== "related" && condition.path.hops.length === 0 && !(condition.path.field in {});
      return isOwn ? onOwnField(condition) : (entity, lookup) => holds(condition, entity, lookup);
    }
  }
}

import { indexBy } from "./cached";
import type { Condition, ValueTest } from "./condition";
import { holds } from "./holds";
import type { Entity, Lookup } from "./model";

export type Predicate = (entity: Entity, lookup: Lookup) => boolean;

type TextRange = Extract<ValueTest, { op: "range" }> & { to: string };

/** Nearly every test is of this kind. A field named `constructor` is not, as every object seems to have one. */
const readsOwnField = ({ path }: ValueTest): boolean => path.hops.length === 0 && !(path.field in {});

/** JavaScript's `<` agrees with the order of code points as long as one side stays below the surrogates. */
const isPlainRange = (part: Condition): part is TextRange =>
  typeof part === "object" &&
  part.op === "range" &&
  readsOwnField(part) &&
  !part.path.numeric &&
  part.to !== undefined &&
  !/[\ud800-\uffff]/.test((part.from ?? "") + part.to);

const inList =
  (field: string, list: ReadonlySet<string>): Predicate =>
  ({ fields }) => {
    const values = fields[field];
    if (values) for (let i = 0; i < values.length; i++) if (list.has(values[i]!)) return true;
    return false;
  };

/** Finds the ranges that start at or before a value by halving, and compares it with the furthest end among them. */
function inSomeRange(field: string, ranges: readonly TextRange[]): Predicate {
  const sorted = ranges
    .map(({ from = "", to }) => ({ from, to }))
    .sort((a, b) => (a.from < b.from ? -1 : Number(a.from > b.from)));
  const starts = sorted.map(({ from }) => from);
  let end = "";
  const furthestEnds = sorted.map(({ to }) => (end = to > end ? to : end));
  return ({ fields }) => {
    const values = fields[field];
    for (let i = 0; values && i < values.length; i++) {
      let started = 0;
      let notStarted = starts.length;
      while (started < notStarted) {
        const middle = (started + notStarted) >> 1;
        if (starts[middle]! <= values[i]!) started = middle + 1;
        else notStarted = middle;
      }
      if (started > 0 && values[i]! <= furthestEnds[started - 1]!) return true;
    }
    return false;
  };
}

const until =
  (decisive: boolean, parts: readonly Predicate[]): Predicate =>
  (entity, lookup) => {
    for (let i = 0; i < parts.length; i++) if (parts[i]!(entity, lookup) === decisive) return decisive;
    return !decisive;
  };

/** `holds` for one simplified condition, for when it is asked often. It is made of closures: no code is generated. */
export function compile(condition: Condition): Predicate {
  if (typeof condition === "boolean") return () => condition;
  if (condition.op === "all") return until(false, condition.of.map(compile));
  if (condition.op === "any") {
    const ranges = indexBy(condition.of.filter(isPlainRange), ({ path }) => [path.field]);
    const others = condition.of.filter((part) => !isPlainRange(part));
    return until(true, [...others.map(compile), ...[...ranges].map(([field, some]) => inSomeRange(field, some))]);
  }
  if (condition.op === "not") {
    const inner = compile(condition.of);
    return (entity, lookup) => !inner(entity, lookup);
  }
  if (condition.op === "in" && readsOwnField(condition)) return inList(condition.path.field, condition.values);
  if (isPlainRange(condition)) return inSomeRange(condition.path.field, [condition]);
  return (entity, lookup) => holds(condition, entity, lookup);
}

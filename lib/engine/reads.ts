import type { Condition, ValueTest } from "./condition";

export interface Reads {
  /** The record's own. */
  fields: Set<string>;
  /** Those of its fields from which a path or a `related` leads on, or at which a repeated step may end. */
  followed: Set<string>;
  /** The tests that read one of its fields and nothing else. */
  tests: ValueTest[];
  /** Of the records that are reached from it. */
  types: Set<string>;
}

/** What some conditions read. */
export function readsOf(conditions: Iterable<Condition>): Reads {
  const [followed, types, tests] = [new Set<string>(), new Set<string>(), [] as ValueTest[]];
  const visited = { own: new Set<Condition>(), reached: new Set<Condition>() };

  function visit(condition: Condition, on: "own" | "reached"): void {
    if (typeof condition === "boolean" || visited[on].has(condition)) return;
    visited[on].add(condition);
    switch (condition.op) {
      case "all":
      case "any":
        return condition.of.forEach((part) => visit(part, on));
      case "not":
      case "because":
        return visit(condition.of, on);
      case "related":
        if (on === "own") followed.add(condition.field);
        types.add(condition.type);
        return visit(condition.of, "reached");
      default: {
        const { hops, field } = condition.path;
        for (const hop of hops) types.add(hop.type);
        if (on === "reached") return;
        if (hops.length === 0) return void tests.push(condition);
        // A repeated step may be taken zero times, so the step after it is read on the record itself too.
        const steps = [...hops, { field, repeat: false }];
        for (const step of steps.slice(0, steps.findIndex(({ repeat }) => !repeat) + 1)) followed.add(step.field);
      }
    }
  }

  for (const condition of conditions) visit(condition, "own");
  return { fields: new Set([...followed, ...tests.map(({ path }) => path.field)]), followed, tests, types };
}

import type { Condition } from "./condition";

/** What some conditions read: the record's own fields, and the types of the records that they reach from it. */
export function readsOf(conditions: Iterable<Condition>): { fields: Set<string>; types: Set<string> } {
  const [fields, types] = [new Set<string>(), new Set<string>()];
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
        if (on === "own") fields.add(condition.field);
        types.add(condition.type);
        return visit(condition.of, "reached");
      default: {
        const { hops, field } = condition.path;
        for (const hop of hops) types.add(hop.type);
        if (on === "reached") return;
        // A repeated step may be taken zero times, so the step after it is read on the record itself too.
        const steps = [...hops, { field, repeat: false }];
        for (const step of steps.slice(0, steps.findIndex(({ repeat }) => !repeat) + 1)) fields.add(step.field);
      }
    }
  }

  for (const condition of conditions) visit(condition, "own");
  return { fields, types };
}

import { all, any, not, type Condition } from "./condition";

/** Larger lists stay apart: copying them for each person would cost more than the second look-up saves. */
const LARGEST_MERGED_LIST = 500;

/** Joins lists on the same path, so that thirty equalities cost one look-up. */
function mergeLists(alternatives: readonly Condition[]): Condition[] {
  const merged: Condition[] = [];
  const positions = new Map<string, number>();
  for (const part of alternatives) {
    if (typeof part === "object" && part.op === "in" && part.values.size <= LARGEST_MERGED_LIST) {
      const position = positions.get(part.path.text);
      const first = position === undefined ? undefined : (merged[position] as typeof part);
      if (first && first.values.size <= LARGEST_MERGED_LIST) {
        merged[position!] = { ...part, values: new Set([...first.values, ...part.values]) };
        continue;
      }
      positions.set(part.path.text, merged.length);
    }
    merged.push(part);
  }
  return merged;
}

/** The same condition without origins, constants and needless nesting. A condition that reads nothing becomes a boolean. */
export function simplify(condition: Condition): Condition {
  if (typeof condition === "boolean") return condition;
  switch (condition.op) {
    case "because":
      return simplify(condition.of);
    case "not": {
      const inner = simplify(condition.of);
      return typeof inner === "object" && inner.op === "not" ? inner.of : not(inner);
    }
    case "related": {
      const of = simplify(condition.of);
      return of === false && condition.quantifier === "some" ? false : { ...condition, of };
    }
    case "all":
    case "any": {
      const decisive = condition.op === "any";
      const parts: Condition[] = [];
      for (const written of condition.of) {
        const part = simplify(written);
        if (part === decisive) return decisive;
        if (typeof part === "boolean") continue;
        if (part.op === condition.op) for (const nested of part.of) parts.push(nested);
        else parts.push(part);
      }
      return decisive ? any(mergeLists(parts)) : all(parts);
    }
    default:
      return condition;
  }
}

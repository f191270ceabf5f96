import { all, any, type Condition } from "@/lib/engine/condition";
import { simplify } from "@/lib/engine/simplify";

/** The bound of more conditions than this leaves out too few records to be worth its planning. */
const MOST_BOUNDED = 1_000;

/** Holds for every record for which one of the conditions does, in any world: it reads nothing but the record's own fields. */
export function outerBound(conditions: readonly Condition[]): Condition {
  if (conditions.length > MOST_BOUNDED) return true;
  const alternatives = new Set<Condition>();

  function boundOf(condition: Condition): Condition {
    if (typeof condition === "boolean") return condition;
    if ("path" in condition) return condition.path.hops.length > 0 || condition;
    if (condition.op === "all" || condition.op === "any") return (condition.op === "all" ? all : any)(condition.of.map(boundOf));
    return condition.op !== "because" || boundOf(condition.of);
  }

  // Many people share most parts of their plans, and each part is taken once.
  function add(condition: Condition): void {
    if (typeof condition === "object" && condition.op === "any") return condition.of.forEach(add);
    const telling =
      typeof condition === "object" && condition.op === "all" && condition.of.filter((part) => boundOf(part) !== true);
    if (telling && telling.length === 1) add(telling[0]!);
    else alternatives.add(condition);
  }
  conditions.forEach(add);
  return simplify(any([...alternatives].map(boundOf)));
}

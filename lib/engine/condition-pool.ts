import { all, any, not, type Condition, type ValueTest } from "./condition";

export type Pool = (condition: Condition) => Condition;

/** The first step's type settles where the rest of the path leads. */
const pathKey = ({ path }: ValueTest): string => JSON.stringify([path.text, path.hops[0]?.type, path.numeric]);

/**
 * A way to simplify conditions so that those which read the same become the same object. Work on many people's conditions
 * can then be remembered by identity, and is done once for all who share a part.
 */
export function conditionPool(): Pool {
  const numbers = new Map<unknown, number>();
  const byKey = new Map<string, Condition>();
  const pooled = new WeakMap<object, Condition>();

  function numberOf(part: unknown): number {
    if (!numbers.has(part)) numbers.set(part, numbers.size);
    return numbers.get(part)!;
  }

  function kept(key: string, condition: Condition): Condition {
    if (!byKey.has(key)) byKey.set(key, condition);
    return byKey.get(key)!;
  }

  function combine(op: "all" | "any", of: readonly Condition[]): Condition {
    const decisive = op === "any";
    const parts: Condition[] = [];
    for (const each of of) {
      const part = pool(each);
      if (part === decisive) return decisive;
      if (part !== !decisive) parts.push(part);
    }
    const combined = decisive ? any(parts) : all(parts);
    return parts.length < 2 ? combined : kept(`${op} ${parts.map(numberOf).join()}`, combined);
  }

  function build(condition: Exclude<Condition, boolean>): Condition {
    switch (condition.op) {
      case "because":
        return pool(condition.of);
      case "all":
      case "any":
        return combine(condition.op, condition.of);
      case "not": {
        const inner = pool(condition.of);
        return typeof inner === "boolean" ? !inner : kept(`not ${numberOf(inner)}`, not(inner));
      }
      case "related": {
        const { quantifier, field, type } = condition;
        const of = pool(condition.of);
        if (of === false && quantifier === "some") return false;
        return kept(`${quantifier} ${numberOf(of)} ${type} ${field}`, { ...condition, of });
      }
      case "in":
        return kept(`in ${pathKey(condition)} ${JSON.stringify([...condition.values])}`, condition);
      case "range":
        return kept(`range ${pathKey(condition)} ${JSON.stringify([condition.from, condition.to])}`, condition);
      case "present":
        return kept(`present ${pathKey(condition)}`, condition);
    }
  }

  function pool(condition: Condition): Condition {
    if (typeof condition === "boolean") return condition;
    // Only a test can be long and met again: the engine keeps each rule's list.
    if (condition.op !== "in") return build(condition);
    if (!pooled.has(condition)) pooled.set(condition, build(condition));
    return pooled.get(condition)!;
  }
  return pool;
}

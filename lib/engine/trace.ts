import type { Condition } from "./condition";
import { valuesOf } from "./entity";
import { holds, passes } from "./holds";
import type { Entity, Lookup } from "./model";
import type { Origin } from "./origin";
import { readPath } from "./path";

export interface Reason {
  origin: Origin;
  /** `allows` and `forbids`: it applied. `unmet`: it would have helped, had it applied. */
  effect: "allows" | "forbids" | "unmet";
  /** The record that it was tested on, which may be one that the asked record refers to. */
  entity: Entity;
  /** The values that decided it, by path. */
  evidence: { path: string; values: readonly string[] }[];
  /** The reason that it is a part of, such as the grant that a grantor's entry backs. */
  within?: Reason;
}

/** The origins of just those parts that decide a condition on this record. */
export function trace(root: Condition, rootEntity: Entity, lookup: Lookup): Reason[] {
  const reasons: Reason[] = [];

  function visit(condition: Condition, entity: Entity, negated: boolean, within?: Reason): void {
    if (typeof condition === "boolean") return;
    const held = holds(condition, entity, lookup);
    switch (condition.op) {
      case "all":
      case "any":
        if (condition.guarded && !holds(condition.of[0]!, entity, lookup)) return;
        for (const part of condition.of) if (holds(part, entity, lookup) === held) visit(part, entity, negated, within);
        return;
      case "not":
        return visit(condition.of, entity, !negated, within);
      case "related":
        for (const other of lookup(condition.type, valuesOf(entity, condition.field))) {
          if (holds(condition.of, other, lookup) === held) visit(condition.of, other, negated, within);
        }
        return;
      case "because": {
        if (negated && !held) return; // A prohibition that did not apply explains nothing.
        const reason: Reason = {
          origin: condition.origin,
          effect: negated ? "forbids" : held ? "allows" : "unmet",
          entity,
          evidence: [],
          within,
        };
        reasons.push(reason);
        return visit(condition.of, entity, negated, reason);
      }
      default: {
        if (!within || within.evidence.some(({ path }) => path === condition.path.text)) return;
        const values = readPath(condition.path, entity, lookup);
        within.evidence.push({
          path: condition.path.text,
          values: held ? values.filter((value) => passes(condition, value)) : values,
        });
      }
    }
  }

  visit(root, rootEntity, false);
  return reasons;
}

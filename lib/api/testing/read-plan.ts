import type { PlanCondition } from "@/lib/client/plan";
import { blankThing, holds, read, referred } from "@/lib/engine/testing/reference/conditions";
import type { Facts, Thing } from "@/lib/engine/testing/reference/written";

/** A plan, read by the reference model, which is given no person and no scopes. Only `some` and `every` are added to it. */
export function selects(facts: Facts, thing: Thing, condition: PlanCondition): boolean {
  if (typeof condition === "boolean") return condition;
  if ("all" in condition) return condition.all.every((part) => selects(facts, thing, part));
  if ("any" in condition) return condition.any.some((part) => selects(facts, thing, part));
  if ("not" in condition) return !selects(facts, thing, condition.not);
  const along = (steps: string[]) =>
    steps.reduce((things, step) => things.flatMap((each) => referred(facts, each, step)), [thing]);
  const steps = condition.field.split(".");
  if ("some" in condition) return along(steps).some((other) => selects(facts, other, condition.some));
  if ("every" in condition) {
    const last = steps.pop()!;
    const passing = (each: Thing) => referred(facts, each, last).filter((other) => selects(facts, other, condition.every));
    return along(steps).every((each) => passing(each).length === read(each, last).length);
  }
  return holds({ facts: { ...facts, scopes: [] }, person: blankThing("user", ""), thing }, condition);
}

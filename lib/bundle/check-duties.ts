import type { DutyRule } from "@/lib/engine/duties";
import { typeLabel } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { actionsOf } from "@/lib/engine/plan";
import { entryOf } from "@/lib/engine/text";
import type { Problem } from "@/lib/refusal";

/** A rule that could never find anything would pass for one that found nothing. */
export function checkDutyRule(world: World, rule: DutyRule): Problem[] {
  const { first, second, through } = rule;
  const problems: Problem[] = [];
  for (const side of ["first", "second"] as const) {
    const [{ action }, type] = [rule[side], world.types.get(rule[side].type)!];
    // A privilege table knows an action only while a row lists it, and a rule must be able to outlast that row.
    if (type.governedBy !== "privileges" && !actionsOf(world, type).includes(action))
      problems.push({ path: [side, "action"], message: `${typeLabel(type)} has no action "${action}".` });
  }
  if (first.type === second.type && first.action === second.action)
    problems.push({ path: ["second", "action"], message: "This is the same as the first duty." });
  if (through !== undefined && through !== "id" && entryOf(world.types.get(second.type)!.fields, through)?.refers !== first.type)
    problems.push({ path: ["through"], message: `"${through}" is no reference from ${second.type} to ${first.type}.` });
  if (through === "id" && (first.type !== second.type || !world.types.get(first.type)!.stored))
    problems.push({ path: ["through"], message: "Only duties on one stored type can be about the same record." });
  return problems;
}

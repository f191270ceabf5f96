import type { Duty, DutyRule } from "@/lib/engine/duties";
import { fieldLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { recordsInWords } from "@/lib/impact/abilities";
import { actionVerb } from "@/lib/presets/action-words";

/** "Approve purchase orders"; with a count, "Approve 12 purchase orders". */
export function dutyInWords(world: World, { action, type: id }: Duty, count?: number): string {
  const type = world.types.get(id)!;
  return `${actionVerb(type, action)} ${count === undefined ? uncapitalize(typePlural(type)) : recordsInWords(type, count)}`;
}

export const linkInWords = (world: World, { second, through }: Pick<DutyRule, "second" | "through">): string =>
  through === undefined
    ? "On any records"
    : through === "id"
      ? "On the same record"
      : `For the same ${uncapitalize(fieldLabel(world.types.get(second.type)!, through))}`;

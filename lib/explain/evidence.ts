import { recordInWords, targetOf } from "@/lib/audit/deciding-fields";
import { withCode } from "@/lib/audit/report";
import { codeOf, nameOf } from "@/lib/engine/entity";
import { fieldLabel, listInWords, typeLabel, uncapitalize } from "@/lib/engine/labels";
import type { Entity, Situation, World } from "@/lib/engine/model";
import { parsePath } from "@/lib/engine/path";
import type { Reason } from "@/lib/engine/trace";

/** The values that a reason was decided on, by their names of that time. They are the only fields that an explanation shows. */
export function evidenceOf({ world, lookup }: Situation, { entity, evidence }: Reason): { label: string; values: string }[] {
  return evidence.map(({ path: text, values }) => {
    const path = parsePath(world.types, entity.type, text);
    if (typeof path === "string") return { label: text, values: values.join(", ") || "blank" };
    const owners = [entity.type, ...path.hops.map(({ type }) => type)].map((id) => world.types.get(id)!);
    const steps = [...path.hops, path].map(({ field }, index) => fieldLabel(owners[index]!, field));
    const target = targetOf(world, entity.type, path);
    const named = new Map(
      (target ? lookup(target, values) : []).map((other) => [other.id, withCode(nameOf(other), codeOf(other))]),
    );
    const words = values.map((value) => named.get(value) ?? value);
    return { label: [...new Set(steps)].join(" › "), values: listInWords(words, "and") || "blank" };
  });
}

/** "purchase office Utrecht (PO-1)" */
export const evidenceInWords = (situation: Situation, reason: Reason): string =>
  listInWords(
    evidenceOf(situation, reason).map(({ label, values }) => `${uncapitalize(label)}, which is ${values}`),
    "and",
  );

export const entityInWords = (world: World, entity: Entity): string =>
  `${uncapitalize(typeLabel(world.types.get(entity.type)!))} ${recordInWords(entity)}`;

import { check } from "@/lib/engine/decide";
import { valuesOf } from "@/lib/engine/entity";
import { ATTRIBUTE } from "@/lib/engine/lifecycles/access-rules";
import { isObjectType, RELATIONSHIP } from "@/lib/engine/lifecycles/model";
import type { Situation } from "@/lib/engine/model";
import type { Problem } from "@/lib/refusal";
import { pathOfField, type RecordEdit } from "./edits";

/** What a person's own write of an object or a relationship needs beyond its action, so that it gives nothing away. */
export function faultsInOwnObject(situation: Situation, person: string, edit: RecordEdit): Problem[] {
  const { type, id, entity, before, path } = edit;
  const at = (field: string, message: string): Problem => ({ path: pathOfField(edit, field), message });
  if (entity && !before && type === RELATIONSHIP && valuesOf(entity, "frozen").includes("true"))
    return [at("frozen", "A relationship is frozen only after it is connected.")];
  if (!entity || !isObjectType(situation.world.types.get(type))) return [];

  if (before) {
    // Whether a value counts as a change would tell what is stored.
    const written = edit.mentioned ?? Object.keys(situation.world.types.get(type)!.fields);
    const mayRead = check(situation, { person, action: "read", type, id, request: { [ATTRIBUTE]: written } });
    return mayRead ? [] : [{ path, message: "You can write only attributes that you may read, of an object that you may read." }];
  }
  return [
    ...(valuesOf(entity, "owner").length ? [] : [at("owner", "Give yourself as the owner of a new object.")]),
    ...valuesOf(entity, "inheritsFrom")
      .filter((other) => !check(situation, { person, action: "show", type, id: other }))
      .map((other) => at("inheritsFrom", `There is no object "${other}".`)),
  ];
}

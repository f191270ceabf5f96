import { valuesOf } from "@/lib/engine/entity";
import type { Entity, RecordType } from "@/lib/engine/model";
import { simplify } from "@/lib/engine/simplify";
import type { Reading } from "@/lib/guard/authorize";
import { mayChange } from "./form-fields";
import { onlyOrganization } from "./own-organization";
import { offeredAmong, offeredFor } from "./references";
import type { ShownField } from "./shown-fields";

/** How far the actor can change one field of a form. */
export interface Freedom {
  readOnly: boolean;
  /** The values that the actor may not remove. */
  locked: string[];
  /** It takes the codes of records that its picker cannot offer. */
  takesCodes: boolean;
  /** There is nothing in it to choose or to learn. Its value is posted as it is. */
  hidden: boolean;
}

/** `entity` has the values that the form starts with; `id` is absent for a new record. */
export async function freedomOver(
  reading: Reading,
  type: RecordType,
  field: ShownField,
  entity: Entity,
  id?: string,
): Promise<Freedom> {
  const { name, refers, guards, many, byCode, as } = field;
  const held = valuesOf(entity, name).filter((value) => as !== "boolean" || value === "true");
  const offered = refers && (guards || byCode) ? simplify(await offeredFor(reading, field)) : true;
  const removable = refers && guards && held.length ? await offeredAmong(reading, { refers, guards }, held) : held;
  const locked = held.filter((value) => !removable.includes(value));
  const isStuck = (!many && locked.length > 0) || (offered === false && !byCode && locked.length === held.length);
  const readOnly = isStuck || !(await mayChange(reading, type, field, id));
  const isOwn =
    name === "organization" && held.length > 0 && held[0] === reading.world.people.get(reading.actor.id)?.organization;
  return {
    readOnly,
    locked,
    takesCodes: byCode === true && offered !== true,
    hidden: isOwn
      ? readOnly || (await onlyOrganization(reading, type)) !== undefined
      : readOnly && held.length === 0 && !field.required,
  };
}

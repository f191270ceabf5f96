import { all, type Condition } from "@/lib/engine/condition";
import { isAnyOf } from "@/lib/engine/lifecycles/fields";
import type { Entity } from "@/lib/engine/model";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import type { Option, RichCell } from "@/lib/listing/listing";
import { isStorable } from "@/lib/model/values";
import { findRecords } from "@/lib/store/find-records";
import { objectHref } from "./links";
import { firstOf, IDENTITY, titleOfObject } from "./read-objects";

/** Those of some objects that exist for the actor, by id. */
export async function shownAmong(reading: Reading, type: string, ids: readonly string[]): Promise<Map<string, Entity>> {
  if (ids.length === 0) return new Map();
  const where = all([
    isAnyOf(
      "id",
      ids.filter((id) => id !== "" && isStorable(id)),
    ),
    await reachOf(reading, "show", type),
  ]);
  return new Map((await findRecords(reading, { type, where })).map((object) => [object.id, object]));
}

/** The first objects whose type, name and revision hold all these words. */
export function findByIdentity(reading: Reading, type: string, where: Condition, text: string, limit: number): Promise<Entity[]> {
  const containing = text.split(/\s+/, 8).map((word) => ({ text: word, fields: IDENTITY }));
  return findRecords(reading, { type, where, containing }, { sort: { field: "name", where: true }, limit });
}

export const objectOption = (object: Entity): Option => ({
  value: object.id,
  label: titleOfObject(object),
  note: firstOf(object, "kind"),
});

export const objectCell = (object: Entity): RichCell => ({ text: titleOfObject(object), href: objectHref(object) });

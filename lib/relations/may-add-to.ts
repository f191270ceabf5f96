import { check } from "@/lib/engine/decide";
import { valuesOf } from "@/lib/engine/entity";
import type { Entity, Fields, RecordType } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import { PARENT } from "@/lib/model/trees";
import { hintsFor } from "@/lib/records/starting-values";
import { decideEach } from "@/lib/store/decide";

/** What a new record takes from the one that it is added to. A child starts in its parent's shop or organization. */
export function takenFrom(type: RecordType, field: string, owner: Entity): Fields {
  const places = Object.entries(field === PARENT && owner.type === type.id ? type.fields : {})
    .filter(([name, { refers, many }]) => refers && refers !== "user" && !many && valuesOf(owner, name).length > 0)
    .map(([name]) => [name, valuesOf(owner, name)]);
  return { ...Object.fromEntries(places), [field]: [owner.id] };
}

/** For each of these records, whether the actor could create one of this type that refers to it. */
export async function mayAddTo(reading: Reading, type: RecordType, field: string, owners: readonly Entity[]): Promise<boolean[]> {
  const hinted = Object.fromEntries((await hintsFor(reading, type)).map((hint) => [hint.field, [hint.value]]));
  const ask = { person: reading.actor.id, action: "create", type: type.id, id: "" };
  return decideEach(reading, owners, (situation, owner) =>
    check(situation, { ...ask, fields: { ...hinted, ...takenFrom(type, field, owner) } }),
  );
}

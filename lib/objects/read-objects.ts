import type { Condition } from "@/lib/engine/condition";
import { nameOf, valuesOf } from "@/lib/engine/entity";
import { holds } from "@/lib/engine/holds";
import { ATTRIBUTE } from "@/lib/engine/lifecycles/access-rules";
import type { Entity, Fields, RecordType } from "@/lib/engine/model";
import { plan } from "@/lib/engine/plan";
import { simplify } from "@/lib/engine/simplify";
import type { Reading } from "@/lib/guard/authorize";
import { findVisible } from "@/lib/records/stored-type";
import { decide, decideEach } from "@/lib/store/decide";
import { objectType } from "./object-type";

/** What `show` alone reveals. */
export const IDENTITY: readonly string[] = ["name", "kind", "revision"];

/** Fields that the actor may read on the same objects. */
export interface Readable {
  fields: string[];
  where: Condition;
}

const textOf = (condition: Condition): string =>
  JSON.stringify(condition, (_key, value: unknown) => (value instanceof Set ? [...value] : value));

/** Where the actor may read each field, given that they may show the object. A field that they may read nowhere is left out. */
export function readableFields(reading: Reading, type: RecordType): Promise<Readable[]> {
  return decide(reading, (situation) => {
    const groups = new Map<string, Readable>();
    for (const field of new Set([...IDENTITY, "code", ...Object.keys(type.fields)])) {
      const ask = { person: reading.actor.id, action: "read", type: type.id, request: { [ATTRIBUTE]: [field] } };
      const where = IDENTITY.includes(field) || simplify(plan(situation, ask));
      if (where !== false) groups.set(textOf(where), { where, fields: [...(groups.get(textOf(where))?.fields ?? []), field] });
    }
    return [...groups.values()];
  });
}

/** An object that the actor may show, without the fields that they may not read. Screens get no other form of it. */
export interface SeenObject extends Entity {
  readable: ReadonlySet<string>;
}

export const readObjects = (reading: Reading, groups: readonly Readable[], objects: readonly Entity[]): Promise<SeenObject[]> =>
  decideEach(reading, objects, ({ lookup }, object) => {
    const readable = new Set(groups.flatMap(({ fields, where }) => (holds(where, object, lookup) ? fields : [])));
    const fields = Object.fromEntries(Object.entries(object.fields).filter(([field]) => readable.has(field)));
    return { type: object.type, id: object.id, fields, readable };
  });

export interface FoundObject {
  type: RecordType;
  stored: Entity;
  seen: SeenObject;
}

/** One that the actor may not show is refused exactly like one that does not exist. */
export async function findObject(reading: Reading, { type: typeId, id }: { type: string; id: string }): Promise<FoundObject> {
  const type = objectType(reading.world, typeId);
  const stored = await findVisible(reading, type, id);
  const [seen] = await readObjects(reading, await readableFields(reading, type), [stored]);
  return { type, stored, seen: seen! };
}

export const only = ({ fields }: Entity, wanted: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([field]) => wanted.includes(field)));

export const firstOf = (object: Entity, field: string): string | undefined => valuesOf(object, field)[0];

/** "Pump housing B" */
export const titleOfObject = (object: Entity): string => [nameOf(object), ...valuesOf(object, "revision")].join(" ");

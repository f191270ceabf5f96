import { all, not, type Condition } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import type { Entity, FieldDefinition, RecordType } from "@/lib/engine/model";
import { simplify } from "@/lib/engine/simplify";
import { entryOf } from "@/lib/engine/text";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { checkEach } from "@/lib/questions/answer";
import { actionFor, findVisible, having, readReach, storedType } from "@/lib/records/stored-type";
import { Refusal } from "@/lib/refusal";
import { loadRecords } from "@/lib/store/find-records";

/** A record, and a reference by which those of some type can name it. */
export interface Relation {
  type: RecordType;
  field: string;
  definition: FieldDefinition;
  target: Entity;
}

/** A target that the actor may not see is refused like one that does not exist. */
export async function findRelation(reading: Reading, type: RecordType, field: string, id: string): Promise<Relation> {
  const definition = entryOf(type.fields, field);
  if (!definition?.refers) throw new Refusal("not-found", `"${field}" is not a reference.`);
  return { type, field, definition, target: await findVisible(reading, storedType(reading.world, definition.refers), id) };
}

async function allowing(reading: Reading, type: RecordType, actions: readonly (string | undefined)[]): Promise<Condition> {
  const reaches = await Promise.all(actions.flatMap((action) => (action ? reachOf(reading, action, type.id) : [])));
  return simplify(all([await readReach(reading, type), ...reaches]));
}

/** The records that name the target, as far as the actor may read them and that field of theirs. */
export const naming = async (reading: Reading, { type, field, definition, target }: Relation): Promise<Condition> =>
  simplify(all([await allowing(reading, type, [definition.readNeeds]), having(reading.world, type.id, field, [target.id])]));

/** The records that do not name the target yet, and on which the actor may change the list that would. */
export async function assignable(reading: Reading, { type, field, definition, target }: Relation): Promise<Condition> {
  const { many, changedBy, readNeeds, changeNeeds, setNeeds } = definition;
  if (!many || changedBy) return false;
  const changeable = await allowing(reading, type, [actionFor(reading.world, type, "write"), readNeeds, changeNeeds, setNeeds]);
  return simplify(all([changeable, not(having(reading.world, type.id, field, [target.id]))]));
}

/** Whether the actor could take the target out of the list of any of these records. */
export async function mayUnassignAny(
  reading: Reading,
  { type, field, definition, target }: Relation,
  ids: string[],
): Promise<boolean> {
  if (!definition.many) return false;
  const ask = { person: reading.actor.id, action: actionFor(reading.world, type, "write"), type: type.id };
  const questions = [...(await loadRecords(reading, type.id, ids)).values()].map((entity) => ({
    ...ask,
    id: entity.id,
    changes: { [field]: valuesOf(entity, field).filter((id) => id !== target.id) },
  }));
  return (await checkEach(reading, questions)).includes(true);
}

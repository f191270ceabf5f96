import { all, isAmong, type Condition } from "@/lib/engine/condition";
import { codeOf, nameOf } from "@/lib/engine/entity";
import { nounOf, typeLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { Entity, RecordType, World } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { actionsOf, policyKindOf } from "@/lib/engine/plan";
import { reachOf, type Reading, type Right } from "@/lib/guard/authorize";
import { recordsHref } from "@/lib/links";
import { isStorable } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { findRecords } from "@/lib/store/find-records";

/** Lifecycles decide field by field, so their types have screens of their own and none of these. */
export function storedType(world: World, id: string): RecordType {
  const type = world.types.get(id);
  if (!type?.stored || type.governedBy === "lifecycle") throw new Refusal("not-found", `There is no record type "${id}".`);
  return type;
}

export type Intent = "read" | "print" | "create" | "write" | "delete";

/** What the type's policy calls it. Where the policy knows no `print`, reading includes it. */
export function actionFor(world: World, type: RecordType, intent: Intent): string {
  if (intent === "write") return policyKindOf(type).writeAction;
  const isReading = intent === "read" || (intent === "print" && !actionsOf(world, type).includes("print"));
  return isReading ? policyKindOf(type).readAction : intent;
}

export const rightTo = (world: World, type: RecordType, intent: Intent, id?: string): Right => [
  actionFor(world, type, intent),
  type.id,
  id,
];

/** A use case's need on a whole type. It ignores the record, so that a refusal says nothing about one. */
export const needsTo =
  (intent: Intent) =>
  ({ type }: { type: string }, { world }: Reading): Right =>
    rightTo(world, storedType(world, type), intent);

export const readReach = (reading: Reading, type: RecordType): Promise<Condition> =>
  reachOf(reading, policyKindOf(type).readAction, type.id);

export const having = (world: World, type: string, field: string, values: readonly string[]): Condition =>
  isAmong([pathOf(world, type, field)], values);

/** A name defaults to the id, which may be a generated one. */
export const titleOf = (entity: Entity): string => (nameOf(entity) === entity.id ? codeOf(entity) : nameOf(entity));

/** These records, each once. One that the actor may not see is refused exactly like one that does not exist. */
export async function findAllVisible(reading: Reading, type: RecordType, ids: readonly string[]): Promise<Entity[]> {
  const where = all([having(reading.world, type.id, "id", ids.filter(isStorable)), await readReach(reading, type)]);
  const found = await findRecords(reading, { type: type.id, where });
  if (found.length < new Set(ids).size) throw new Refusal("not-found", `There is no such ${nounOf(type)}.`);
  return found;
}

export const findVisible = async (reading: Reading, type: RecordType, id: string): Promise<Entity> =>
  (await findAllVisible(reading, type, [id]))[0]!;

export interface TypeSummary {
  id: string;
  label: string;
  plural: string;
  noun: [one: string, many: string];
  href: string;
}

export const summaryOf = (type: RecordType): TypeSummary => ({
  id: type.id,
  label: typeLabel(type),
  plural: typePlural(type),
  noun: [nounOf(type), uncapitalize(typePlural(type))],
  href: recordsHref(type.id),
});

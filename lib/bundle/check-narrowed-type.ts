import { isAmong, isBlank, not } from "@/lib/engine/condition";
import { codeOf, valuesOf } from "@/lib/engine/entity";
import type { FieldDefinition, RecordType } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { definitionOf } from "@/lib/engine/world";
import type { Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { countRecords, findRecords } from "@/lib/store/find-records";
import { editedWorld } from "@/lib/store/state";
import { faultInExpression } from "./check-expression";
import { faultInValues } from "./check-fields";
import type { EntryEdit, Path } from "./edits";

const RECORDS_AT_ONCE = 5_000;

const takesLess = (was: FieldDefinition, is: FieldDefinition): boolean =>
  Boolean(was.many && !is.many) ||
  (is.as !== undefined && is.as !== was.as) ||
  (is.values !== undefined && !was.values?.every((value) => is.values!.includes(value)));

async function firstMisfit(change: Change, type: RecordType, field: string, path: Path): Promise<Problem[]> {
  const filter = { type: type.id, where: not(isBlank([pathOf(change.world, type.id, field)])) };
  for (let afterId; ;) {
    const records = await findRecords(change, filter, { afterId, limit: RECORDS_AT_ONCE });
    for (const record of records) {
      const fault = faultInValues(field, type.fields[field]!, valuesOf(record, field));
      if (fault) return [{ path, message: `"${field}" of the record ${codeOf(record)} would no longer fit. ${fault}` }];
    }
    if (records.length < RECORDS_AT_ONCE) return [];
    afterId = records.at(-1)!.id;
  }
}

/** A filter need only be readable on some type, so it could silently stop applying to the objects of this one. */
async function blindedLifecycles(change: Change, { id, governedBy }: RecordType): Promise<Problem[]> {
  if (governedBy !== "lifecycle") return [];
  const problems: Problem[] = [];
  for (const lifecycle of new Set([...change.world.lifecycles.values(), ...editedWorld(change.state).lifecycles.values()])) {
    const [message] = lifecycle.states
      .flatMap(({ entries }) => entries.map(({ when = true }) => when))
      .flatMap((when) =>
        faultInExpression(change.before.world, id, when) ? [] : (faultInExpression(change.world, id, when) ?? []),
      );
    const where = message && isAmong([pathOf(change.world, id, "lifecycle")], [lifecycle.id]);
    if (where && (await countRecords(change, { type: id, where })))
      problems.push({ place: `Lifecycle ${lifecycle.id}`, message });
  }
  return problems;
}

/** A field that takes less than it did must still fit each stored record. Plans rely on a single value being single. */
export async function checkNarrowedType(change: Change, { entry, before, path = [] }: EntryEdit): Promise<Problem[]> {
  const [old, next] = [before as RecordType | undefined, entry as RecordType | undefined];
  if (!old?.stored || !next?.stored) return [];
  const problems = await blindedLifecycles(change, next);
  for (const [field, definition] of Object.entries(next.fields)) {
    const was = definitionOf(old, field);
    if (was && takesLess(was, definition)) problems.push(...(await firstMisfit(change, next, field, [...path, "fields", field])));
  }
  return problems;
}

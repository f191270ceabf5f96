import { cached, indexBy } from "@/lib/engine/cached";
import { all, isAmong, isBlank, not, related, type Condition } from "@/lib/engine/condition";
import { codeOf, isDirectoryType, nameOf, scopeOf, valuesOf } from "@/lib/engine/entity";
import { fieldLabel, typeLabel, uncapitalize } from "@/lib/engine/labels";
import type { Entity, RecordType } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { policyKindOf } from "@/lib/engine/plan";
import { definitionOf } from "@/lib/engine/world";
import { reachOf } from "@/lib/guard/authorize";
import type { Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { findDuplicateCodes } from "@/lib/store/find-duplicate-codes";
import { findRecords, loadRecords } from "@/lib/store/find-records";
import { eachInTurns } from "@/lib/store/in-turns";
import { pathOfField, unreadableName, type EntryEdit, type RecordEdit } from "./edits";

/** These checks ask the database, after the edits are written and before they are committed. */

const nounOf = ({ world }: Change, type: string): string =>
  uncapitalize(world.types.has(type) ? typeLabel(world.types.get(type)!) : type);

export async function missingReferences(
  change: Change,
  edits: readonly RecordEdit[],
  unreadable: Set<string>,
): Promise<Problem[]> {
  const referring = cached(({ fields }: RecordType) => Object.entries(fields).filter(([, { refers }]) => refers));
  function forEachReference(visit: (edit: RecordEdit, field: string, type: string, id: string) => void): Promise<void> {
    return eachInTurns(edits, (edit) => {
      const type = change.world.types.get(edit.type);
      for (const [field, { refers }] of type && edit.entity ? referring(type) : [])
        for (const id of valuesOf(edit.entity!, field)) visit(edit, field, refers!, id);
    });
  }

  const missing = new Map<string, Set<string>>();
  await forEachReference((_edit, _field, type, id) => missing.get(type)?.add(id) ?? missing.set(type, new Set([id])));
  for (const [type, ids] of missing) {
    for (const id of (await loadRecords(change, type, ids)).keys()) ids.delete(id);
    if (ids.size === 0) missing.delete(type);
  }
  const problems: Problem[] = [];
  if (missing.size === 0) return problems;
  await forEachReference((edit, field, type, id) => {
    if (missing.get(type)?.has(id) && !unreadable.has(unreadableName(type, id)))
      problems.push({ path: pathOfField(edit, field), message: `There is no ${nounOf(change, type)} "${id}".` });
  });
  return problems;
}

export function duplicateInWords(change: Change, entity: Entity): string {
  const within = scopeOf(entity) && ` in ${valuesOf(entity, "company").length ? "company" : "organization"} ${scopeOf(entity)}`;
  return `Another ${nounOf(change, entity.type)}${within} has the code ${codeOf(entity)}.`;
}

export async function duplicateCodes(change: Change, edits: readonly RecordEdit[]): Promise<Problem[]> {
  // A code that stays as it was can only clash with one that is written beside it.
  const keyOf = (entity: Entity): string => JSON.stringify([entity.type, codeOf(entity), scopeOf(entity)]);
  const written = edits.filter(({ type, entity }) => entity && !isDirectoryType(type));
  const isAnyNew = written.some(({ entity, before }) => !before || keyOf(before) !== keyOf(entity!));
  const duplicates = await findDuplicateCodes(change, isAnyNew ? written.map(({ entity }) => entity!) : []);
  return written
    .filter(({ entity }) => duplicates.has(entity!))
    .map((edit) => ({ path: pathOfField(edit, "code"), message: duplicateInWords(change, edit.entity!) }));
}

/** A removed record, directory entry or company. */
export interface Removal extends Pick<RecordEdit, "type" | "id" | "path"> {
  label: string;
}

const MOST_REFERRERS = 20;

/** `mayName`: whether the actor may learn of any record that still refers to it. Otherwise only those that they can read are named. */
export async function lingeringReferences(change: Change, removals: readonly Removal[], mayName: boolean): Promise<Problem[]> {
  const problems = new Map<string, Problem>();
  const byType = indexBy(removals, ({ type }) => [type]);
  for (const type of change.world.types.values()) {
    for (const [field, { refers }] of Object.entries(type.fields)) {
      const removed = byType.get(refers ?? (field === "company" ? "company" : ""));
      if (!removed || !type.stored) continue;
      const where = isAmong(
        [pathOf(change.world, type.id, field)],
        removed.map(({ id }) => id),
      );
      // Seeing an object is not reading its fields, so none is named.
      const readable =
        mayName ||
        (type.governedBy !== "lifecycle" &&
          (await reachOf({ ...change.before, actor: change.actor }, policyKindOf(type).readAction, type.id)));
      for (const isNamed of readable === true ? [true] : [true, false]) {
        const filter = { type: type.id, where: all([where, isNamed ? readable : not(readable)]) };
        for (const referrer of await findRecords(change, filter, { limit: MOST_REFERRERS })) {
          for (const removal of removed.filter(({ id }) => valuesOf(referrer, field).includes(id))) {
            // A delegated admin knows people and groups by name: their ids are generated.
            const what = mayName ? removal.label : `This ${nounOf(change, removal.type)}`;
            const who = `${nounOf(change, type.id)} ${!mayName && isDirectoryType(type.id) ? nameOf(referrer) : codeOf(referrer)}`;
            const message = isNamed
              ? `${what} is still named by ${who}, as ${uncapitalize(fieldLabel(type, field))}.`
              : `${what} is still named by something that is not open to you.`;
            problems.set(`${removal.id} ${message}`, { path: removal.path, message });
          }
        }
      }
    }
  }
  return [...problems.values()];
}

/** A change of a type must leave its stored records valid. */
export async function outgrownRecords(change: Change, { key, entry, before, path = [] }: EntryEdit): Promise<Problem[]> {
  const [old, next] = [before as RecordType | undefined, entry as RecordType | undefined];
  if (!old?.stored) return [];
  const has = (field: string): Condition => not(isBlank([{ text: field, hops: [], field, numeric: false }]));
  const tests: [where: Condition, why: string][] = next?.stored
    ? Object.keys({ ...old.fields, ...next.fields }).flatMap((field): [Condition, string][] => {
        const [was, is] = [definitionOf(old, field), definitionOf(next, field)];
        if (!is) return [[has(field), `still has a value for "${field}"`]];
        const required: [Condition, string][] =
          is.required && !was?.required ? [[not(has(field)), `has no value for "${field}"`]] : [];
        if (!is.refers || is.refers === was?.refers) return required;
        return [
          ...required,
          [not(related("every", field, is.refers, true)), `has a value for "${field}" that is no ${is.refers}`],
        ];
      })
    : [[true, "is still stored"]];
  const problems: Problem[] = [];
  for (const [where, why] of tests) {
    const [found] = await findRecords(change, { type: key, where }, { limit: 1 });
    if (found) problems.push({ path, message: `The record ${codeOf(found)} of the type ${key} ${why}.` });
  }
  return problems;
}

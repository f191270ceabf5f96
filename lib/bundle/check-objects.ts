import { indexBy } from "@/lib/engine/cached";
import { all, not } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import { countInWords, listInWords, typeLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import { is, isAnyOf, stageOf } from "@/lib/engine/lifecycles/fields";
import { isObjectType, objectTypesOf, type Grant, type Lifecycle } from "@/lib/engine/lifecycles/model";
import type { World } from "@/lib/engine/model";
import type { Problem } from "@/lib/refusal";
import { countRecords, findValues, loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { within } from "./check-entries";
import { pathOfField, unreadableName, type EntryEdit, type RecordEdit } from "./edits";

/** An object in no state would exist for nobody. Its state may still be pending, so that one import can bring both. */
export function checkStage(applied: World, edited: World, edit: RecordEdit, unreadable: ReadonlySet<string>): Problem[] {
  const { entity } = edit;
  if (!entity || !isObjectType(applied.types.get(edit.type)) || stageOf(applied, entity) || stageOf(edited, entity)) return [];
  const [[id], [state]] = [valuesOf(entity, "lifecycle"), valuesOf(entity, "state")];
  if (unreadable.has(unreadableName("lifecycle", id))) return [];
  const lifecycle = edited.lifecycles.get(id ?? "") ?? applied.lifecycles.get(id ?? "");
  const at = (field: string, message: string): Problem[] => [{ path: pathOfField(edit, field), message }];
  if (!lifecycle) return at("lifecycle", id === undefined ? "Lifecycle is required." : `There is no lifecycle "${id}".`);
  const states = listInWords(
    lifecycle.states.map((each) => each.id),
    "or",
    12,
  );
  return at("state", state === undefined ? `State is required: ${states}.` : `Expected ${states}, not "${state}".`);
}

const MOST_STATES = 20;

/** The states that these edits take away from under objects. */
export async function strandedObjects(snapshot: Snapshot, edits: readonly EntryEdit[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const edit of edits.filter(({ collection }) => collection === "lifecycles")) {
    const kept = (edit.entry as Lifecycle | undefined)?.states.map(({ id }) => id) ?? [];
    const where = all([is("lifecycle", edit.key), not(isAnyOf("state", kept))]);
    for (const type of objectTypesOf(snapshot.world)) {
      for (const state of await findValues(snapshot, { type: type.id, where }, "state", "", MOST_STATES)) {
        const count = await countRecords(snapshot, { type: type.id, where: all([where, is("state", state)]) });
        const objects = countInWords(count, uncapitalize(typeLabel(type)), uncapitalize(typePlural(type)));
        const message = `The state "${state}" cannot be removed: ${objects} ${count === 1 ? "is" : "are"} in it.`;
        problems.push(within(edit, edit.entry ? ["states"] : [], message));
      }
    }
  }
  return problems;
}

export async function grantsOnNothing(
  snapshot: Snapshot,
  edits: readonly EntryEdit[],
  unreadable: Set<string>,
): Promise<Problem[]> {
  const written = edits.flatMap((edit) =>
    edit.collection === "grants" && edit.entry ? [{ edit, ...(edit.entry as Grant) }] : [],
  );
  const problems: Problem[] = [];
  for (const [type, some] of indexBy(written, (grant) => [grant.type])) {
    if (!isObjectType(snapshot.world.types.get(type))) continue;
    const found = await loadRecords(
      snapshot,
      type,
      some.map(({ record }) => record),
    );
    for (const { edit, record } of some) {
      if (!found.has(record) && !unreadable.has(unreadableName(type, record)))
        problems.push(within(edit, ["record"], `There is no object "${record}".`));
    }
  }
  return problems;
}

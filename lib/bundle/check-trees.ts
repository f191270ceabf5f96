import { indexBy } from "@/lib/engine/cached";
import { codeOf, valuesOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { isTree, PARENT } from "@/lib/model/trees";
import { SHIPPED } from "@/lib/presets/shipped";
import type { Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { loadRecords } from "@/lib/store/find-records";
import { pathOfField, type RecordEdit } from "./edits";

const parentOf = (entity: Entity | undefined): string | undefined => entity && valuesOf(entity, PARENT)[0];

/** The parent of each of these records and of all above them, with one query for each level. */
async function parentsAbove(change: Change, type: string, entities: readonly Entity[]): Promise<Map<string, string | undefined>> {
  const parents = new Map<string, string | undefined>();
  for (let level = entities; level.length > 0;) {
    for (const entity of level) parents.set(entity.id, parentOf(entity));
    const unknown = level.flatMap((entity) => parentOf(entity) ?? []).filter((id) => !parents.has(id));
    level = [...(await loadRecords(change, type, unknown)).values()];
  }
  return parents;
}

/** The ids that lie on a cycle. Each is walked once. */
function onCycles(parents: ReadonlyMap<string, string | undefined>): Set<string> {
  const [walked, cyclic] = [new Set<string>(), new Set<string>()];
  for (const start of parents.keys()) {
    const walk: string[] = [];
    let id: string | undefined = start;
    for (; id !== undefined && !walked.has(id); id = parents.get(id)) {
      walked.add(id);
      walk.push(id);
    }
    const entry = id === undefined ? -1 : walk.indexOf(id);
    if (entry >= 0) for (const each of walk.slice(entry)) cyclic.add(each);
  }
  return cyclic;
}

/**
 * The moves that close a cycle, asked after the edits are written. No person may make one, and no built-in tree may get one.
 * Another system may still feed one into a type of the installation's own, as paths survive cycles.
 */
export async function closedCycles(change: Change, edits: readonly RecordEdit[]): Promise<Problem[]> {
  const moves = edits.filter(({ entity, before }) => parentOf(entity) !== undefined && parentOf(entity) !== parentOf(before));
  const problems: Problem[] = [];
  for (const [id, some] of indexBy(moves, ({ type }) => [type])) {
    const type = change.world.types.get(id);
    if (!type || !isTree(type) || (change.actor.kind !== "person" && !SHIPPED.types.has(id))) continue;
    const moved = some.map(({ entity }) => entity!);
    const cyclic = onCycles(await parentsAbove(change, id, moved));
    for (const edit of some.filter((each) => cyclic.has(each.id))) {
      const where = parentOf(edit.entity) === edit.id ? "itself" : "something that is below it";
      const message = `${codeOf(edit.entity!)} cannot be placed under ${where}: that would make a cycle.`;
      problems.push({ path: pathOfField(edit, PARENT), message });
    }
  }
  return problems;
}

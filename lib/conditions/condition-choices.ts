import { cached } from "@/lib/engine/cached";
import { faultInExpression } from "@/lib/bundle/check-expression";
import type { Expression, RecordType, World } from "@/lib/engine/model";
import type { Vocabulary } from "@/lib/policy/expression-in-words";
import { titleOf } from "@/lib/records/stored-type";
import { loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { endOfTest, everyPartOf, idsHeldBy, isTest } from "./parts";

/** All that a `ConditionField` needs in order to offer, and to word, conditions on some types. */
export interface ConditionChoices extends Vocabulary {
  /** By type, the scopes that make sense for it. */
  fitting: ReadonlyMap<string, readonly string[]>;
  /** By "type id", the names of the records that the conditions list. */
  names: ReadonlyMap<string, string>;
}

function reachableFrom({ types }: World, starts: readonly string[]): Map<string, RecordType> {
  const reached = new Map<string, RecordType>();
  const waiting = new Set([...starts, "user"]);
  for (const id of waiting) {
    const type = types.get(id);
    if (!type) continue;
    const { label, plural, governedBy, stored, fields, freeFields } = type;
    reached.set(id, { id, label, plural, governedBy, stored, fields, freeFields });
    for (const { refers } of Object.values(fields)) if (refers) waiting.add(refers);
  }
  return reached;
}

const declaredOnly = cached(
  (types: World["types"]): World["types"] =>
    new Map([...types].map(([id, type]) => [id, { ...type, stored: true, freeFields: undefined }])),
);

/** Whether a condition reads only fields that a type declares. */
export const isWrittenFor = (world: World, type: string, when: Expression): boolean =>
  !faultInExpression({ ...world, types: declaredOnly(world.types) }, type, when);

/** A type with free fields could read any scope. Those that are written for another type's fields are left out. */
function scopesFitting(world: World, type: string): string[] {
  const isAnothers = (id: string): boolean => [...world.types.keys()].some((other) => isWrittenFor(world, other, id));
  return [...world.scopes.keys()].filter(
    (id) => isWrittenFor(world, type, id) || (!faultInExpression(world, type, id) && !isAnothers(id)),
  );
}

async function namesIn(snapshot: Snapshot, types: readonly string[], conditions: readonly Expression[]) {
  const listed = new Map<string, string[]>();
  for (const test of conditions.flatMap(everyPartOf).filter(isTest)) {
    for (const type of types) {
      const end = endOfTest(snapshot.world.types, type, test);
      const named = end && idsHeldBy(end);
      if (named && Array.isArray(test.in)) listed.set(named, [...(listed.get(named) ?? []), ...test.in]);
    }
  }
  const names = new Map<string, string>();
  for (const [type, ids] of listed)
    for (const [id, record] of await loadRecords(snapshot, type, ids)) names.set(`${type} ${id}`, titleOf(record));
  return names;
}

/** For a form that edits `conditions` on records of any of `types`. Pending scopes are offered too. */
export async function conditionChoices(
  snapshot: Snapshot,
  types: readonly string[],
  conditions: readonly Expression[] = [],
): Promise<ConditionChoices> {
  const world = editedWorld(snapshot.state);
  return {
    types: reachableFrom(world, types),
    scopes: world.scopes,
    fitting: new Map(types.map((type) => [type, scopesFitting(world, type)])),
    names: await namesIn(snapshot, types, conditions),
  };
}

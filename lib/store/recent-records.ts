import { indexBy, kept } from "@/lib/engine/cached";
import type { Entity } from "@/lib/engine/model";
import { loadRecords } from "./find-records";
import { inRounds } from "./in-rounds";
import { isCommitted, perRevision } from "./per-revision";
import type { Snapshot } from "./snapshot";

export interface Wanted {
  type: string;
  ids: readonly string[];
}

/** About 20,000 ordinary records. */
const MOST_BYTES = 32 * 2 ** 20;
/** More than this is a report, which would only push out what decisions use. */
const MOST_SHARED_AT_ONCE = 2_000;

function bytesOf(id: string, entity: Entity | undefined): number {
  let bytes = 200 + 2 * id.length;
  for (const values of Object.values(entity?.fields ?? {})) for (const value of values) bytes += 130 + 2 * value.length;
  return bytes;
}

const byType = (wanted: readonly Wanted[]): [string, string[]][] =>
  [...indexBy(wanted, ({ type }) => [type])].map(([type, some]) => [type, some.flatMap(({ ids }) => ids)]);

const recent = perRevision(MOST_BYTES, (snapshot) => {
  const own: Snapshot = { ...snapshot, loaded: new Map() };
  const load = inRounds<readonly Wanted[], void>(async (wants) => {
    for (const [type, ids] of byType(wants.flat())) {
      const missing = new Set(ids.filter((id) => !own.loaded.get(type)?.has(id)));
      const found = await loadRecords(own, type, missing);
      for (const id of missing) recent.spend(bytesOf(id, found.get(id)));
    }
  });
  return { loaded: own.loaded, load };
});

/** Loads records into a snapshot. Those that were lately read at its revision cost no query, and the rest share one. */
export async function loadWanted(snapshot: Snapshot, wanted: readonly Wanted[]): Promise<void> {
  if (!isCommitted(snapshot) || wanted.reduce((count, { ids }) => count + ids.length, 0) > MOST_SHARED_AT_ONCE) {
    for (const [type, ids] of byType(wanted)) await loadRecords(snapshot, type, ids);
    return;
  }
  const { loaded, load } = recent.of(snapshot);
  if (!wanted.every(({ type, ids }) => ids.every((id) => loaded.get(type)?.has(id)))) await load(wanted);
  for (const { type, ids } of wanted) {
    const into = kept(snapshot.loaded, type, () => new Map<string, Entity | null>());
    for (const id of ids) if (!into.has(id)) into.set(id, loaded.get(type)!.get(id) ?? null);
  }
}

import { hash } from "node:crypto";
import type { Condition } from "@/lib/engine/condition";
import type { RecordType } from "@/lib/engine/model";
import { noBits, placesIn, without, type Bits } from "@/lib/impact/bits";
import type { Direction } from "@/lib/impact/compare-access";
import { openPopulation } from "@/lib/impact/population";
import { RecordSets } from "@/lib/impact/record-sets";
import { loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Turn } from "./replay";

/** Some records of one type, to be tested on both sides of a turn. */
export interface Part {
  /** Undefined where the two plans cannot differ on this part. */
  test(before: Condition, after: Condition): Promise<[had: Bits, has: Bits] | undefined>;
  ids(bits: Bits): string[];
}

/** Records that the turn changed, created or deleted, or that lead to a changed one. Each side must have all of them, or none. */
export async function movedPart(turn: Turn, type: string, ids: readonly string[]): Promise<Part> {
  async function open(snapshot: Snapshot): Promise<(plan: Condition) => Promise<Bits>> {
    const found = await loadRecords(snapshot, type, ids);
    const sets = new RecordSets(
      snapshot,
      ids.flatMap((id) => found.get(id) ?? []),
    );
    const none = noBits(ids.length);
    return async (plan) => (found.size ? sets.where(plan) : none);
  }
  const [old, next] = [await open(turn.before), await open(turn.after)];
  return {
    test: async (before, after) => [await old(before), await next(after)],
    ids: (bits) => placesIn(bits).map((place) => ids[place]!),
  };
}

/** All the others. They and all that they lead to stood still, so one side serves for both. */
export async function stillPart(
  turn: Turn,
  type: RecordType,
  plans: Iterable<Condition>,
  but: ReadonlySet<string>,
): Promise<Part> {
  const population = await openPopulation([turn.before, turn.after], type, plans, true);
  const records = population.sides[1]!;
  return {
    test: async (before, after) => (before === after ? undefined : [await records.where(before), await records.where(after)]),
    ids: (bits) => population.ids(bits).filter((id) => !but.has(id)),
  };
}

export type Differences = Record<Direction, readonly string[]>;

/** On which records two plans differ. Plans must come from one pool. Equal sets of records come as the same list. */
export function comparerOf(parts: readonly Part[]): (before: Condition, after: Condition) => Promise<Differences> {
  const known = new Map<Condition, Map<Condition, Differences>>();
  const lists = new Map<string, string[]>();
  const NONE: string[] = [];

  function listOf(sets: (Bits | undefined)[]): string[] {
    const some = sets.map((bits) => (bits?.some(Boolean) ? bits : undefined));
    const key = some.map((bits) => bits && hash("sha1", Buffer.from(bits.buffer))).join();
    if (!lists.has(key)) lists.set(key, some.flatMap((bits, index) => (bits ? parts[index]!.ids(bits) : [])).sort());
    return lists.get(key)!.length ? lists.get(key)! : NONE;
  }

  return async (before, after) => {
    const remembered = known.get(before)?.get(after);
    if (remembered) return remembered;
    const tested: Awaited<ReturnType<Part["test"]>>[] = [];
    for (const part of parts) tested.push(await part.test(before, after));
    const differences = {
      gains: listOf(tested.map((sides) => sides && without(sides[1], sides[0]))),
      loses: listOf(tested.map((sides) => sides && without(sides[0], sides[1]))),
    };
    known.set(before, (known.get(before) ?? new Map()).set(after, differences));
    return differences;
  };
}

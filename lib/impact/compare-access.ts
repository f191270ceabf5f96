import { hash } from "node:crypto";
import { indexBy } from "@/lib/engine/cached";
import type { Condition } from "@/lib/engine/condition";
import { createActionOf } from "@/lib/engine/plan";
import { paced } from "@/lib/guard/progress";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Ability } from "./abilities";
import { without, type Bits } from "./bits";
import { findShifts, type Comparing, type Shift } from "./find-shifts";
import { openPopulation } from "./population";

export const DIRECTIONS = ["gains", "loses"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Some abilities that one person gains, or loses, on exactly the same records. */
export interface AccessChange {
  person: string;
  type: string;
  direction: Direction;
  abilities: Ability[];
  /** Zero only for creating, where no stored record is like those that could be created. */
  count: number;
  ids?: string[];
}

interface Difference {
  /** Equal for equal sets of records. */
  fingerprint: string;
  count: number;
  ids?: string[];
}

/** Opens one type's records, and gives a way to count a shift's changes on them. */
async function counterFor(
  sides: Snapshot[],
  shifts: readonly Shift[],
  withIds = false,
): Promise<(shift: Shift) => Promise<AccessChange[]>> {
  const { type } = shifts[0]!;
  const conditions = new Set(shifts.flatMap(({ plans }) => plans.flatMap(({ before, after }) => [before, after])));
  const population = await openPopulation(sides, type, conditions, withIds);
  const describe = (bits: Bits): Difference => {
    const count = population.count(bits);
    return {
      fingerprint: count ? hash("sha1", Buffer.from(bits.buffer)) : "",
      count,
      ...(withIds && { ids: population.ids(bits) }),
    };
  };
  const known = new Map([...conditions].map((before) => [before, new Map<Condition, Record<Direction, Difference>>()]));

  async function compare(before: Condition, after: Condition): Promise<Record<Direction, Difference>> {
    const [had, has] = [await population.sides[0]!.where(before), await population.sides[1]!.where(after)];
    const differences = { gains: describe(without(has, had)), loses: describe(without(had, has)) };
    known.get(before)!.set(after, differences);
    return differences;
  }

  return async ({ person, plans }) => {
    const changes = new Map<string, AccessChange>();
    for (const { ability, before, after } of plans) {
      const differences = known.get(before)!.get(after) ?? (await compare(before, after));
      for (const direction of DIRECTIONS) {
        const { fingerprint, ...records } = differences[direction];
        const opensOrCloses = before !== after && (direction === "gains" ? before : after) === false;
        if (records.count === 0 && !(opensOrCloses && ability.action === createActionOf(type))) continue;
        const key = direction + fingerprint;
        if (!changes.has(key)) changes.set(key, { person, type: type.id, direction, abilities: [], ...records });
        changes.get(key)!.abilities.push(ability);
      }
    }
    return [...changes.values()];
  };
}

/**
 * Who gains and who loses what between two snapshots that have the same business records. Either world may be one that is not
 * stored. Creating is counted on the stored records: those like which the person could create one.
 */
export async function compareAccess(before: Snapshot, after: Snapshot, comparing: Comparing = {}): Promise<AccessChange[]> {
  const byType = indexBy(await findShifts(before, after, comparing), ({ type }) => [type.id]);
  const changes: AccessChange[] = [];
  let count: Awaited<ReturnType<typeof counterFor>> | undefined;
  for await (const shift of paced(comparing, "Counting the records", [...byType.values()].flat())) {
    const ofType = byType.get(shift.type.id)!;
    if (shift === ofType[0]) count = await counterFor([before, after], ofType, comparing.withIds);
    changes.push(...(await count!(shift)));
  }
  return changes;
}

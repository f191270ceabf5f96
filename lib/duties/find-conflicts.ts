import type { Condition } from "@/lib/engine/condition";
import { conditionPool } from "@/lib/engine/condition-pool";
import { planDuties, type DutyException, type DutyRule } from "@/lib/engine/duties";
import type { Day, World } from "@/lib/engine/model";
import { paced } from "@/lib/guard/progress";
import type { Comparing } from "@/lib/impact/find-shifts";
import { openPopulation } from "@/lib/impact/population";
import { decideEach } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";

export interface Conflict {
  rule: DutyRule;
  person: string;
  /** On how many records the person has the first duty, and on how many the second. */
  counts: [number, number];
  /** The exception that lasts longest. It may have ended. */
  exception?: DutyException;
  isExcepted: boolean;
}

const exceptionFor = (world: World, rule: string, person: string): DutyException | undefined =>
  [...world.dutyExceptions.values()]
    .filter((each) => each.rule === rule && each.person === person)
    .sort((a, b) => b.to.localeCompare(a.to))[0];

export const lasts = ({ to }: DutyException, day: Day): boolean => day <= to;

async function countsOf(snapshot: Snapshot, type: string, conditions: Condition[]): Promise<number[]> {
  const distinct = new Set(conditions);
  const { sides, count } = await openPopulation([snapshot], snapshot.world.types.get(type)!, distinct);
  const counts = new Map<Condition, number>();
  for (const condition of distinct) counts.set(condition, count(await sides[0]!.where(condition)));
  return conditions.map((condition) => counts.get(condition)!);
}

/** Who has both duties of a rule, each on at least one record. */
export async function findConflicts(
  snapshot: Snapshot,
  rules: readonly DutyRule[],
  { people = [...snapshot.world.people.keys()], ...watched }: Pick<Comparing, "people" | "onProgress"> = {},
): Promise<Conflict[]> {
  const { world, day } = snapshot;
  const pool = conditionPool();
  const conflicts: Conflict[] = [];
  for await (const rule of paced(watched, "Checking the rules on duties", rules)) {
    if (!world.types.has(rule.first.type) || !world.types.has(rule.second.type)) continue;
    const planned = await decideEach(snapshot, people, (situation, person) => ({
      person,
      plans: planDuties(situation, person, rule).map(pool),
    }));
    const suspects = planned.filter(({ plans }) => !plans.includes(false));
    if (suspects.length === 0) continue;
    const firsts = await countsOf(
      snapshot,
      rule.first.type,
      suspects.map(({ plans }) => plans[0]!),
    );
    const seconds = await countsOf(
      snapshot,
      rule.second.type,
      suspects.map(({ plans }) => plans[1]!),
    );
    suspects.forEach(({ person }, index) => {
      const counts: Conflict["counts"] = [firsts[index]!, seconds[index]!];
      if (counts.includes(0)) return;
      const exception = exceptionFor(world, rule.id, person);
      conflicts.push({ rule, person, counts, exception, isExcepted: exception !== undefined && lasts(exception, day) });
    });
  }
  return conflicts;
}

export const activeRules = (world: World): DutyRule[] => [...world.dutyRules.values()].filter(({ active }) => active);

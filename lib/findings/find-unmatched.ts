import { indexBy } from "@/lib/engine/cached";
import type { Condition } from "@/lib/engine/condition";
import type { Person } from "@/lib/engine/model";
import { paced, type Watched } from "@/lib/guard/progress";
import { openPopulation } from "@/lib/impact/population";
import { findMatched } from "@/lib/store/find-matched";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Finding } from "./finding";
import { probesOf, type Probe } from "./probes";

/** Up to here a query for each rule is quicker than reading the type's records once. */
const MOST_QUERIED = 60;

async function matchEach(snapshot: Snapshot, type: string, conditions: readonly Condition[]): Promise<boolean[]> {
  if (conditions.length <= MOST_QUERIED) return findMatched(snapshot, type, conditions);
  const { sides } = await openPopulation([snapshot], snapshot.world.types.get(type)!, conditions);
  const matched: boolean[] = [];
  for await (const condition of paced({}, type, conditions)) matched.push((await sides[0]!.where(condition)).some(Boolean));
  return matched;
}

/** A rule that has matched one type is not tried on the next. */
export async function findUnmatched(snapshot: Snapshot & Watched, holders: ReadonlyMap<string, Person[]>): Promise<Finding[]> {
  const unmatched = new Set<Probe>(await probesOf(snapshot, holders));
  const byType = indexBy(unmatched, ({ targets }) => targets.map(({ type }) => type));
  for await (const [type, probes] of paced(snapshot, "Trying the rules on the records", [...byType])) {
    const open = probes.filter((probe) => unmatched.has(probe));
    const conditions = open.map(({ targets }) => targets.find((target) => target.type === type)!.where);
    const matched = open.length ? await matchEach(snapshot, type, conditions) : [];
    open.forEach((probe, index) => matched[index] && unmatched.delete(probe));
  }
  return [...unmatched].map((probe) => probe.finding());
}

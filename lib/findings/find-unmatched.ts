import { indexBy } from "@/lib/engine/cached";
import type { Person } from "@/lib/engine/model";
import { paced, type Watched } from "@/lib/guard/progress";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Finding } from "./finding";
import { matchEach } from "./match-each";
import { probesOf, type Probe } from "./probes";

/** A rule that has matched one type is not tried on the next. */
export async function findUnmatched(snapshot: Snapshot & Watched, holders: ReadonlyMap<string, Person[]>): Promise<Finding[]> {
  const unmatched = new Set<Probe>(await probesOf(snapshot, holders));
  const byType = indexBy(unmatched, ({ targets }) => targets.map(({ type }) => type));
  for await (const [type, probes] of paced(snapshot, "Trying the rules on the records", [...byType])) {
    const open = probes.filter((probe) => unmatched.has(probe));
    const conditions = open.map(({ targets }) => targets.find((target) => target.type === type)!.where);
    if (open.length === 0) continue;
    const matched = await matchEach(snapshot, type, conditions);
    open.forEach((probe, index) => matched.has(conditions[index]!) && unmatched.delete(probe));
  }
  return [...unmatched].map((probe) => probe.finding());
}

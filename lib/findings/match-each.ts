import { cached } from "@/lib/engine/cached";
import type { Condition } from "@/lib/engine/condition";
import { simplify } from "@/lib/engine/simplify";
import { paced } from "@/lib/guard/progress";
import { placesIn } from "@/lib/impact/bits";
import { openPopulation } from "@/lib/impact/population";
import { RecordSets } from "@/lib/impact/record-sets";
import { isIndexed } from "@/lib/store/condition-to-sql";
import { findExamples } from "@/lib/store/find-examples";
import { findRecordIds, loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { batchesOf } from "@/lib/store/statement";
import type { Store } from "@/lib/store/store";

/** Up to here a query for each rule is quicker than reading the type's records once. */
const MOST_QUERIED = 60;
/** With more records than this for each rule, a look into an index for each is quicker too. */
const RECORDS_FOR_A_QUERY = 30;

/** By type, the records that matched last time. They are tested again as they are now, so no answer rests on the past. */
const lastExamples = cached<Store, Map<string, Set<string>>>(() => new Map());

function isQuick(condition: Condition): boolean {
  if (typeof condition === "boolean") return true;
  if ("path" in condition) return condition.path.field !== "company" && isIndexed(condition);
  if (condition.op === "all") return condition.of.some(isQuick);
  return condition.op === "any" && condition.of.every(isQuick);
}

async function matchInMemory(snapshot: Snapshot, type: string, conditions: readonly Condition[]): Promise<Condition[]> {
  const { sides } = await openPopulation([snapshot], snapshot.world.types.get(type)!, conditions);
  const matched: Condition[] = [];
  for await (const condition of paced({}, type, conditions))
    if ((await sides[0]!.where(condition)).some(Boolean)) matched.push(condition);
  return matched;
}

/** Those of the conditions that some record of the type meets. */
export async function matchEach(snapshot: Snapshot, type: string, conditions: readonly Condition[]): Promise<Set<Condition>> {
  const hasMoreThan = async (offset: number): Promise<boolean> =>
    (await findRecordIds(snapshot, { type, where: true }, { offset, limit: 1 })).length > 0;
  if (!(await hasMoreThan(0))) return new Set();
  if (conditions.length > MOST_QUERIED && !(await hasMoreThan(conditions.length * RECORDS_FOR_A_QUERY)))
    return new Set(await matchInMemory(snapshot, type, conditions));

  const examples = new Map<Condition, string>();
  const known = [...(await loadRecords(snapshot, type, lastExamples(snapshot.store).get(type) ?? [])).values()];
  const sets = new RecordSets(snapshot, known);
  for (const condition of conditions) {
    const [place] = placesIn(await sets.where(condition));
    if (place !== undefined) examples.set(condition, known[place]!.id);
  }

  const open = conditions.filter((condition) => !examples.has(condition));
  const slow = new Set(open.filter((condition) => !isQuick(simplify(condition))));
  if (slow.size <= MOST_QUERIED) slow.clear();
  for (const batch of batchesOf(
    open.filter((condition) => !slow.has(condition)),
    MOST_QUERIED,
  ))
    (await findExamples(snapshot, type, batch)).forEach((id, index) => id !== null && examples.set(batch[index]!, id));
  lastExamples(snapshot.store).set(type, new Set(examples.values()));
  return new Set([...examples.keys(), ...(slow.size ? await matchInMemory(snapshot, type, [...slow]) : [])]);
}

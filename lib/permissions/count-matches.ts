import { all, type Condition } from "@/lib/engine/condition";
import { typePlural, uncapitalize } from "@/lib/engine/labels";
import type { RecordType, Rule, World } from "@/lib/engine/model";
import { inCompanies, readerOf, ruleCondition } from "@/lib/engine/permissions/rules";
import { typesWith } from "@/lib/engine/permissions/sentences";
import { countRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Reach } from "./read-form";

export interface Count {
  /** "purchase orders" */
  of: string;
  matching: number;
  /** All that there are in the permission's companies. */
  total: number;
}

/** `own` holds the employee's values, for a rule "of the employee". */
export type CountMatches = (rule: Rule, own?: readonly string[]) => Promise<Count[]>;

export const inReach = (world: World, { companies }: Reach, type: RecordType): Condition =>
  inCompanies(world, companies, readerOf(world, type).company);

/** Counts a rule's records in the database, for each document that has its attribute. The totals are counted once. */
export function matchCounter(snapshot: Snapshot, reach: Reach): CountMatches {
  const { world } = snapshot;
  const totals = new Map<string, Promise<number>>();
  const count = (type: RecordType, matches: Condition): Promise<number> =>
    countRecords(snapshot, { type: type.id, where: all([inReach(world, reach, type), matches]) });

  return (rule, own = []) =>
    Promise.all(
      typesWith(world, reach, rule.attribute).map(async (type) => {
        if (!totals.has(type.id)) totals.set(type.id, count(type, true));
        const total = await totals.get(type.id)!;
        const matches = ruleCondition(rule, readerOf(world, type), () => own);
        return { of: uncapitalize(typePlural(type)), total, matching: matches === true ? total : await count(type, matches) };
      }),
    );
}

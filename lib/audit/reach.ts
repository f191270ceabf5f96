import type { Condition } from "@/lib/engine/condition";
import type { Level, RecordType, World } from "@/lib/engine/model";
import { documentsOf } from "@/lib/engine/permissions/rules";
import { planLevel } from "@/lib/engine/plan";
import { simplify } from "@/lib/engine/simplify";
import { decideEach } from "@/lib/store/decide";
import { countRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { auditedTypes } from "./choices";

/** The ERP has three screens for what a person can reach. They differ only in their types. */
export const SELECTIONS = {
  all: { title: "Employee Document Permissions", typesIn: auditedTypes },
  projects: { title: "Authorized Projects", typesIn: (world) => auditedTypes(world).filter(({ id }) => id === "erp.project") },
  procurement: {
    title: "Authorized Procurement Documents",
    typesIn: (world) => auditedTypes(world).filter(({ id }) => documentsOf(world, "procurement").includes(id)),
  },
} satisfies Record<string, { title: string; typesIn(world: World): RecordType[] }>;

export interface Reach {
  type: RecordType;
  where: Condition;
  count: number;
}

/** For each type, the records on which a person has a level or a higher one. */
export async function reachesOf(then: Snapshot, person: string, types: readonly RecordType[], level: Level): Promise<Reach[]> {
  const plans = await decideEach(then, types, (situation, type) => ({
    type,
    where: simplify(planLevel(situation, person, type.id, level)),
  }));
  const reaches: Reach[] = [];
  for (const { type, where } of plans) {
    reaches.push({ type, where, count: where === false ? 0 : await countRecords(then, { type: type.id, where }) });
  }
  return reaches;
}

import { cached } from "@/lib/engine/cached";
import type { Condition } from "@/lib/engine/condition";
import { conditionPool } from "@/lib/engine/condition-pool";
import { DIRECTORY, isDirectoryType } from "@/lib/engine/entity";
import type { Person, RecordType } from "@/lib/engine/model";
import { planByPolicy } from "@/lib/engine/plan";
import { readsOf } from "@/lib/engine/reads";
import { paced, type Watched } from "@/lib/guard/progress";
import { decide } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";
import { abilitiesOf, type Ability } from "./abilities";
import { touchedBetween } from "./touched";

export interface Comparing extends Watched {
  /** Without them: all. */
  people?: readonly string[];
  types?: readonly string[];
  withIds?: boolean;
}

/** The abilities of one person on one type whose plans differ. */
export interface Shift {
  person: string;
  type: RecordType;
  plans: { ability: Ability; before: Condition; after: Condition }[];
}

/** Plans what may differ on both sides, and keeps what does. */
export async function findShifts(before: Snapshot, after: Snapshot, { people, types, ...watched }: Comparing): Promise<Shift[]> {
  const pool = conditionPool();
  const touches = touchedBetween(before, after);
  const abilities = cached((type: RecordType) => abilitiesOf([before.world, after.world], type));
  const hasMoved = (type: string): boolean =>
    isDirectoryType(type) && before.world[DIRECTORY[type]] !== after.world[DIRECTORY[type]];
  const anyMoved = Object.keys(DIRECTORY).some(hasMoved);
  const reachesMoved = cached((condition: Exclude<Condition, boolean>) => [...readsOf([condition]).types].some(hasMoved));
  const readsMoved = (type: string, plan: Condition): boolean =>
    anyMoved && typeof plan === "object" && (hasMoved(type) || reachesMoved(plan));

  const ids = people ?? [...new Set([...after.world.people.keys(), ...before.world.people.keys()])];
  const found = ids.flatMap((id): Person | [] => after.world.people.get(id) ?? before.world.people.get(id) ?? []);
  const shifts: Shift[] = [];
  for await (const person of paced(watched, "Comparing each person's access", found)) {
    const touched = touches(person).filter(({ id }) => types?.includes(id) ?? true);
    if (touched.length === 0) continue;
    const planAll = (snapshot: Snapshot): Promise<Condition[][]> =>
      decide(snapshot, (situation) =>
        touched.map((type) =>
          abilities(type).map(({ action, request }) =>
            pool(planByPolicy(situation, { person: person.id, type: type.id, action, request })),
          ),
        ),
      );
    const [old, next] = [await planAll(before), await planAll(after)];
    touched.forEach((type, row) => {
      const plans = abilities(type)
        .map((ability, column) => ({ ability, before: old[row]![column]!, after: next[row]![column]! }))
        .filter((plan) => plan.before !== plan.after || readsMoved(type.id, plan.after));
      if (plans.length) shifts.push({ person: person.id, type, plans });
    });
  }
  return shifts;
}

import type { Condition } from "@/lib/engine/condition";
import type { Situation } from "@/lib/engine/model";
import { planByPolicy } from "@/lib/engine/plan";
import type { Ability } from "@/lib/impact/abilities";
import { touchedBetween } from "@/lib/impact/touched";
import type { RecordChange } from "@/lib/store/find-changes";
import type { Concerns } from "./concerns";
import type { Turn } from "./replay";

/** By type, a condition for each ability. */
export type PersonPlans = Map<string, Condition[]>;

/** The same situation, telling of each look-up. */
export const overheard = (situation: Situation, hear: (type: string, ids: readonly string[]) => void): Situation => ({
  ...situation,
  lookup: (type, ids) => (hear(type, ids), situation.lookup(type, ids)),
});

/** People's plans, each kept until a turn can change it. */
export class Plans {
  private readonly byPerson = new Map<string, PersonPlans>();
  /** For each record that planning looked up, such as a department: whose planning. */
  private readonly readers = new Map<string, Set<string>>();

  constructor(
    private readonly abilitiesOn: (type: string) => readonly Ability[],
    private readonly keep: (plan: Condition, type: string) => Condition,
  ) {}

  of(situation: Situation, person: string, type: string): Condition[] {
    const known = this.known(person, type);
    if (known) return known;
    const listening = overheard(situation, (read, ids) => {
      for (const key of ids.map((id) => `${read} ${id}`)) this.readers.set(key, (this.readers.get(key) ?? new Set()).add(person));
    });
    const plans = this.abilitiesOn(type).map(({ action, request }) =>
      this.keep(planByPolicy(listening, { person, type, action, request }), type),
    );
    this.byPerson.set(person, (this.byPerson.get(person) ?? new Map()).set(type, plans));
    return plans;
  }

  known(person: string, type: string): Condition[] | undefined {
    return this.byPerson.get(person)?.get(type);
  }

  /** Those of these records that were looked up to plan for a person. */
  readFor(person: string, { type, ids }: RecordChange): string[] {
    return ids.filter((id) => this.readers.get(`${type} ${id}`)?.has(person));
  }

  /** Gives up the plans that a turn can change, and returns them. */
  pass({ before, after, records }: Turn, { everyone, byPerson }: Concerns): Map<string, PersonPlans> {
    const changed = records.filter(({ verb }) => verb === "changed");
    const readers = new Set(
      changed.flatMap(({ type, ids }) => ids.flatMap((id) => [...(this.readers.get(`${type} ${id}`) ?? [])])),
    );
    const dropped = new Map<string, PersonPlans>();
    let touches: ReturnType<typeof touchedBetween> | undefined;
    for (const id of everyone.length ? this.byPerson.keys() : new Set([...byPerson.keys(), ...readers])) {
      const [plans, person] = [this.byPerson.get(id), after.world.people.get(id) ?? before.world.people.get(id)];
      if (!plans || !person) continue;
      const isWhole = readers.has(id) || before.world.types !== after.world.types;
      const types = isWhole ? [...plans.keys()] : (touches ??= touchedBetween(before, after))(person).map((type) => type.id);
      const old: PersonPlans = new Map();
      for (const type of types) {
        if (plans.has(type)) old.set(type, plans.get(type)!);
        plans.delete(type);
      }
      if (old.size) dropped.set(id, old);
    }
    return dropped;
  }
}

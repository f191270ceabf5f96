import { conditionPool } from "@/lib/engine/condition-pool";
import { paced, type Watched } from "@/lib/guard/progress";
import { decideEach } from "@/lib/store/decide";
import { findRecordChanges } from "@/lib/store/find-changes";
import type { Snapshot } from "@/lib/store/snapshot";
import { abilitiesAmong, worldsOf } from "./abilities";
import { causesAt } from "./causes";
import { concernsOf } from "./concerns";
import { DecidingReads } from "./deciding-reads";
import { peopleAt, type AccessEvent, type Whose } from "./event";
import { Plans } from "./plans";
import { replay, type Past } from "./replay";
import { accessEvents, existenceEvents } from "./turn-events";

export interface PeopleQuestion extends Whose {
  /** Without it: all. */
  type?: string;
  /** Follows the records that were created and deleted, in place of all other changes. */
  ofExistence?: boolean;
}

/** Every change of what a person, or a group's members, could do with any record. */
export async function followPeople(past: Past, { type: only, ofExistence, ...whose }: PeopleQuestion): Promise<AccessEvent[]> {
  const worlds = worldsOf(past);
  const known = [...new Map(worlds.flatMap((world) => [...world.types]))].filter(([id]) => (only ?? id) === id);
  const types = new Map(known.map(([id, type]) => [id, { type, abilities: abilitiesAmong(worlds, id) }]));
  const [pool, reads] = [conditionPool(), new DecidingReads()];
  const plans = new Plans(
    (type) => types.get(type)!.abilities,
    (plan, type) => {
      const pooled = pool(plan);
      reads.add(pooled, type);
      return pooled;
    },
  );
  async function planAll(snapshot: Snapshot, people: readonly string[], watched: Watched = {}): Promise<void> {
    for await (const person of paced(watched, "Working out each person's access", people)) {
      await decideEach(snapshot, [...types.keys()], (situation, type) => plans.of(situation, person, type));
    }
  }

  const events: AccessEvent[][] = [];
  const changes = await findRecordChanges(past);
  let planned = new Set<string>();
  for await (const turn of replay(past, (revision) => changes.get(revision))) {
    const people = peopleAt(turn, whose);
    const newcomers = [...people].filter((person) => !planned.has(person));
    await planAll(turn.before, newcomers, planned.size ? {} : past.reading);
    planned = people;
    const concerns = concernsOf(turn);
    const old = plans.pass(turn, concerns);
    const replanned = [...old.keys()].filter((person) => people.has(person));
    await planAll(turn.after, replanned);
    const causesOf = causesAt(turn, concerns, reads, plans);
    events.push(await (ofExistence ? existenceEvents : accessEvents)({ turn, people, types, plans, old, reads, causesOf }));
  }
  return events.flat();
}

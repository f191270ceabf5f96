import { check } from "@/lib/engine/decide";
import { simplify } from "@/lib/engine/simplify";
import { paced, type Watched } from "@/lib/guard/progress";
import type { Ability } from "@/lib/impact/abilities";
import { DIRECTIONS } from "@/lib/impact/compare-access";
import { decideEach } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";
import { batchesOf } from "@/lib/store/statement";
import { causesAt } from "./causes";
import { concernsOf } from "./concerns";
import { DecidingReads } from "./deciding-reads";
import { peopleAt, stampOf, type AccessEvent, type Whose } from "./event";
import { overheard, Plans } from "./plans";
import { RecordWatch } from "./record-watch";
import { replay, type Past } from "./replay";

export interface RecordQuestion extends Whose {
  type: string;
  id: string;
  abilities: readonly Ability[];
}

export interface RecordStory {
  /** What each person could do as the span began. */
  atFirst: Map<string, Ability[]>;
  events: AccessEvent[];
}

const PEOPLE_AT_ONCE = 250;

/** Every change of what people could do with one record. Each turn asks again only about those whom it can concern. */
export async function followRecord(past: Past, { type, id, abilities, ...whose }: RecordQuestion): Promise<RecordStory> {
  const [reads, watch, ids] = [new DecidingReads(), new RecordWatch(past), [id]];
  const plans = new Plans(() => abilities, simplify);
  const followed = (people: Iterable<string>): string[] => [...people].filter((each) => (whose.person ?? each) === each);

  async function ask(snapshot: Snapshot, people: readonly string[], watched: Watched = {}): Promise<Map<string, Ability[]>> {
    const answers = new Map<string, Ability[]>();
    for await (const some of paced(watched, "Asking who could at first", [...batchesOf(people, PEOPLE_AT_ONCE)])) {
      await decideEach({ ...snapshot, loaded: watch.loaded }, some, (given, person) => {
        const situation = overheard(given, watch.hear);
        const planned = plans.of(situation, person, type);
        const may = ({ action, request }: Ability, index: number): boolean =>
          check(situation, { person, action, type, id, request }, () => planned[index]!);
        answers.set(person, abilities.filter(may));
      });
    }
    await watch.lookAhead(snapshot.revision);
    return answers;
  }

  const atFirst = await ask(past.start, followed(past.start.world.people.keys()), past.reading);
  const held = new Map(atFirst);
  const events: AccessEvent[] = [];
  for await (const turn of replay(past, (revision) => watch.reach(revision))) {
    const concerns = concernsOf(turn);
    const old = plans.pass(turn, concerns);
    const newcomers = followed(concerns.byPerson.keys()).filter((person) => !held.has(person));
    const answers = await ask(turn.after, [...(turn.records.length ? held : old).keys(), ...newcomers]);
    const members = whose.group === undefined ? undefined : peopleAt(turn, whose);
    const causesOf = causesAt(turn, concerns, reads, plans);
    const existence = turn.records.find((change) => change.verb !== "changed" && change.type === type && change.ids.includes(id));

    for (const [person, has] of answers) {
      const had = held.get(person) ?? [];
      held.set(person, has);
      if (members && !members.has(person)) continue;
      for (const direction of DIRECTIONS) {
        const [among, notAmong] = direction === "gains" ? [has, had] : [had, has];
        const moved = among.filter((ability) => !notAmong.includes(ability));
        if (moved.length === 0) continue;
        for (const plan of [...(old.get(person)?.get(type) ?? []), ...plans.known(person, type)!]) reads.add(plan, type);
        const causes = await causesOf({ person, type, existence: existence && { ...existence, ids }, records: turn.records });
        events.push({ ...stampOf(turn, person), type, direction, abilities: moved, ids, ofExistence: !!existence, causes });
      }
    }
  }
  return { atFirst, events };
}

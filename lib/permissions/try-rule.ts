import { readPerson } from "@/lib/engine/asker";
import type { Person, Rule } from "@/lib/engine/model";
import { sourceOf, typesWith } from "@/lib/engine/permissions/sentences";
import { entryOf } from "@/lib/engine/text";
import { isActive } from "@/lib/engine/world";
import { Refusal } from "@/lib/refusal";
import { decideEach } from "@/lib/store/decide";
import { findValues } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { inReach, type Count, type CountMatches } from "./count-matches";
import { assignmentsOf } from "./holders";
import type { Reach } from "./read-form";

/** A rule "of the employee", counted for one of them. */
export interface Trial {
  person: { id: string; name: string };
  why: "chosen" | "holder" | "example";
  /** Whether they have a value to compare at all. */
  hasValue: boolean;
  counts: Count[];
}

const MOST_VALUES = 10_000;
const MOST_TRIES = 5;

/** Narrows the search for an example. Whether someone's values do match is still counted. */
async function valuesInUse(snapshot: Snapshot, reach: Reach, attribute: string): Promise<Set<string>> {
  const { world } = snapshot;
  const found = typesWith(world, reach, attribute).map((type) => {
    const source = sourceOf(world, type, attribute)!;
    const where = source.type === type ? inReach(world, reach, type) : true;
    return findValues(snapshot, { type: source.type.id, where }, source.field, "", MOST_VALUES);
  });
  return new Set((await Promise.all(found)).flat());
}

function candidates(snapshot: Snapshot, permission: string | undefined): { people: Person[]; why: Trial["why"] } {
  const { world, day } = snapshot;
  const canHold = (person: Person): boolean => person.employee && isActive(person, day);
  const ids = (permission === undefined ? [] : assignmentsOf(snapshot, permission)).flatMap(
    ({ authorization: { person, group } }) => person ?? world.groups.get(group!)?.members ?? [],
  );
  const holders = [...new Set(ids)].flatMap((id) => world.people.get(id) ?? []).filter(canHold);
  return holders.length
    ? { people: holders, why: "holder" }
    : { people: [...world.people.values()].filter(canHold), why: "example" };
}

interface Asked {
  reach: Reach;
  rule: Rule;
  permission?: string;
  person?: string;
}

/** As the chosen employee; or else as a holder, or without one any employee, for whom it matches something if there is such. */
export async function tryRule(snapshot: Snapshot, asked: Asked, count: CountMatches): Promise<Trial | undefined> {
  const { world } = snapshot;
  const { reach, rule } = asked;
  const chosen = asked.person === undefined ? undefined : world.people.get(asked.person);
  if (asked.person !== undefined && !chosen?.employee) throw new Refusal("invalid", `There is no employee "${asked.person}".`);
  const { people, why } = chosen ? { people: [chosen], why: "chosen" as const } : candidates(snapshot, asked.permission);
  const path = entryOf(world.processes.get(reach.process)?.own, rule.attribute!)!;
  const owning = await decideEach(snapshot, people, (situation, person) => ({
    person,
    own: readPerson({ ...situation, person }, path),
  }));
  const inUse = people.length > 1 ? await valuesInUse(snapshot, reach, rule.attribute!) : new Set();
  const likely = owning.filter(({ own }) => own.some((value) => inUse.has(value)));
  const unlike = [...new Map(likely.toReversed().map((each) => [JSON.stringify(each.own), each])).values()].reverse();

  let trial: Trial | undefined;
  for (const { person, own } of unlike.length ? unlike.slice(0, MOST_TRIES) : owning.slice(0, 1)) {
    trial = { person: { id: person.id, name: person.name }, why, hasValue: own.length > 0, counts: await count(rule, own) };
    if (trial.counts.some(({ matching }) => matching > 0)) break;
  }
  return trial;
}

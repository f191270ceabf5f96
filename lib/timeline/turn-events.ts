import type { Condition } from "@/lib/engine/condition";
import type { RecordType } from "@/lib/engine/model";
import { createActionOf } from "@/lib/engine/plan";
import type { Ability } from "@/lib/impact/abilities";
import { DIRECTIONS } from "@/lib/impact/compare-access";
import type { RecordChange } from "@/lib/store/find-changes";
import type { causesAt } from "./causes";
import { comparerOf, movedPart, stillPart, type Part } from "./compare-parts";
import type { DecidingReads } from "./deciding-reads";
import { stampOf, type AccessEvent } from "./event";
import type { PersonPlans, Plans } from "./plans";
import type { Turn } from "./replay";

/** A turn, with the plans of some people on both sides of it. */
export interface PlannedTurn {
  turn: Turn;
  people: ReadonlySet<string>;
  types: ReadonlyMap<string, { type: RecordType; abilities: Ability[] }>;
  plans: Plans;
  /** The plans that the turn replaced. */
  old: ReadonlyMap<string, PersonPlans>;
  reads: DecidingReads;
  causesOf: ReturnType<typeof causesAt>;
}

/** One person's plans for one type, on both sides of a turn. */
interface Pair {
  person: string;
  before: Condition[];
  after: Condition[];
}

const differs = ({ before, after }: Pair): boolean => before.some((plan, index) => plan !== after[index]);

type Outcome = Pick<AccessEvent, "direction" | "abilities" | "ids">;

/** As in the impact preview, creating is counted on the stored records: those like which the person could create one. */
async function outcomesOf(
  { before, after }: Pair,
  abilities: readonly Ability[],
  compare: ReturnType<typeof comparerOf>,
  creating?: string,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const [index, ability] of abilities.entries()) {
    const [had, has] = [before[index]!, after[index]!];
    const differences = await compare(had, has);
    for (const direction of DIRECTIONS) {
      const ids = differences[direction];
      const opensOrCloses = ability.action === creating && had !== has && (direction === "gains" ? had : has) === false;
      const alike = outcomes.find((outcome) => outcome.direction === direction && outcome.ids === ids);
      if (ids.length === 0 && !opensOrCloses) continue;
      if (alike) alike.abilities.push(ability);
      else outcomes.push({ direction, abilities: [ability], ids });
    }
  }
  return outcomes;
}

const pairsOn = ({ people, plans, old }: PlannedTurn, type: string): Pair[] =>
  [...people].map((person) => {
    const after = plans.known(person, type)!;
    return { person, before: old.get(person)?.get(type) ?? after, after };
  });

/** The records of a type that exist on both sides of a turn, as far as someone's access to them can differ. */
async function partsOf(turn: Turn, type: RecordType, pairs: readonly Pair[], reached: readonly string[]): Promise<Part[]> {
  const created = new Set(
    turn.records.flatMap((change) => (change.type === type.id && change.verb === "created" ? change.ids : [])),
  );
  const moved = [...new Set(reached)].filter((id) => !created.has(id));
  const shifted = pairs.filter(differs).flatMap(({ before, after }) => [...before, ...after]);
  return [
    ...(moved.length ? [await movedPart(turn, type.id, moved)] : []),
    ...(shifted.length ? [await stillPart(turn, type, new Set(shifted), new Set([...created, ...moved]))] : []),
  ];
}

/** A change of records, cut down to those that explain why access to these ids changed. Undefined if it reached none of them. */
function bearingOn(
  change: RecordChange,
  reached: ReadonlySet<string> | undefined,
  type: string,
  ids: readonly string[],
): RecordChange | undefined {
  const concerned = new Set(reached && ids.filter((id) => reached.has(id)));
  if (concerned.size === 0) return undefined;
  const own = change.type === type ? change.ids.filter((id) => concerned.has(id)) : [];
  return own.length ? { ...change, ids: own } : change;
}

/** What was gained and lost on the records that exist on both sides. */
export async function accessEvents(planned: PlannedTurn): Promise<AccessEvent[]> {
  const { turn, types, plans, old, reads, causesOf } = planned;
  const reaches = new Map<RecordChange, Map<string, Set<string>>>();
  for (const change of turn.records)
    if (reads.among(change).length) reaches.set(change, await reads.reachedFrom(turn.after, change));
  const stirred = new Set([...old.values(), ...reaches.values()].flatMap((byType) => [...byType.keys()]));

  const events: AccessEvent[] = [];
  for (const { type, abilities } of [...stirred].flatMap((id) => types.get(id) ?? [])) {
    const pairs = pairsOn(planned, type.id);
    const reached = [...reaches.values()].flatMap((byType) => [...(byType.get(type.id) ?? [])]);
    const parts = await partsOf(turn, type, pairs, reached);
    const compare = comparerOf(parts);
    for (const pair of parts.length ? pairs : []) {
      const { person } = pair;
      for (const outcome of await outcomesOf(pair, abilities, compare, createActionOf(type))) {
        const records = turn.records.flatMap(
          (change) =>
            bearingOn(change, reaches.get(change)?.get(type.id), type.id, outcome.ids) ??
            (plans.readFor(person, change).length ? change : []),
        );
        const causes = await causesOf({ person, type: type.id, records, samePlans: !differs(pair) });
        events.push({ ...stampOf(turn, person), type: type.id, ...outcome, ofExistence: false, causes });
      }
    }
  }
  return events;
}

/** What came with the records that were created, and went with those that were deleted. */
export async function existenceEvents(planned: PlannedTurn): Promise<AccessEvent[]> {
  const { turn, types, causesOf } = planned;
  const events: AccessEvent[] = [];
  for (const change of turn.records.filter(({ verb, type }) => verb !== "changed" && types.has(type))) {
    const { type } = change;
    const compare = comparerOf([await movedPart(turn, type, change.ids)]);
    for (const pair of pairsOn(planned, type)) {
      for (const outcome of await outcomesOf(pair, types.get(type)!.abilities, compare)) {
        const causes = await causesOf({ person: pair.person, type, existence: { ...change, ids: [...outcome.ids] } });
        events.push({ ...stampOf(turn, pair.person), type, ...outcome, ofExistence: true, causes });
      }
    }
  }
  return events;
}

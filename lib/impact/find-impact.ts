import { activeRules, findConflicts, type Conflict } from "@/lib/duties/find-conflicts";
import { occasionOf, type Occasion } from "@/lib/audit/occasion";
import { cached } from "@/lib/engine/cached";
import type { Day, Period } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/use-case";
import type { Put } from "@/lib/model/collections";
import { addDays } from "@/lib/model/time";
import { Refusal } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Store } from "@/lib/store/store";
import { compareAccess, type AccessChange } from "./compare-access";
import { carryOut, type Proposal } from "./proposal";

/** A proposal, and the store with and without it. */
export interface Outlook {
  occasion: Occasion;
  before: Snapshot;
  after: Snapshot;
  words: string;
  /** The coming days on which a period in the proposal starts, or has just ended. */
  laterDays: Day[];
}

function laterDaysOf(puts: readonly Put[], today: Day): Day[] {
  const periods = puts.flatMap(({ entry }): Period[] =>
    entry && "version" in entry ? [entry, ...("permissions" in entry ? entry.permissions : [])] : [],
  );
  const days = periods.flatMap(({ from, to }) => [from ?? [], to && to < "9998" ? addDays(to, 1) : []].flat());
  return [...new Set(days)].filter((day) => day > today).sort();
}

export async function outlookOf(reading: Reading, { at, ...proposal }: Proposal & { at?: string }): Promise<Outlook> {
  const occasion = await occasionOf(reading, at);
  const before = occasion.then;
  if (before.tense === "past") throw new Refusal("invalid", "A change cannot count in the past. Choose today or a later date.");
  const { world, puts, words } = carryOut(reading, proposal);
  return { occasion, before, after: { ...before, world }, words, laterDays: laterDaysOf(puts, reading.day) };
}

export interface Impact {
  changes: AccessChange[];
  /** Those that the proposal would bring about. */
  conflicts: Conflict[];
}

async function workOut({ before, after }: Outlook, { onProgress }: Reading): Promise<Impact> {
  const changes = await compareAccess(before, after, { onProgress });
  const people = [...new Set(changes.flatMap(({ person, direction }) => (direction === "gains" ? person : [])))];
  const coming = await findConflicts(after, activeRules(after.world), { people, onProgress });
  const known = await findConflicts(before, activeRules(after.world), {
    people: [...new Set(coming.map(({ person }) => person))],
  });
  const keyOf = ({ rule, person }: Conflict): string => JSON.stringify([rule.id, person]);
  const old = new Set(known.map(keyOf));
  return { changes, conflicts: coming.filter((conflict) => !old.has(keyOf(conflict))) };
}

/** Paging and sorting ask again. The key holds the revision and the day, so what is kept cannot go stale. */
const lastAnswer = cached<Store, { key?: string; impact?: Impact }>(() => ({}));

export async function findImpact(reading: Reading, { changes, edits }: Proposal, outlook: Outlook): Promise<Impact> {
  const [last, key] = [lastAnswer(reading.store), JSON.stringify([reading.revision, outlook.before.day, changes, edits])];
  const impact = (last.key === key && last.impact) || (await workOut(outlook, reading));
  Object.assign(last, { key, impact });
  return impact;
}

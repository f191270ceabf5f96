import { indexBy } from "@/lib/engine/cached";
import type { CollectionName, Day, Period, World } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import { paced } from "@/lib/guard/progress";
import type { Author } from "@/lib/model/actor";
import { entriesOf, withPuts, type Entry, type Put } from "@/lib/model/collections";
import { addDays, dayOf } from "@/lib/model/time";
import { findPuts, findRevisionTimes, type PastPut, type RecordChange } from "@/lib/store/find-changes";
import type { Snapshot } from "@/lib/store/snapshot";
import { firstInstantOf, type Span } from "./span";

/** An entry that was written; or, the same on both sides, one with a period that began or ended. */
export interface EntryChange {
  collection: CollectionName;
  before?: Entry;
  after?: Entry;
  editedBy?: Author;
}

/** An instant at which answers can change: a revision or, without one, the beginning of a day. */
export interface Turn {
  revision?: number;
  before: Snapshot;
  after: Snapshot;
  entries: EntryChange[];
  records: readonly RecordChange[];
}

/** A span, with all that was written in it to the directory and to policy. */
export interface Past extends Span {
  puts: Map<number, PastPut[]>;
}

export const pastOf = async (span: Span): Promise<Past> => ({ ...span, puts: await findPuts(span) });

const DATED: readonly CollectionName[] = ["people", "systemAdministration", "permissions", "authorizations"];

/** The first day within a period, and the first day after it. */
const edgesOf = ({ from, to }: Period): Day[] => [...(from ? [from] : []), ...(to && to < "9999" ? [addDays(to, 1)] : [])];

const edgesIn = (entry: Entry | undefined): Day[] =>
  entry ? [...new Set([entry as Period, ...("permissions" in entry ? entry.permissions : [])].flatMap(edgesOf))] : [];

/** For each day, the entries that at some time of the span had an edge on it. */
function calendarOf({ start: { world }, puts }: Past): Map<Day, Put[]> {
  const first = DATED.flatMap((collection) =>
    [...entriesOf(world, collection)].map(([key, entry]) => ({ collection, key, entry })),
  );
  const later = [...puts.values()].flat().filter(({ collection }) => DATED.includes(collection));
  return indexBy<Put>([...first, ...later], ({ entry }) => edgesIn(entry));
}

/**
 * Walks through a span, and stops only where an answer can change. `recordsAt` says which changes of records matter to the
 * caller. It is asked as each revision is reached, so the caller may learn of more on the way.
 */
export async function* replay(
  past: Past,
  recordsAt: (revision: number) => readonly RecordChange[] | undefined,
): AsyncGenerator<Turn> {
  const { reading, start, end } = past;
  const calendar = calendarOf(past);
  const days = [...calendar.keys()].sort();
  let { world, day, revision } = start;
  const zoneOf = (of: World): string => settingsOf(of).timeZone;
  const side = (instant: Date): Snapshot => {
    const tense = instant > reading.instant ? "forecast" : "past";
    return { ...start, revision, instant, day, tense, world, state: { world, pending: new Map() }, loaded: new Map() };
  };

  const beginnings = new Map<string, Date>();
  let next: { day: Day; begins: Date } | undefined;
  function lookAhead(): void {
    const edge = days.find((each) => each > day);
    const key = `${edge} ${zoneOf(world)}`;
    if (edge && !beginnings.has(key)) beginnings.set(key, firstInstantOf(edge, zoneOf(world)));
    next = edge === undefined ? undefined : { day: edge, begins: beginnings.get(key)! };
  }

  function* daysUpTo(time: number): Generator<Turn> {
    while (next && next.begins.getTime() <= time) {
      const { day: edge, begins } = next;
      const current = new Map(
        calendar.get(edge)!.map(({ collection, key }) => [entriesOf(world, collection).get(key), collection]),
      );
      const entries = [...current].flatMap(([entry, collection]) =>
        edgesIn(entry).includes(edge) ? { collection, before: entry, after: entry } : [],
      );
      const before = side(begins);
      day = edge;
      lookAhead();
      if (entries.length) yield { before, after: side(begins), entries, records: [] };
    }
  }

  lookAhead();
  for await (const { number, at } of paced(reading, "Going through the period", await findRevisionTimes(past))) {
    yield* daysUpTo(at);
    const [puts, records] = [past.puts.get(number) ?? [], recordsAt(number) ?? []];
    const before = puts.length + records.length > 0 && side(new Date(at));
    revision = number;
    if (!before) continue;
    const entries = puts.map(({ collection, key, entry, editedBy }) => ({
      collection,
      before: entriesOf(world, collection).get(key),
      after: entry,
      editedBy,
    }));
    world = withPuts(world, puts);
    // A new time zone can move the day, also backwards.
    day = dayOf(before.instant, zoneOf(world));
    lookAhead();
    yield { revision, before, after: side(before.instant), entries, records };
  }
  yield* daysUpTo(end.instant.getTime());
}

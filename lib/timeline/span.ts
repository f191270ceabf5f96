import type { Day } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/use-case";
import { addDays, askedAt, dayOf, lastInstantOf, readInstant } from "@/lib/model/time";
import { isDay } from "@/lib/model/values";
import type { Revisions } from "@/lib/store/find-changes";
import { snapshotAt, type Snapshot } from "@/lib/store/snapshot";

/** Each end is a date or an instant, and is included. */
export const SPAN_INPUT = { from: askedAt, to: askedAt };

const USUAL_DAYS = 90;

/** The period that a report is about. */
export interface Span extends Revisions {
  reading: Reading;
  from: string;
  to: string;
  first: Date;
  /** The store just before the first instant, so that a change at that very instant lies within. */
  start: Snapshot;
  /** The store at the last instant. */
  end: Snapshot;
}

export const firstInstantOf = (day: Day, timeZone: string): Date =>
  new Date(lastInstantOf(addDays(day, -1), timeZone).getTime() + 1);

/** No history is older, and calendars before it are uneven. */
const EARLIEST_DAY = "1971-01-01";

export async function spanOf(reading: Reading, asked: { from?: string; to?: string }): Promise<Span> {
  const { timeZone } = settingsOf(reading.world);
  const notEarlier = (time: string): string => (time < EARLIEST_DAY ? EARLIEST_DAY : time);
  const to = notEarlier(asked.to ?? reading.day);
  const end = await snapshotAt(reading, to);
  const from = notEarlier(asked.from ?? addDays(dayOf(end.instant, timeZone), 1 - USUAL_DAYS));
  const first = isDay(from) ? firstInstantOf(from, timeZone) : readInstant(from, timeZone);
  const start = await snapshotAt(reading, new Date(first.getTime() - 1).toISOString());
  return { reading, from, to, first, start, end, db: reading.db, after: start.revision, upTo: end.revision };
}

export const isBackwards = ({ first, end }: Span): boolean => first > end.instant;

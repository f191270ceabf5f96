import { settingsOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/use-case";
import { instantInWords } from "@/lib/model/time";
import { isDay } from "@/lib/model/values";
import { snapshotAt, type Snapshot } from "@/lib/store/snapshot";

/** The time that a report is about. */
export interface Occasion {
  reading: Reading;
  then: Snapshot;
  /** For links that open as things were. Undefined for now. */
  at?: string;
  /** Nothing is known of such a time, which is not the same as nobody having access. */
  beforeHistory: boolean;
}

export async function occasionOf(reading: Reading, at: string | undefined): Promise<Occasion> {
  const then = await snapshotAt(reading, at);
  return { reading, then, at: then.tense === "now" ? undefined : at, beforeHistory: then.revision === 0 };
}

/** The words for what held then, holds now, or is forecast. */
export const inTense = ({ then }: Occasion, past: string, now: string, forecast: string): string =>
  ({ past, now, forecast })[then.tense];

/** In today's time zone, as that is the one in which the question was read. */
export function zoned({ world }: Reading, instant: Date): string {
  const { timeZone } = settingsOf(world);
  return `${instantInWords(instant, timeZone)} (${timeZone})`;
}

export const historyStart = async ({ db }: Reading): Promise<Date | undefined> =>
  (await db.revision.findFirst({ orderBy: { number: "asc" } }))?.at;

export interface MomentChoice {
  /** A date, or a date and a local time. */
  at: string;
  today: string;
  timeZone: string;
}

export function momentChoice({ reading, then, at = reading.day }: Occasion): MomentChoice {
  const { timeZone } = settingsOf(reading.world);
  const local = instantInWords(then.instant, timeZone).replace(" ", "T").replace(/:00$/, "");
  return { at: isDay(at) ? at : local, today: reading.day, timeZone };
}

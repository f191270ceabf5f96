import { z } from "zod";
import { kept } from "@/lib/engine/cached";
import type { Day } from "@/lib/engine/model";
import { Refusal } from "@/lib/refusal";
import { isDay, optional } from "./values";

const formats = new Map<string, Intl.DateTimeFormat>();

/** Swedish writes dates and times the ISO way. */
function formatIn(timeZone: string): Intl.DateTimeFormat {
  return kept(formats, timeZone, () => new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" }));
}

export function isTimeZone(name: string): boolean {
  try {
    formatIn(name);
    return true;
  } catch {
    return false;
  }
}

/** `2026-03-01 14:05:09`. UTC needs no time zone data, which takes a command a while to load. */
export const instantInWords = (instant: Date, timeZone: string): string =>
  timeZone === "UTC" ? instant.toISOString().slice(0, 19).replace("T", " ") : formatIn(timeZone).format(instant);

export const dayOf = (instant: Date, timeZone: string): Day => instantInWords(instant, timeZone).slice(0, 10);

const DAY_IN_MS = 86_400_000;

export const addDays = (day: Day, days: number): Day => new Date(Date.parse(day) + days * DAY_IN_MS).toISOString().slice(0, 10);

/** A time that comes twice means the first. One that is skipped is read as if the clocks had not changed yet. */
function localInstant(day: Day, time: string, timeZone: string): Date {
  const shown = Date.parse(`${day}T${time}Z`);
  const offsetAt = (instant: number): number =>
    Date.parse(`${instantInWords(new Date(instant), timeZone).padStart(19, "0").replace(" ", "T")}Z`) -
    Math.floor(instant / 1000) * 1000;
  const [before, after] = [offsetAt(shown - DAY_IN_MS), offsetAt(shown + DAY_IN_MS)];
  const offset = [before, after].find((each) => offsetAt(shown - each) === each) ?? before;
  return new Date(shown - offset);
}

/** Searches for it, as in some zones the clocks change at midnight, which then comes twice or not at all. */
export function lastInstantOf(day: Day, timeZone: string): Date {
  let [within, after] = [Date.parse(day) - DAY_IN_MS / 2, Date.parse(day) + 2 * DAY_IN_MS];
  while (after - within > 1) {
    const middle = Math.floor((within + after) / 2);
    if (dayOf(new Date(middle), timeZone) <= day) within = middle;
    else after = middle;
  }
  return new Date(within);
}

const INSTANT =
  /^(\d{4}-\d{2}-\d{2})[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?) ?(Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?$/i;

const isTime = (written: string): boolean => isDay(INSTANT.exec(written)?.[1] ?? written) && written < "9999";

const notATime = (written: unknown): string =>
  `"${written}" is not a date or an instant. Write it as 2026-03-31 or 2026-03-31T14:30:00Z.`;

/** The time that a question is about. Left out, it is now. */
export const askedAt = optional(z.string().refine(isTime, { error: ({ input }) => notATime(input) }));

/** A date means the last instant of that day. A time without an offset is read in the time zone. */
export function readInstant(written: string, timeZone: string): Date {
  if (!isTime(written)) throw new Refusal("invalid", notATime(written));
  const [, day, time, offset] = INSTANT.exec(written) ?? [];
  if (!day) return lastInstantOf(written, timeZone);
  return offset
    ? new Date(`${day}T${time}${offset.toUpperCase().replace(/(\d\d):?(\d\d)/, "$1:$2")}`)
    : localInstant(day, time!, timeZone);
}

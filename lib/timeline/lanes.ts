import { durationInWords, type Interval } from "./intervals";
import type { Span } from "./span";
import { localTime } from "./span-report";

/** Places are shares of the period, from 0 to 1. */
export interface Lanes {
  title: string;
  ticks: { at: number; label: string }[];
  lanes: { label: string; bars: { from: number; to: number; words: string }[] }[];
  note?: string;
}

const TICKS = [0, 0.25, 0.5, 0.75, 1];
const LONGEST_WITH_TIMES_MS = 4 * 86_400_000;

/** Intervals as a picture, a lane for each label. */
export function lanesOf(
  span: Span,
  title: string,
  lanes: readonly (readonly [label: string, intervals: readonly Interval[]])[],
): Lanes {
  const first = span.first.getTime();
  const length = Math.max(1, span.end.instant.getTime() - first);
  const share = (instant: Date): number => (instant.getTime() - first) / length;
  return {
    title,
    ticks: TICKS.map((at) => ({
      at,
      label: localTime(span, new Date(first + at * length)).slice(0, length > LONGEST_WITH_TIMES_MS ? 10 : 16),
    })),
    lanes: lanes.map(([label, intervals]) => ({
      label,
      bars: intervals.map((interval) => ({
        from: share(interval.from),
        to: share(interval.until),
        words: `${localTime(span, interval.from)} to ${localTime(span, interval.until)} (${durationInWords(interval).toLowerCase()})`,
      })),
    })),
  };
}

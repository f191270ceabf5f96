import type { Day, Period } from "@/lib/engine/model";
import { addDays } from "./time";

const LAST_DAY = "9999-12-31";

/** The days that two periods share, if any. */
export function overlapOf(a: Period, b: Period): Period | undefined {
  const from = (a.from ?? "") > (b.from ?? "") ? a.from : b.from;
  const to = a.to && (!b.to || a.to < b.to) ? a.to : b.to;
  return from && to && to < from ? undefined : { from, to };
}

/** The first day of a period that is not in the past. */
export const firstDayOf = ({ from }: Period, today: Day): Day => (from && from > today ? from : today);

export interface Stretch extends Period {
  from: Day;
}

/** Cuts a period wherever one of the others starts or ends, so that what holds on a stretch's first day holds on all of them. */
export function stretchesOf(whole: Stretch, others: readonly Period[]): Stretch[] {
  const turns = others.flatMap(({ from, to }) => [from ?? [], to && to < LAST_DAY ? addDays(to, 1) : []].flat());
  const starts = [...new Set([whole.from, ...turns.filter((day) => day > whole.from && day <= (whole.to ?? LAST_DAY))])].sort();
  return starts.map((from, index) => ({ from, to: index + 1 < starts.length ? addDays(starts[index + 1]!, -1) : whole.to }));
}

/** Joins those of some stretches, in order, that follow on from each other. */
export function joined(stretches: readonly Stretch[]): Stretch[] {
  const runs: Stretch[] = [];
  for (const { from, to } of stretches) {
    const last = runs.at(-1);
    if (last?.to === addDays(from, -1)) last.to = to;
    else runs.push({ from, to });
  }
  return runs;
}

import type { Day, Period, World } from "@/lib/engine/model";
import type { Problem } from "@/lib/refusal";

/** For a period in which something is to be given: it must have a day left. */
export function checkComingPeriod({ from, to }: Period, today: Day): Problem[] {
  if (from && to && to < from) return [{ path: ["to"], message: `The end, ${to}, is before the start, ${from}.` }];
  return to && to < today ? [{ path: ["to"], message: `The end, ${to}, is in the past.` }] : [];
}

export const checkProcesses = (world: World, processes: readonly string[]): Problem[] =>
  processes
    .filter((id) => !world.processes.has(id))
    .map((id) => ({ path: ["processes"], message: `There is no process "${id}".` }));

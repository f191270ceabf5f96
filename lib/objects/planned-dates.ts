import { valuesOf } from "@/lib/engine/entity";
import type { Day, Entity } from "@/lib/engine/model";

/** The field `schedule` holds a value for each planned state: the date, a space, and the state's id. */

export interface PlannedDate {
  state: string;
  date: Day;
}

export function readPlannedDate(value: string): PlannedDate | undefined {
  const [, date, state] = /^(\d{4}-\d{2}-\d{2}) (.+)$/s.exec(value) ?? [];
  return date && state ? { date, state } : undefined;
}

export const writePlannedDate = ({ date, state }: PlannedDate): string => `${date} ${state}`;

export const plannedDateOf = (object: Entity, state: string): Day | undefined =>
  valuesOf(object, "schedule")
    .map(readPlannedDate)
    .find((planned) => planned?.state === state)?.date;

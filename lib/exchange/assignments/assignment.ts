import type { Level, Period, RecordType } from "@/lib/engine/model";

/** One person's level on one record, for a period. */
export interface Assignment extends Period {
  line: number;
  person: string;
  type: string;
  company: string;
  code: string;
  level: Level;
}

/** The attribute that stands for a record's own code. With the company, a rule on it matches that record and no other. */
export const codeAttributeOf = (type: RecordType | undefined): string | undefined =>
  Object.entries(type?.attributes ?? {}).find(([, paths]) => paths.length === 1 && paths[0] === "code")?.[0];

export const isSamePeriod = (a: Period, b: Period): boolean => a.from === b.from && a.to === b.to;

export const overlap = (a: Period, b: Period): boolean =>
  (!a.from || !b.to || a.from <= b.to) && (!b.from || !a.to || b.from <= a.to);

import type { Level } from "@/lib/engine/model";
import { SUBJECTS, type Subject, type SubjectId } from "./subjects";

export const AREAS = ["Purchasing", "Sales", "Warehousing", "Projects", "Production", "Finance"] as const;
export type Area = (typeof AREAS)[number];

/** Which records of a subject the role is assigned. Each answer becomes one permission. */
export interface TemplateQuestion extends Subject {
  id: SubjectId;
  level: Level;
  /** Starts out as "of the employee". Any other question starts out skipped. */
  startsOwn: boolean;
}

/** Something that the role does, as actions on a type. */
export interface Duty {
  label: string;
  type: string;
  actions: readonly string[];
  /** The secondary objects that the work puts on the record. */
  naming: readonly string[];
}

export interface Template {
  id: string;
  name: string;
  area: Area;
  purpose: string;
  /** What someone should know before they give out the role. */
  caveat?: string;
  /** Suggested for the codes of its permissions. */
  prefix: string;
  questions: readonly TemplateQuestion[];
  duties: readonly Duty[];
}

/** `own` is the attribute by which the records are usually the employee's own. */
export const ask = (id: SubjectId, level: Level, own?: string): TemplateQuestion => ({
  ...SUBJECTS[id],
  id,
  level,
  attribute: own ?? SUBJECTS[id].attribute,
  startsOwn: own !== undefined,
});

export const perform = (label: string, type: string, ...actions: string[]): Duty => ({
  label,
  type: `erp.${type}`,
  actions,
  naming: [],
});

export const view = (label: string, type: string): Duty => perform(label, type, "view");

export const maintain = (label: string, type: string, ...naming: string[]): Duty => ({
  ...perform(label, type, "create", "modify"),
  naming,
});

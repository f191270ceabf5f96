import { indexBy } from "@/lib/engine/cached";
import type { RecordType } from "@/lib/engine/model";
import { actionWords } from "@/lib/presets/action-words";
import { distinctBy, type Finding } from "./findings";
import type { Stop, Trail } from "./trails";

export interface Verdict {
  label: string;
  allowed: boolean;
  /** Why, in sentences. */
  notes: string[];
}

export interface DrawnTrail {
  stops: { caption: string; text: string; href?: string }[];
  linked: boolean;
}

/** One person's rights on one record, ready to show. */
export interface RightsView {
  groups: { title: string; note?: string; verdicts: Verdict[] }[];
  /** What allows the actions that are allowed. */
  grounds: string[];
  trails: DrawnTrail[];
}

const keyOfStop = ({ at }: Stop): unknown => (typeof at === "string" ? at : [at.type, at.id]);

export const distinctTrails = (findings: readonly Finding[]): Trail[] =>
  distinctBy(
    findings.flatMap(({ trails }) => trails),
    ({ stops, linked }) => JSON.stringify([linked, stops.map(keyOfStop)]),
  );

/** What Ambit does itself comes first, then what it only decides for another application. */
export function verdictGroups(type: RecordType, findings: readonly Finding[]): RightsView["groups"] {
  const verdicts = findings.map(({ action, allowed, why }) => ({
    ...actionWords(type.id, action),
    allowed,
    notes: allowed ? [] : [...new Set(why.map(({ text }) => `${text}.`))],
  }));
  return [...indexBy(verdicts, ({ doneBy = "" }) => [doneBy])]
    .sort(([a], [b]) => a.length - b.length)
    .map(([doneBy, some]) => ({
      title: doneBy ? "Functions" : "Actions",
      note: doneBy ? `Ambit decides these; ${doneBy} carries them out.` : undefined,
      verdicts: some.map(({ label, allowed, notes }) => ({ label, allowed, notes })),
    }));
}

export const groundsOf = (findings: readonly Finding[]): string[] => [
  ...new Set(findings.flatMap(({ allowed, why }) => (allowed ? why.map(({ text }) => text) : []))),
];

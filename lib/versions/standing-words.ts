import { listInWords, STANDING_LABELS } from "@/lib/engine/labels";
import type { Day } from "@/lib/engine/model";
import type { Standing } from "@/lib/engine/permissions/versions";
import type { Tone } from "@/lib/listing/listing";

export const NOT_APPLIED = "Not applied";

const TONES: Record<Standing, Tone> = {
  draft: "neutral",
  "in-effect": "good",
  scheduled: "info",
  superseded: "neutral",
  ended: "neutral",
  expired: "danger",
};

const ONCE_APPLIED: Record<Standing, string> = {
  draft: "Becomes a draft once applied",
  "in-effect": "Takes effect once applied",
  scheduled: "Scheduled once applied",
  superseded: "Superseded once the pending changes are applied",
  ended: "Ends once applied",
  expired: "Expires once applied",
};

export interface StandingWords {
  /** What is true now. Only what is applied can be "In effect". */
  badge: { text: string; tone: Tone };
  /** What Apply would make of it, if that differs. */
  outlook?: string;
}

/** `edited` is the standing with all that is pending, and `applied` the one without. Either is missing where the version is. */
export function standingInWords(edited: Standing | undefined, applied: Standing | undefined): StandingWords {
  const badgeOf = (standing: Standing): StandingWords["badge"] => ({ text: STANDING_LABELS[standing], tone: TONES[standing] });
  if (!edited) return { badge: badgeOf(applied!), outlook: "Deleted once applied" };
  if (edited === (applied ?? "draft")) return { badge: badgeOf(edited) };
  const badge = applied && applied !== "draft" ? badgeOf(applied) : { text: NOT_APPLIED, tone: "warning" as const };
  return { badge, outlook: ONCE_APPLIED[edited] };
}

export interface ScheduledVersion {
  version: number;
  from: Day;
}

/** What to say before activating a version that would supersede these. */
export const supersededInWords = (scheduled: readonly ScheduledVersion[]): string =>
  `This supersedes ${listInWords(
    scheduled.map(({ version, from }) => `version ${version} (scheduled for ${from})`),
    "and",
  )}, which will then never take effect.`;

import { z } from "zod";
import type { World } from "@/lib/engine/model";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import type { Reason } from "@/lib/engine/trace";
import type { Right } from "@/lib/guard/authorize";
import type { Scope } from "@/lib/model/collections";
import { askedAt, instantInWords } from "@/lib/model/time";
import { settingsOf } from "@/lib/engine/world";
import type { Snapshot } from "@/lib/store/snapshot";

const fields = z.record(z.string(), z.array(z.string())).optional();

/** Every part of a question. A search leaves out the part that it looks for. */
export const question = z.object({
  person: z.string(),
  action: z.string(),
  type: z.string(),
  id: z.string(),
  fields,
  changes: fields,
  request: fields,
  at: askedAt,
  explain: z.boolean().optional(),
});

/** Searches go in order of id, so a page that starts after an id neither repeats nor skips. */
export const paging = { after: z.string().optional(), limit: z.int().min(0).optional() };

/** People ask about others in the audit screens. */
export const MAY_ASK: Right = ["read", "console.audit"];

export const scopesToAsk = (questions: readonly { at?: string; explain?: boolean }[]): Scope[] =>
  questions.some(({ at, explain }) => at !== undefined || explain) ? ["decide", "audit"] : ["decide"];

export interface StatedReason {
  effect: Reason["effect"];
  kind: Reason["origin"]["kind"];
  text: string;
  /** The record that it was tested on, and the values that decided it. */
  record: { type: string; id: string };
  evidence: Reason["evidence"];
}

export const stateReasons = (world: World, reasons: readonly Reason[]): StatedReason[] =>
  reasons.map((reason) => ({
    effect: reason.effect,
    kind: reason.origin.kind,
    text: reasonInWords(world, reason),
    record: { type: reason.entity.type, id: reason.entity.id },
    evidence: reason.evidence,
  }));

/** When an answer holds. */
export interface Moment {
  at: string;
  revision: number;
  forecast: boolean;
}

export const momentOf = ({ instant, revision, tense }: Snapshot): Moment => ({
  at: instant.toISOString(),
  revision,
  forecast: tense === "forecast",
});

/** "2026-03-31 23:59:59 (Europe/Amsterdam)" */
export function momentInWords({ instant, world }: Snapshot): string {
  const { timeZone } = settingsOf(world);
  return `${instantInWords(instant, timeZone)} (${timeZone})`;
}

export interface Found {
  ids: string[];
  /** Whether more follow the last id. */
  more: boolean;
  /** By id, if they were asked for. */
  reasons?: Map<string, StatedReason[]>;
  moment: Moment;
}

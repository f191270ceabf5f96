import { historyStart, momentChoice, zoned, type MomentChoice, type Occasion } from "@/lib/audit/occasion";
import { refuseUnasked, reportOf, unasked, type Caution, type Fact, type Findings, type Report } from "@/lib/audit/report";
import { cached } from "@/lib/engine/cached";
import { settingsOf } from "@/lib/engine/world";
import type { ListingQuery } from "@/lib/listing/listing";
import { instantInWords } from "@/lib/model/time";
import { isBackwards, type Span } from "./span";

export interface SpanReport extends Report {
  from: MomentChoice;
  /** What is wrong with the period, if anything. */
  problem?: string;
}

const occasionAtEnd = ({ reading, end, to }: Span): Occasion => ({
  reading,
  then: end,
  at: to,
  beforeHistory: end.revision === 0,
});

const fromChoice = (span: Span): MomentChoice =>
  momentChoice({ ...occasionAtEnd(span), then: { ...span.start, instant: span.first }, at: span.from });

const BACKWARDS = "The period ends before it begins.";

/** A report whose question is still to be completed, or whose period is none. */
export function unaskedOver(
  title: string,
  span: Span,
  query: ListingQuery,
  purpose: "screen" | "file",
  missing: string,
): SpanReport {
  const problem = isBackwards(span) ? BACKWARDS : undefined;
  refuseUnasked(purpose, problem ?? missing);
  return { ...unasked(title, occasionAtEnd(span), query), from: fromChoice(span), problem };
}

async function cautionsOf({ reading, start }: Span): Promise<Caution[]> {
  const began = start.revision === 0 && (await historyStart(reading));
  if (!began) return [];
  const line = `History begins at ${zoned(reading, began)}. Nothing is known of access before that, and what the first imports brought shows as gained then.`;
  return [{ tone: "warning", title: "The period begins before history does", lines: [line] }];
}

/** Like any report, with both ends of its period in the heading. */
export async function reportOver(title: string, span: Span, findings: Findings): Promise<SpanReport> {
  const { reading, first, start, end } = span;
  const time: Fact[] = [
    ["From", zoned(reading, first)],
    ["To", zoned(reading, end.instant)],
    ["Revisions", end.revision === 0 ? "None" : `${start.revision} to ${end.revision}`],
  ];
  const cautions = [...(await cautionsOf(span)), ...(findings.cautions ?? [])];
  return { ...(await reportOf(title, occasionAtEnd(span), { ...findings, time, cautions })), from: fromChoice(span) };
}

/** Thousands of rows share a few instants, and a time zone is slow to apply. */
const clockOf = cached(({ reading }: Span) =>
  cached((instant: Date) => instantInWords(instant, settingsOf(reading.world).timeZone)),
);

/** In the zone that the heading names. */
export const localTime = (span: Span, instant: Date): string => clockOf(span)(instant);

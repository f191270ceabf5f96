import { toSegment, withParameters } from "@/lib/links";

export const conflictsHref = (asked: { rule?: string; at?: string } = {}): string => withParameters("/duties", asked);

export const dutyRuleHref = (id: string): string => `/duty-rules/${toSegment(id)}`;

export const conflictRecordsHref = (asked: { rule: string; person: string; duty: "first" | "second"; at?: string }): string =>
  withParameters("/duties/records", asked);

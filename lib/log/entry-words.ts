import { zoned } from "@/lib/audit/occasion";
import { withCode, type Fact } from "@/lib/audit/report";
import type { Reading } from "@/lib/guard/use-case";
import type { RichCell, Tone } from "@/lib/listing/listing";
import { authorInWords } from "@/lib/model/actor";
import type { FoundEntry } from "./find-entries";

const TONES: Partial<Record<FoundEntry["event"], Tone>> = {
  Change: "info",
  Import: "info",
  Apply: "good",
  Export: "warning",
  "Failed sign-in": "danger",
  "Refused write": "danger",
};

export const eventCell = ({ event }: FoundEntry): RichCell => ({ text: event, tone: TONES[event] ?? "neutral" });

/** A person goes with their id, and someone who has not signed in with their network address. */
export const actorInWords = ({ actorKind: kind, actorId: id, actorName: name }: FoundEntry): string =>
  kind === "person" || kind === "visitor" ? withCode(name, id) : authorInWords({ kind, id, name });

/** For the heading of a report about now. */
export const askedFacts = (reading: Reading): Fact[] => [
  ["Asked at", zoned(reading, reading.instant)],
  ["Asked by", withCode(reading.actor.name, reading.actor.id)],
  ["Revision", String(reading.revision)],
];

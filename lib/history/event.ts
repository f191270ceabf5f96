import type { RichCell, Tone } from "@/lib/listing/listing";
import type { DiffLine } from "@/lib/versions/diff-lines";

export const EVENT_TONES = {
  Created: "good",
  Changed: "warning",
  Deleted: "danger",
  Joined: "good",
  Left: "danger",
  Edited: "neutral",
  Applied: "info",
  Discarded: "neutral",
} satisfies Record<string, Tone>;

/** What one revision did to one thing. */
export interface HistoryEvent {
  revision: number;
  verb: keyof typeof EVENT_TONES;
  subject: RichCell;
  lines: DiffLine[];
}

export const verbFor = (before: unknown, after: unknown): HistoryEvent["verb"] =>
  !before ? "Created" : after ? "Changed" : "Deleted";

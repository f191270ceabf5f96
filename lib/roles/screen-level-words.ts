import { SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import type { ScreenLevel } from "@/lib/engine/model";
import type { RichCell, Tone } from "@/lib/listing/listing";

/** What each level lets someone do with the records that their data permissions reach. */
export const SCREEN_LEVEL_MEANINGS: Record<ScreenLevel, string> = {
  none: "The screen is closed",
  display: "View",
  print: "View and print",
  modify: "View, print and modify",
  insert: "View, print, modify and create",
  full: "View, print, modify, create and delete",
};

const TONES: Record<ScreenLevel, Tone> = {
  none: "danger",
  display: "neutral",
  print: "neutral",
  modify: "info",
  insert: "info",
  full: "good",
};

export const screenLevelCell = (level: ScreenLevel): RichCell => ({ text: SCREEN_LEVEL_LABELS[level], tone: TONES[level] });

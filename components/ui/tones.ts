import type { Tone } from "@/lib/listing/listing";

export const TONE_CLASSES: Record<Tone, string> = {
  neutral: "border-line-strong bg-subtle text-muted",
  info: "border-info/20 bg-info-soft text-info",
  good: "border-good/20 bg-good-soft text-good",
  warning: "border-warning/25 bg-warning-soft text-warning",
  danger: "border-danger/20 bg-danger-soft text-danger",
};

import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Tone } from "@/lib/listing/listing";
import { TONE_CLASSES } from "./tones";

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        "inline-block w-max max-w-full rounded-md border px-1.5 align-top font-sans text-xs/4.5 font-medium",
        TONE_CLASSES[tone],
      )}
    >
      {children}
    </span>
  );
}

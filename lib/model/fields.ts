import { z } from "zod";
import type { Fields } from "@/lib/engine/model";
import { toValues } from "@/lib/engine/text";
import { limitInWords, LIMITS } from "@/lib/limits";
import { fieldName, isStorable } from "./values";

function faultIn(value: unknown): string | undefined {
  if (typeof value === "object" && value !== null) return "A field holds text, a number, true or false, or a list of those.";
  if (typeof value !== "string") return undefined;
  if (value.length > LIMITS.textLength) return `A value can be ${limitInWords("textLength")} characters long at most.`;
  return isStorable(value) ? undefined : "This text holds a character that cannot be stored.";
}

/** Fields as written, read as sets of texts. A blank stays, as an empty set, because it clears what it is laid over. */
export const fields: z.ZodType<Fields> = z.record(fieldName, z.unknown()).transform((written, context) => {
  const read: Record<string, string[]> = {};
  for (const [field, value] of Object.entries(written)) {
    const message = Array.isArray(value) ? value.map(faultIn).find(Boolean) : faultIn(value);
    if (message) context.addIssue({ code: "custom", path: [field], message });
    else read[field] = toValues(value);
  }
  return read;
});

export const withoutBlanks = (all: Fields): Fields =>
  Object.fromEntries(Object.entries(all).filter(([, values]) => values.length > 0));

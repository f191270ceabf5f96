import { z } from "zod";
import { LIMITS } from "@/lib/limits";

/** The schemas of single values. Each takes what people and their tools write: numbers for text, null or "" for nothing. */

/** PostgreSQL stores neither NUL nor half a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

export const isStorable = (value: string): boolean => !UNSTORABLE.test(value);

export const LONGEST_CODE = LIMITS.codeLength;

const asText = (value: unknown): unknown => (typeof value === "number" && Number.isFinite(value) ? String(value) : value);
const storable = z.string().refine(isStorable, "This text holds a character that cannot be stored.");

export const text = z.preprocess(asText, storable.max(LIMITS.textLength));

/** An id or a code. */
export const code = z.preprocess(asText, storable.min(1).max(LONGEST_CODE));

/** The name of a type, field or attribute, which paths and URLs must be able to hold. */
export const identifier = z
  .string()
  .max(100)
  .regex(/^[A-Za-z][\w.-]*$/, "Use letters, digits, dots, dashes and underscores, and begin with a letter.");

export const fieldName = z
  .string()
  .max(100)
  .regex(/^[^\p{C}.*]+$/u, "The name of a field cannot be empty, nor hold a dot or a star.");

export function isDay(value: string): boolean {
  const date = /^[1-9]\d{3}-\d{2}-\d{2}$/.test(value) ? new Date(`${value}T00:00:00Z`) : undefined;
  return date !== undefined && !Number.isNaN(date.getTime()) && date.toISOString().startsWith(value);
}

export const day = z
  .string()
  .refine(isDay, { error: ({ input }) => (input === "" ? undefined : `"${input}" is not a date. Write it as YYYY-MM-DD.`) });

export const isEmail = (value: string): boolean => value.length <= 254 && /^[^\s@]+@[^\s@]+$/.test(value);

export const email = storable.refine(isEmail, {
  error: ({ input }) => (input === "" ? undefined : `"${input}" is not an email address.`),
});

const blankToUndefined = (value: unknown): unknown => (value === null || value === "" ? undefined : value);

export const optional = <Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> =>
  z.preprocess(blankToUndefined, schema.optional()).optional();

export const orElse = <Value>(schema: z.ZodType<Value>, fallback: NoInfer<Value>): z.ZodType<Value> =>
  optional(schema).transform((value) => value ?? fallback);

/** A list without repeats. */
export const setOf = (schema: z.ZodType<string>): z.ZodType<string[]> =>
  z.array(schema).transform((values) => [...new Set(values)]);

export const period = { from: optional(day), to: optional(day) };

export function checkPeriod({ from, to }: { from?: string; to?: string }, context: z.RefinementCtx): void {
  if (from && to && to < from)
    context.addIssue({ code: "custom", path: ["to"], message: `The end, ${to}, is before the start, ${from}.` });
}

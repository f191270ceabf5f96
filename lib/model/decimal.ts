import { z } from "zod";

/** Exact decimals, which are text all the way from a file to the database and back. */

export const MOST_DECIMALS = 6;
export const MOST_WHOLE_DIGITS = 15;

const DECIMAL = /^(-?)0*(\d{1,400}?)(?:\.(\d{1,400}))?$/;

/** Below this, a JSON number with six decimals has no more digits than a float keeps. */
const LARGEST_EXACT_NUMBER = 1e9;

function partsOf(text: string): { sign: string; whole: string; fraction: string } | undefined {
  const [, sign = "", whole, fraction = ""] = (text.length <= 800 && DECIMAL.exec(text)) || [];
  return whole === undefined ? undefined : { sign, whole, fraction: fraction.replace(/0+$/, "") };
}

export const decimalsOf = (text: string): number => partsOf(text)?.fraction.length ?? 0;

/** Why a text cannot be stored as it is, if so. Nothing is ever rounded to fit. */
export function faultInDecimal(text: string, { signed = false } = {}): string | undefined {
  const parts = partsOf(text);
  const shown = text.slice(0, 60);
  if (!parts) return `"${shown}" is not a number, such as 1250.50.`;
  if (parts.sign && !signed) return `${shown} is negative.`;
  if (parts.fraction.length > MOST_DECIMALS) return `${shown} has more than ${MOST_DECIMALS} decimals. Round it first.`;
  return parts.whole.length > MOST_WHOLE_DIGITS
    ? `${shown} has more than ${MOST_WHOLE_DIGITS} digits before the point.`
    : undefined;
}

/** Zero or more, without idle zeros. */
export const decimal: z.ZodType<string> = z.union([z.string(), z.number()]).transform((written, context) => {
  const text = String(written);
  const isInexact = typeof written === "number" && written >= LARGEST_EXACT_NUMBER;
  const message = isInexact ? "A number this large may have lost digits. Put it in quotes." : faultInDecimal(text);
  if (message) {
    context.addIssue({ code: "custom", message });
    return z.NEVER;
  }
  const { whole, fraction } = partsOf(text)!;
  return fraction ? `${whole}.${fraction}` : whole;
});

/** With at least so many decimals: what a field holds. */
export function padded(text: string, decimals: number): string {
  const [whole = "", fraction = ""] = text.split(".");
  return fraction || decimals ? `${whole}.${fraction.padEnd(decimals, "0")}` : whole;
}

/** The same with thousands separators: what a page shows. */
export const grouped = (text: string, decimals = 0): string =>
  padded(text, decimals).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

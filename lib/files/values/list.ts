import { trimPadding } from "../cell-text";

const SEPARATOR = /[;|\r\n]/;
const ITEM = /[^\S\r\n]*"([^"]*(?:""[^"]*)*)"[^\S\r\n]*(?:[;|\r\n]|$)|([^;|\r\n]*)(?:[;|\r\n]|$)/gy;

/** Splits at `;`, `|` and line breaks, except within double quotes, in which a quote is doubled. */
export function splitList(text: string): string[] {
  if (!text.includes('"')) return text.split(SEPARATOR).map(trimPadding).filter(Boolean);
  return [...text.matchAll(ITEM)]
    .map(([, inQuotes, plain = ""]) => inQuotes?.replaceAll('""', '"') ?? trimPadding(plain))
    .filter((item) => item !== "");
}

export function joinList(items: readonly string[]): string {
  const needsQuotes = (item: string): boolean => /^"|[;|\r\n]/.test(item) || trimPadding(item) !== item;
  return items.map((item) => (needsQuotes(item) ? `"${item.replaceAll('"', '""')}"` : item)).join("; ");
}

import { plainNumber } from "@/lib/files/values/number";

const SPREADSHEET_DIGITS = 15;

/** A cell that a spreadsheet can calculate with, if that keeps every digit; otherwise the text. */
export function exportedDecimal(text: string): string | number {
  const isKept = text.replace(/^[0.]+|\./g, "").length <= SPREADSHEET_DIGITS && plainNumber(String(Number(text))) === text;
  return isKept ? Number(text) : text;
}

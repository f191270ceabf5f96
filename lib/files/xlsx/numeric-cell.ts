import type { Cell } from "../grid";
import { signInFormat } from "../values/amount";
import { dateOfSerial } from "../values/date";
import { plainNumber } from "../values/number";
import { DamagedWorkbook } from "./scan-xml";

const DAYS_FROM_1900_TO_1904 = 1462;
const SECONDS_PER_DAY = 86_400;

/** A stored number as the user sees it: a date, a code with its leading zeros, or a number without binary noise. */
export function numericCell(stored: string, format: string, startsIn1904: boolean): Cell {
  const value = Number(stored);
  if (!Number.isFinite(value)) throw new DamagedWorkbook();
  const number = digitsOf(stored, value);
  const [positive = ""] = format.split(";");
  const symbols = positive.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, "");
  const seconds = Math.round(value * SECONDS_PER_DAY);
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  const date = dateOfSerial(days + (startsIn1904 ? DAYS_FROM_1900_TO_1904 : 0));

  if (/[ydmhs]/i.test(symbols) && value >= 0 && days < 3_000_000) {
    const time = new Date(seconds * 1000).toISOString().slice(11, 19);
    if (days === 0) return { text: time };
    if (date) return { text: time === "00:00:00" ? date : `${date} ${time}`, date };
  }
  // As in text, a number is taken for a date only if it has five digits: 2026 is not a day in 1905.
  const asDate = days >= 10_000 && days < 100_000 ? date : undefined;
  return { text: withZeros(number, positive), number, sign: positive ? signInFormat(positive) : undefined, date: asDate };
}

/** Spreadsheets show 15 digits, and store 17 of which the last are noise. Other programs store whole numbers and prices in full. */
function digitsOf(stored: string, value: number): string {
  if (!/^-?\d+(\.\d{1,6})?$/.test(stored)) return plainNumber(value.toPrecision(15));
  const exact = plainNumber(stored);
  if (stored.length <= 15 || !stored.includes(".")) return exact;
  const shown = value.toPrecision(15);
  return Number(shown) === value && plainNumber(value.toPrecision(17)) === exact ? plainNumber(shown) : exact;
}

/** Applies a format for codes, such as `000`, `00000-0000` or `"PO"0000`. */
function withZeros(number: string, format: string): string {
  const tokens = format.match(/"[^"]*"|\\.|./g) ?? [];
  const places = tokens.filter((token) => token === "0").length;
  if (places < 2 || !/^\d+$/.test(number) || !tokens.every((token) => /^["\\0 -]/.test(token))) return number;
  const digits = [...number.padStart(places, "0")];
  const surplus = digits.splice(0, digits.length - places).join("");
  digits[0] = surplus + digits[0];
  return tokens.map((token) => (token === "0" ? digits.shift() : token.replace(/^["\\]|"$/g, ""))).join("");
}

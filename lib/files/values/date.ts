import type { DateOrder } from "../table";
import { monthNamed } from "./month-names";

const TIME =
  /(?:T|,? |,? at )(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?: ?[ap]\.?m\.?)?(?: ?(?:Z|UTC|GMT|CES?T))?(?: ?[+-]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |\p{L}+\.?, (?=\d\d?\.? \p{L}))/iu;
const YEAR_FIRST = /^(\d{4})(?:[-/. ]|年|\. )(\d\d?)(?:[-/. ]|月|\. )(\d\d?)[.日]?$|^(\d{4})(\d\d)(\d\d)(?:T?\d{6}Z?)?$/;
const YEAR_LAST = /^(\d\d?)([-/. ]|\. )(\d\d?)\2(\d{4}|\d\d)\.?$/;
const SERIAL = /^(?:[1-9]\d{4}|2958465)(?=(?:[.,]\d+)?$)/;
const MAX_LENGTH = 80;

/** The date as YYYY-MM-DD, if the text is one when read in that order. A time of day is dropped, not converted. */
export function readDate(source: string, order: DateOrder): string | undefined {
  if (source.length > MAX_LENGTH) return undefined;
  const text = withoutTime(source);
  const serial = SERIAL.exec(text);
  if (serial) return dateOfSerial(Number(serial[0]));
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year) return dateOf(year, Number(month), Number(day));
  const [, first, , second, last] = YEAR_LAST.exec(text) ?? [];
  if (!last) return readWithMonthName(text.replace(WEEKDAY, ""));
  return order === "dmy" ? dateOf(last, Number(second), Number(first)) : dateOf(last, Number(first), Number(second));
}

/** 26-12-31 is a shortened ISO date to some and 26 December 2031 to others. */
export function couldBeYearFirst(source: string): boolean {
  const [, year, month, day] = /^(\d\d)-(\d\d)-(\d\d)$/.exec(withoutTime(source)) ?? [];
  return year !== undefined && dateOf(year, Number(month), Number(day)) !== undefined;
}

/** Spreadsheets count days from 1900, which they take for a leap year. */
export function dateOfSerial(days: number): string | undefined {
  if (days < 1 || days > 2_958_465) return undefined;
  return new Date(Date.UTC(1899, 11, (days < 61 ? 31 : 30) + days)).toISOString().slice(0, 10);
}

const withoutTime = (text: string): string => text.replace(/\s+/g, " ").replace(TIME, "");

function readWithMonthName(text: string): string | undefined {
  const words = text.replace(/(?<=\d)(?:st|nd|rd|th|er)\b| (?:of|de)(?= )/gi, "").match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const [a = "", b = "", c = ""] = words;
  if (words.length !== 3) return undefined;
  const [day, name, year] = /^\d{4}$/.test(a) ? [c, b, a] : /^\d/.test(a) ? [a, b, c] : [b, a, c];
  const month = monthNamed(name);
  return month && /^(\d\d|\d{4})$/.test(year) ? dateOf(year, month, Number(day)) : undefined;
}

function dateOf(yearText: string, month: number, day: number): string | undefined {
  // Two digits mean 1969 to 2068, as in POSIX. A spreadsheet's 1930 to 2029 would put next decade's end dates in the past.
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < 69 ? 2000 : 1900);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : undefined;
}

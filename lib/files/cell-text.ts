import { composeAccents, SEPARATE_MARK } from "./accents";

/*
 * How text is spelled in a cell. Writing adds an apostrophe wherever a spreadsheet would see a formula or reading would tidy,
 * and one more wherever the text already has such apostrophes. Reading takes exactly one away.
 */

const PADDING = String.raw`[\s\u200b\u2060]`;
// A first line such as `sep=;` is an instruction too.
const FORMULA = String.raw`(?:[=+\-@＝＋－＠]|[sS][eE][pP]=)`;
const SHORTENED = String.raw`\d[.,]\d+E\+\d\d$`;
// Where lists are separated by semicolons, a spreadsheet splits a comma-separated file there and ignores its quotes.
const CELL_BREAK = String.raw`[;\t\r\n]`;

const NO_BREAK_SPACE = "\u00a0";
const NEEDS_CLEANING = new RegExp(`^${PADDING}|${PADDING}$|['${NO_BREAK_SPACE}]|${SEPARATE_MARK}`);
const IS_PADDING = new RegExp(PADDING);
const RISKY_START = new RegExp(`^(?:${FORMULA}|${SHORTENED})`);
const GUARDED_START = new RegExp(String.raw`^'+(?:${FORMULA}|${PADDING}|${SHORTENED}|\d+$)`);
const GUARDED_END = new RegExp(`${PADDING}'+$`);
const RISKY_INSIDE = new RegExp(`(${CELL_BREAK})(?='*${FORMULA})`, "g");
const GUARDED_INSIDE = new RegExp(`(${CELL_BREAK})'(?='*${FORMULA})`, "g");

/** What a spreadsheet leaves of a long code that it took for a number: 1.23457E+11. */
export const SHORTENED_CODE = new RegExp(`^${SHORTENED}`);

export function trimPadding(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && IS_PADDING.test(text.charAt(start))) start++;
  while (start < end && IS_PADDING.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Text is compared exactly, so what looks the same is spelled the same. */
const respelled = (text: string): string => composeAccents(text.replaceAll(NO_BREAK_SPACE, " "));

/** A workbook marks its cells as text, so it does without `againstFormulas`. */
export function guardText(text: string, againstFormulas: boolean): string {
  const inside = againstFormulas ? text.replace(RISKY_INSIDE, "$1'") : text.replace(GUARDED_INSIDE, "$1''");
  const wouldBeTidied = IS_PADDING.test(text.charAt(0)) || respelled(text) !== text;
  const atStart = wouldBeTidied || GUARDED_START.test(text) || (againstFormulas && RISKY_START.test(text));
  const atEnd = IS_PADDING.test(text.slice(-1)) || GUARDED_END.test(text);
  return `${atStart ? "'" : ""}${inside}${atEnd ? "'" : ""}`;
}

/** Trims a cell, respells it and undoes `guardText`. */
export function cleanText(cell: string): string {
  if (!NEEDS_CLEANING.test(cell)) return cell;
  const trimmed = trimPadding(cell);
  const guarded = trimmed.startsWith("'") && (GUARDED_START.test(trimmed) || respelled(trimmed) !== trimmed);
  const text = guarded ? trimmed : respelled(trimmed);
  if (!text.includes("'")) return text;
  return text.slice(guarded ? 1 : 0, GUARDED_END.test(text) ? -1 : undefined).replace(GUARDED_INSIDE, "$1");
}

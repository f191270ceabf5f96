import { refuse, type Field } from "./mapping.js";

/** A test on one value. A blank passes none. */
export type Match =
  { op: "present" } | { op: "in"; values: readonly string[] } | { op: "range"; numeric: boolean; from?: string; to?: string };

type Range = Extract<Match, { op: "range" }>;

/** What Ambit reads as a number. */
const NUMBER = /^-?\d{1,40}(\.\d{1,40})?(e[+-]?\d{1,2})?$/i;
const INTEGER = /^(0|-?[1-9]\d*)$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const INTEGER_LIMITS = { integer: 2n ** 31n, bigint: 2n ** 63n };

const isDay = (text: string): boolean =>
  /^[1-9]\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;

/** By code point. JavaScript's `<` goes by UTF-16 unit, which differs. */
function isAtMost(low: string, high: string): boolean {
  const [one, other] = [[...low], [...high]];
  const index = one.findIndex((character, at) => character !== other[at]);
  return index < 0 || one[index]!.codePointAt(0)! < (other[index]?.codePointAt(0) ?? -1);
}

export function passes(match: Match, value: string): boolean {
  if (value === "" || match.op === "present") return value !== "";
  if (match.op === "in") return match.values.includes(value);
  const { from = value, to = value } = match;
  if (!match.numeric) return isAtMost(from, value) && isAtMost(value, to);
  return NUMBER.test(value) && Number(from) <= Number(value) && Number(value) <= Number(to);
}

/** Ambit compares text exactly, whereas a database would take "010" for 10, or fail on it. */
function canHold({ type = "text", label }: Field, value: string): boolean {
  if (type === "integer" || type === "bigint")
    return INTEGER.test(value) && -INTEGER_LIMITS[type] <= BigInt(value) && BigInt(value) < INTEGER_LIMITS[type];
  if (type === "number" && NUMBER.test(value) && String(Number(value)) !== value)
    refuse(`The plan compares ${label} with the text "${value}", and a column of numbers does not keep how each was written.`);
  return type === "number" ? NUMBER.test(value) : type === "date" ? isDay(value) : type !== "uuid" || UUID.test(value);
}

function amongIntegers({ from, to }: Range, limit: bigint): Match | false {
  const low = from === undefined ? -limit : BigInt(Math.ceil(Number(from)));
  const high = to === undefined ? limit : BigInt(Math.floor(Number(to)));
  if (low >= limit || high < -limit) return false;
  if (low <= -limit && high >= limit) return { op: "present" };
  return {
    op: "range",
    numeric: true,
    from: low > -limit ? String(low) : undefined,
    to: high < limit ? String(high) : undefined,
  };
}

function fitRange(range: Range, { type = "text", label }: Field): Match | false {
  if (range.numeric && (type === "integer" || type === "bigint")) return amongIntegers(range, INTEGER_LIMITS[type]);
  const areDays = [range.from, range.to].every((end) => end === undefined || isDay(end));
  if (range.numeric ? type === "number" : type === "text" || (type === "date" && areDays)) return range;
  const ends = `from ${range.from ?? "the start"} to ${range.to ?? "the end"}`;
  return refuse(`The plan orders ${label} as ${range.numeric ? "a number" : "text"}, ${ends}, but its column's type is ${type}.`);
}

/** The same test in values that the column can hold; false if no such value passes. */
export function fitToColumn(match: Match, field: Field): Match | false {
  const listed = field.type === "boolean" ? ["true", "false"] : field.values;
  if (match.op === "present") return match;
  if (match.op === "range" && !listed) return fitRange(match, field);
  const values = listed
    ? listed.filter((value) => passes(match, value))
    : (match as { values: readonly string[] }).values.filter((value) => canHold(field, value));
  return values.length > 0 && { op: "in", values };
}

/** Whether the column can hold "", which is a blank. */
export const isFreeText = ({ type = "text", values }: Field): boolean => type === "text" && (values?.includes("") ?? true);

import type { ValueTest } from "@/lib/engine/condition";
import { compareText, NUMBER_PATTERN, toNumber } from "@/lib/engine/text";
import type { Statement } from "./statement";

export type Range = Extract<ValueTest, { op: "range" }>;

/** A few ranges are compared one by one, which can use an index. More are searched by halving. */
const MOST_SINGLE_RANGES = 8;

/** Without `to`, it has no end. */
interface Span {
  from: string;
  to?: string;
}

/** The span that starts last before a value decides, once each end is raised to the highest so far. */
function inSpans(bind: Statement, spans: Span[], compare: (a: string, b: string) => number, value: string, type: string): string {
  const bound = (text: string): string => `${bind.text(text)}::${type}`;
  if (spans.length <= MOST_SINGLE_RANGES) {
    const each = spans.map(
      ({ from, to }) => `${value} >= ${bound(from)}${to === undefined ? "" : ` AND ${value} <= ${bound(to)}`}`,
    );
    return `(${each.join(" OR ") || "false"})`;
  }
  const sorted = spans.toSorted((a, b) => compare(a.from, b.from));
  const ends: string[] = [];
  for (const { to } of sorted) {
    if (to === undefined) break;
    const highest = ends.at(-1) ?? to;
    ends.push(compare(highest, to) > 0 ? highest : to);
  }
  const array = (texts: string[]): string => `(SELECT ${bind.texts(texts)}::${type}[])`;
  const end = `(${array(ends)})[width_bucket(${value}, ${array(sorted.map(({ from }) => from))})]`;
  return `(${value} >= ${bound(sorted[0]!.from)} AND coalesce(${value} <= ${end}, true))`;
}

/** PostgreSQL takes five times as long over the bounds in the full pattern, so plain short numbers are told first. */
export const isNumber = (value: string): string =>
  `(octet_length(${value}) <= 40 AND ${value} COLLATE "C" ~ '^-?[0-9]+(?:[.][0-9]+)?$' OR ${value} COLLATE "C" ~ '${NUMBER_PATTERN}')`;

/** Whether a text lies in any of these ranges, which are all on one path. */
export function inRanges(bind: Statement, ranges: readonly Range[], value: string): string {
  const text = `${value} COLLATE "C"`;
  if (!ranges[0]!.path.numeric) {
    const spans = ranges.map(({ from = "", to }) => ({ from, to }));
    return inSpans(bind, spans, compareText, text, "text");
  }
  const spans = ranges
    .filter(({ from = "0", to = "0" }) => !Number.isNaN(toNumber(from) + toNumber(to)))
    .map(({ from = "-Infinity", to }) => ({ from, to }));
  const within = inSpans(bind, spans, (a, b) => Number(a) - Number(b) || 0, `${value}::float8`, "float8");
  return `CASE WHEN ${isNumber(value)} THEN ${within} ELSE false END`;
}

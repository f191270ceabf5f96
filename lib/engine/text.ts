/** Moves surrogates above the rest of the basic plane, which turns UTF-16 order into code point order. */
const rank = (unit: number): number => (unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800);

/** Orders by Unicode code point, as `COLLATE "C"` does. JavaScript's `<` orders by UTF-16 unit, which differs. */
export function compareText(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const [x, y] = [a.charCodeAt(i), b.charCodeAt(i)];
    if (x !== y) return rank(x) - rank(y);
  }
  return a.length - b.length;
}

/** What counts as a number, in memory and in SQL. It is bounded so that neither can overflow. */
export const NUMBER_PATTERN = "^-?[0-9]{1,40}([.][0-9]{1,40})?([eE][+-]?[0-9]{1,2})?$";
const NUMBER = new RegExp(NUMBER_PATTERN);

/** NaN, which lies in no range, for any other text. */
export const toNumber = (text: string): number => (NUMBER.test(text) ? Number(text) : NaN);

/** Reads a key that users choose, which could be `constructor`. */
export const entryOf = <T>(object: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  object && Object.hasOwn(object, key) ? object[key] : undefined;

/** The set of strings that a JSON value stands for. `null`, `""` and `[]` are blank. */
export function toValues(value: unknown): string[] {
  if (Array.isArray(value) && value.length === 1) return toValues(value[0]);
  if (Array.isArray(value)) return [...new Set(value.flatMap(toValues))];
  if (typeof value === "string") return value === "" ? [] : [value];
  return typeof value === "number" || typeof value === "boolean" ? [String(value)] : [];
}

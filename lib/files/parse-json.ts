import { LIMITS } from "@/lib/limits";
import { placeInText, quoted, refuseAt, refuseTooManyValues, TOO_DEEP } from "./refuse-file";

const PLAIN_CHARACTERS = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** `JSON.parse` lets the last of two equal keys win, rounds long numbers and often names no place, so the text is checked first. */
export function parseJson(text: string): unknown {
  let [at, values] = [0, 0];

  const fail = (message: string, offset = at): never => refuseAt(placeInText(text, offset), message);
  const expected = (what: string): never =>
    fail(`Expected ${what}, but ${at < text.length ? `found ${quoted(text.charAt(at))}` : "the file ends"}.`);

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function peek(): string | undefined {
    for (let code = text.charCodeAt(at); code === 32 || code === 10 || code === 13 || code === 9;) code = text.charCodeAt(++at);
    return text[at];
  }

  function take(character: string): boolean {
    if (peek() !== character) return false;
    at++;
    return true;
  }

  function checkString(): void {
    at++;
    while (skip(PLAIN_CHARACTERS) && text[at] !== '"') {
      if (text[at] !== "\\") fail("The text has no closing quote, or has a line break or tab in it.");
      if (!skip(ESCAPE)) fail("A backslash in text must be doubled.");
    }
    at++;
  }

  function checkKey(seen: Set<string>): void {
    if (peek() !== '"') expected("a key in double quotes");
    const start = at;
    checkString();
    const source = text.slice(start + 1, at - 1);
    const key = source.includes("\\") ? String(JSON.parse(`"${source}"`)) : source;
    if (seen.has(key)) fail(`The key ${quoted(key)} appears twice.`, start);
    seen.add(key);
    if (!take(":")) expected("a colon");
  }

  function checkLiteral(): void {
    const start = at;
    if (!skip(LITERAL)) expected("a value");
    const source = text.slice(start, at);
    if (source.length > 15 && /^-?\d+$/.test(source) && String(Number(source)) !== source) {
      fail(`The number ${quoted(source)} is too long to be kept exactly. Put it in quotes.`, start);
    }
  }

  function checkValue(depth: number): void {
    if (++values > LIMITS.documentValues) refuseTooManyValues();
    const first = peek();
    if (first === '"') return checkString();
    if (first !== "{" && first !== "[") return checkLiteral();
    if (depth >= LIMITS.documentDepth) fail(`${TOO_DEEP}.`);
    at++;
    const keys = first === "{" ? new Set<string>() : undefined;
    const last = keys ? "}" : "]";
    if (take(last)) return;
    do {
      if (keys) checkKey(keys);
      checkValue(depth + 1);
    } while (take(","));
    if (!take(last)) expected(`a comma or "${last}"`);
  }

  checkValue(0);
  if (peek() !== undefined) expected("the end of the file");
  return JSON.parse(text);
}

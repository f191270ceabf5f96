import { limitInWords, LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";

const MAX_QUOTED_LENGTH = 60;

export const TOO_DEEP = `The file is nested more than ${LIMITS.documentDepth} levels deep`;

/** Refuses a file for one fault that keeps the rest from being read. */
export function refuseAt(place: string, message: string): never {
  throw new Refusal("invalid", `${place}: ${message}`, [{ place, message }]);
}

export function refuseTooLarge(what: string): never {
  throw new Refusal("too-large", `${what} Split it into smaller files.`);
}

export function refuseTooManyValues(): never {
  refuseTooLarge(`The file has more than ${limitInWords("documentValues")} values.`);
}

export function checkFileSize({ length }: { length: number }, limit: "tableBytes" | "bundleBytes" = "tableBytes"): void {
  if (length > LIMITS[limit]) refuseTooLarge(`The file is larger than ${limitInWords(limit)}.`);
}

/** A user's text in a message: short, on one line, and without control characters that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return `"${shown.replace(/\p{Cc}+/gu, " ")}"`;
}

export function placeInText(text: string, offset: number): string {
  let [line, lineStart] = [1, 0];
  for (const lineBreak of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = lineBreak.index + lineBreak[0].length;
  }
  return `Line ${line}, column ${offset - lineStart + 1}`;
}

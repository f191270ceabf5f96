import { Refusal } from "@/lib/refusal";

export const MEGABYTE = 1024 * 1024;
const MAX_FILE_BYTES = 64 * MEGABYTE;
const MAX_QUOTED_LENGTH = 60;

/** Refuses a file for one fault that keeps the rest from being read. */
export function refuseAt(place: string, message: string): never {
  throw new Refusal("invalid", `${place}: ${message}`, [{ place, message }]);
}

export function refuseTooLarge(what: string): never {
  throw new Refusal("too-large", `${what} Split it into smaller files.`);
}

export function checkFileSize(bytes: Uint8Array): void {
  if (bytes.length > MAX_FILE_BYTES) refuseTooLarge(`The file is larger than ${MAX_FILE_BYTES / MEGABYTE} MB.`);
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

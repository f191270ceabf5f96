import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { Refusal } from "@/lib/refusal";
import { placeInText, quoted, refuseAt } from "./refuse-file";

export interface DecodedText {
  text: string;
  /** Set when the encoding had to be assumed. Show it to the user. */
  note?: string;
}

const FIX = "Save the file as UTF-8, or name its encoding (--encoding, such as windows-1250).";
const SAMPLE_BYTES = 8192;

const BYTE_ORDER_MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** What Western European text does not contain, but other code pages turn into when they are read as Windows-1252. */
const NOT_WESTERN =
  /[\ufffdƒˆ˜]|\p{L}[ŠŒŽŸ]\p{Ll}|[À-ÿ]{4}|[¡-ÿ]{6}|[À-ÿ][¡-¿]{2}[À-ÿ]|\p{L}[†‡‰¡-¥§¨¬¯±³¶¸¹¼-¿÷]\p{L}|\p{Ll}[À-ÖØ-Þ]\p{Ll}|[Â-ß][¡-©¬¯-±µ-¸¼-¾]/u;

/** Reads Unicode in any form, and Windows-1252 where the result looks right. A byte-order mark overrules `encoding`. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = buffer.toString("hex", 0, 4);
  const known = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? (encoding || unmarkedUnicode(buffer));
  const decoded = known ? { text: decodeAs(buffer, known) } : decodeLegacy(buffer);
  const zero = decoded.text.indexOf("\0");
  if (zero >= 0) refuseAt(placeInText(decoded.text, zero), "The file has a zero byte, so it is damaged or is not text.");
  return decoded;
}

function unmarkedUnicode(buffer: Buffer): string | undefined {
  const sample = buffer.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  // Delimiters and line breaks have a zero byte in UTF-16, whatever the script.
  if (Math.abs(even - odd) > sample.length / 50) return odd > even ? "utf-16le" : "utf-16be";
  return isUtf8(buffer) || isMostlyUtf8(buffer) ? "utf-8" : undefined;
}

/** Such a file is damaged, and the user needs to hear where its stray bytes are. */
function isMostlyUtf8(buffer: Buffer): boolean {
  const sample = buffer.toString("utf8", 0, SAMPLE_BYTES);
  const [beyondAscii, broken] = [sample.replace(/[\0-\x7f]/g, ""), sample.replace(/[^\ufffd]/g, "")];
  return beyondAscii.length > 2 * broken.length;
}

function decodeAs(buffer: Buffer, encoding: string): string {
  const name = quoted(encoding);
  if (!iconv.encodingExists(encoding) || /^(base64|hex|binary|_.*)$/i.test(encoding)) {
    throw new Refusal("invalid", `${name} is not a known encoding. Try utf-8, windows-1252, windows-1250 or shift_jis.`);
  }
  const text = iconv.decode(buffer, encoding);
  const wide = /^utf-?16/i.test(encoding);
  if (wide && buffer.length % 2 === 1) refuseAt(placeInText(text, text.length), "The file ends in the middle of a character.");
  const broken = /^utf-?8$/i.test(encoding) && isUtf8(buffer) ? -1 : text.search(wide ? /\p{Cs}/u : /\ufffd/);
  if (broken >= 0) refuseAt(placeInText(text, broken), `This character is not valid in the encoding ${name}. ${FIX}`);
  return text;
}

function decodeLegacy(buffer: Buffer): DecodedText {
  const text = iconv.decode(buffer, "windows-1252");
  const odd = text.search(NOT_WESTERN);
  const at = odd >= 0 ? odd : text.search(/[^\0-\x7f]/);
  const word = quoted(wordAround(text, at));
  const likelier = likelierEncoding(buffer.subarray(at, at + SAMPLE_BYTES));
  if (odd >= 0 || likelier) {
    const guess = likelier ? ` It may be ${likelier}.` : "";
    refuseAt(placeInText(text, at), `The file is not UTF-8, and ${word} does not look like Windows-1252.${guess} ${FIX}`);
  }
  return { text, note: `The file is not UTF-8, so it was read as Windows-1252. Does ${word} look wrong? ${FIX}` };
}

/** Letter statistics say little about names and codes, so only a clear lead counts. */
function likelierEncoding(sample: Buffer): string | undefined {
  const matches = analyse(sample);
  const western = matches.find(({ name }) => name === "windows-1252" || name === "ISO-8859-1");
  const [best] = matches;
  return best && best.confidence >= (western?.confidence ?? 0) + 25 ? best.name : undefined;
}

function wordAround(text: string, at: number): string {
  const separator = /[\s,;|"]/;
  const before = text.slice(Math.max(0, at - 20), at).split(separator);
  return `${before.at(-1)}${text[at]}${text.slice(at + 1, at + 20).split(separator)[0]}`;
}

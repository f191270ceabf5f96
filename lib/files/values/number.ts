import type { DecimalMark } from "../table";

const pattern = (mark: string, group: string): RegExp =>
  new RegExp(
    // Groups of three, or the Indian 12,34,567.
    String.raw`^(\d*|[1-9]\d{0,2}([${group} '’])\d{3}(?:\2\d{3})*|[1-9]\d?(?:[${group}]\d\d)+[${group}]\d{3})` +
      String.raw`(?:[${mark}](\d+))?(e[+-]?\d{1,3})?$`,
    "i",
  );

const PATTERNS = { ".": pattern(".", ","), ",": pattern(",", ".") };
const MAX_LENGTH = 400;
const ALREADY_PLAIN = /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;

/** The number in plain form, if the text is one when `mark` is its decimal mark. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (mark === "." && ALREADY_PLAIN.test(text)) return text;
  const signed = text
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\s/g, " ")
    .replace(/[−–]/, "-")
    .replace(/^([-+(]?)[$€£¥] ?| ?[$€£¥](?=\)?$)/, "$1")
    .replace(/^\((.*)\)$|^(.*\d)-$/, "-$1$2");
  const [, whole = "", , fraction = "", exponent = ""] = PATTERNS[mark].exec(signed.replace(/^[+-]/, "")) ?? [];
  if (!whole && !fraction) return undefined;
  return plainNumber(`${signed.startsWith("-") ? "-" : ""}${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
}

/** Rewrites a number in JavaScript's notation without exponent or idle zeros. It works on the digits, so none is lost. */
export function plainNumber(source: string): string {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = /^(-?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(source) ?? [];
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, "");
  const plain = after ? `${before}.${after}` : before;
  return plain === "0" ? plain : sign + plain;
}

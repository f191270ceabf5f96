/** An amount of money is a number with, perhaps, a currency's sign or code on one side. Which currency that is, the caller knows. */

const SIGN = String.raw`[\p{L}\p{Sc}][\p{L}\p{Sc}.]{0,4}?`;
const BEFORE = new RegExp(String.raw`^([-+−(]?)\s*(${SIGN})\s*([-+−]?\d.*|(?<=\p{Sc}\s*)[.,]\d.*)$`, "u");
const AFTER = new RegExp(String.raw`^(.*[\d–-])\s*(${SIGN})(\)?)$`, "u");
const IN_HEADER =
  /^(.*?)[\s_]*(?:\(\s*(?:in )?([^\s()]{1,5})\s*\)|\[([^\s[\]]{1,5})\]|[\s_](?:in )?([A-Za-z]{3})|([A-Z]{0,2}\p{Sc}))$/u;
const MAX_LENGTH = 400;

export interface Amount {
  number: string;
  sign?: string;
}

/** Takes the sign off. The number is still as it was written; with a second sign in it, there is no amount. */
export function splitAmount(text: string): Amount | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const [before, after] = [BEFORE.exec(text), AFTER.exec(text)];
  const [number, sign] = before ? [`${before[1]}${before[3]}`, before[2]] : after ? [`${after[1]}${after[3]}`, after[2]] : [text];
  // 12,- is twelve and no cents.
  return /\p{Sc}/u.test(number) ? undefined : { number: number.replace(/(?<=\d[.,])[-–]{1,2}$/, "00"), sign };
}

/** How a table's row holds an amount: the plain number, then the sign if it had one. */
export const joinAmount = ({ number, sign }: Amount): string => (sign ? `${number} ${sign}` : number);

export function amountIn(value: string): Amount {
  const [number = "", sign] = value.split(" ");
  return { number, sign };
}

/** "Price (EUR)" and "Price €" are the header "Price", with a sign for the whole column. */
export function splitHeader(header: string): { name: string; sign: string } | undefined {
  const [, name, ...signs] = (header.length <= MAX_LENGTH && IN_HEADER.exec(header)) || [];
  const sign = signs.find(Boolean) ?? "";
  // "Price (net)" and "PRICE NET" name no currency.
  const isSign = /\p{Sc}|^(zł|Kč|kr\.?)$/u.test(sign) || Intl.supportedValuesOf("currency").includes(sign.toUpperCase());
  return name && isSign ? { name, sign } : undefined;
}

/** The currency that a workbook's number format shows: `[$€-407]`, `"CHF"` or `\$`. `[$-407]` is only a language. */
export function signInFormat(format: string): string | undefined {
  const tagged = /\[\$([^\]\s-]+)[^\]]*\]/.exec(format)?.[1];
  const shown = format.replace(/\[[^\]]*\]|[_*].|General|E[+-]/gi, "").replace(/["\\]/g, "");
  return tagged ?? /[A-Z]{0,2}\p{Sc}|\b[A-Z]{3}\b|zł|Kč|\b(?:kr|Ft|Fr|lei)\b/u.exec(shown)?.[0];
}

import { quoted } from "@/lib/files/refuse-file";
import { grouped } from "@/lib/model/decimal";

const formatOf = (currency: string, currencyDisplay?: "narrowSymbol"): Intl.NumberFormat =>
  new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay });

/** What people write at home, besides the symbols that the runtime knows. */
const LOCAL_SIGNS: Record<string, string[]> = {
  AUD: ["AU$"],
  BGN: ["лв"],
  CAD: ["C$", "Can$"],
  CHF: ["Fr", "SFr"],
  CNY: ["元", "RMB"],
  EUR: ["Euro", "Euros"],
  INR: ["Rs"],
  JPY: ["円", "JP¥"],
  PLN: ["zl"],
  RUB: ["руб"],
  SGD: ["S$"],
  TRY: ["TL"],
  USD: ["US$"],
};

const fold = (sign: string): string => sign.normalize("NFKC").replace(/\./g, "").toLowerCase();

const known = new Map<string, { decimals: number; signs: Set<string> }>();

function factsOf(currency: string): { decimals: number; signs: Set<string> } {
  if (!known.has(currency)) {
    const formats = [formatOf(currency), formatOf(currency, "narrowSymbol")];
    const symbols = formats.map((format) => format.formatToParts(1).find(({ type }) => type === "currency")!.value);
    known.set(currency, {
      decimals: formats[0]!.resolvedOptions().maximumFractionDigits ?? 2,
      signs: new Set([currency, ...symbols, ...(LOCAL_SIGNS[currency] ?? [])].map(fold)),
    });
  }
  return known.get(currency)!;
}

/** How many decimals its amounts usually have. */
export const usualDecimals = (currency: string | undefined): number => (currency ? factsOf(currency).decimals : 2);

/** Why an amount with this sign does not belong in a list, if so. A shared sign, such as $, fits each of its currencies. */
export function faultInSign(sign: string | undefined, currency: string | undefined): string | undefined {
  if (sign === undefined || (currency && factsOf(currency).signs.has(fold(sign)))) return undefined;
  return currency
    ? `The list is in ${currency}, not in ${quoted(sign)}. Ambit converts no currencies.`
    : `The list has no currency, so ${quoted(sign)} cannot be checked. Give the list its currency first.`;
}

/** "1,250.50 EUR" */
export const moneyInWords = (amount: string, currency: string | undefined): string =>
  `${grouped(amount, usualDecimals(currency))}${currency ? ` ${currency}` : ""}`;

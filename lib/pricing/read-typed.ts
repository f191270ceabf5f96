import { quoted } from "@/lib/files/refuse-file";
import { splitAmount } from "@/lib/files/values/amount";
import { readNumber } from "@/lib/files/values/number";
import { faultInDecimal } from "@/lib/model/decimal";
import { faultInSign } from "./currency";

export type Typed = string | { problem: string };

/** A number as someone typed it, with either decimal mark. `hasThreeDecimals`: 1.250 is expected to mean one and a quarter. */
export function readTypedNumber(written: string, hasThreeDecimals = false): Typed {
  const text = written.trim();
  if (text === "") return { problem: "This is required." };
  const [point, comma] = /\p{Sc}/u.test(text) ? [] : [readNumber(text, "."), readNumber(text, ",")];
  const number = point ?? comma;
  if (number === undefined) return { problem: `${quoted(text)} is not a number.` };
  if (comma !== undefined && comma !== number && !(hasThreeDecimals && text.includes("."))) {
    const [small, large] = text.includes(".") ? [number, comma] : [comma, number];
    return { problem: `${quoted(text)} could be ${small} or ${large}. Write ${text}0 or ${large}.` };
  }
  const problem = faultInDecimal(number);
  return problem ? { problem } : number;
}

export function readTypedPrice(written: string, currency: string | undefined, hasThreeDecimals: boolean): Typed {
  const amount = splitAmount(written.trim());
  if (!amount) return { problem: `${quoted(written)} is not a price.` };
  const problem = faultInSign(amount.sign, currency);
  return problem ? { problem } : readTypedNumber(amount.number, hasThreeDecimals);
}

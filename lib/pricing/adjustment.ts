import Big from "big.js";
import { scopeOf, valuesOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { faultInDecimal } from "@/lib/model/decimal";
import { moneyInWords } from "./currency";
import { fieldOf } from "./price-list";

export interface Effect {
  kind: "percent" | "amount";
  value: Big;
}

/** An imported adjustment need not have one. */
export function effectOf(adjustment: Entity): Effect | undefined {
  const [kind, value = ""] = [fieldOf(adjustment, "kind"), fieldOf(adjustment, "value")];
  const isWhole = (kind === "percent" || kind === "amount") && !faultInDecimal(value, { signed: true });
  return isWhole ? { kind, value: new Big(value) } : undefined;
}

/** "−5%" or "+0.20 EUR" */
export function effectInWords(adjustment: Entity): string | undefined {
  const effect = effectOf(adjustment);
  if (!effect) return undefined;
  const size = effect.value.abs().toFixed();
  return `${effect.value.lt(0) ? "−" : "+"}${effect.kind === "percent" ? `${size}%` : moneyInWords(size, fieldOf(adjustment, "currency"))}`;
}

/**
 * Whose adjustments apply to whom. One that is created for organizations counts for those, on its owner's lists only. One that
 * is created for nobody counts for its owner alone, on any list. So nobody can move another's price but on a list of their own.
 */
export function countsFor(adjustment: Entity, buyer: string, list: Entity): boolean {
  const recipients = valuesOf(adjustment, "createdFor");
  return recipients.length ? recipients.includes(buyer) && scopeOf(adjustment) === scopeOf(list) : scopeOf(adjustment) === buyer;
}

import Big from "big.js";
import { codeOf, scopeOf } from "@/lib/engine/entity";
import type { Day, Entity } from "@/lib/engine/model";
import { compareText } from "@/lib/engine/text";
import { decimalsOf } from "@/lib/model/decimal";
import type { PriceLine } from "@/lib/model/price-line";
import { countsFor, effectOf } from "./adjustment";
import { usualDecimals } from "./currency";
import { fieldOf, outsideValidity } from "./price-list";

/** The arithmetic of a look-up. It is pure, and exact up to the one rounding at its end. */

export interface Purchase {
  /** The organization that buys. */
  buyer: string;
  item: string;
  quantity: string;
  day: Day;
}

export interface WorkedPrice {
  line: PriceLine;
  /** The next break, which this quantity does not reach. */
  next?: PriceLine;
  applied: { adjustment: Entity; price: string }[];
  passedOver: { adjustment: Entity; why: string }[];
  /** Before rounding. */
  exact: string;
  decimals: number;
  price: string;
  total: string;
}

function whyNot(adjustment: Entity, list: Entity, day: Day): string | undefined {
  const [effect, currency] = [effectOf(adjustment), fieldOf(adjustment, "currency")];
  if (!effect) return "It has no value";
  const isForeign = effect.kind === "amount" && currency !== undefined && currency !== fieldOf(list, "currency");
  return outsideValidity(adjustment, day) ?? (isForeign ? `It is in ${currency}` : undefined);
}

/** `lines` are one item's in one unit, by rising break. Below the first break there is no price. */
export function workOutPrice(
  list: Entity,
  lines: readonly PriceLine[],
  adjustments: readonly Entity[],
  { buyer, item, quantity, day }: Purchase,
): WorkedPrice | undefined {
  const position = lines.findLastIndex((each) => new Big(each.quantity).lte(quantity));
  const line = lines[position];
  if (!line) return undefined;
  const fits = (each: Entity): boolean =>
    (fieldOf(each, "priceList") ?? list.id) === list.id &&
    (fieldOf(each, "item") ?? item) === item &&
    countsFor(each, buyer, list);
  // The seller's before the buyer's own; of each, percentages before amounts.
  const rank = (each: Entity): number => 2 * Number(scopeOf(each) !== scopeOf(list)) + Number(fieldOf(each, "kind") === "amount");
  const ordered = adjustments.filter(fits).sort((a, b) => rank(a) - rank(b) || compareText(codeOf(a), codeOf(b)));

  let price = new Big(line.price);
  const [applied, passedOver]: [WorkedPrice["applied"], WorkedPrice["passedOver"]] = [[], []];
  for (const adjustment of ordered) {
    const why = whyNot(adjustment, list, day);
    if (why) {
      passedOver.push({ adjustment, why });
      continue;
    }
    const { kind, value } = effectOf(adjustment)!;
    price = price.plus(kind === "percent" ? price.times(value).times("0.01") : value);
    if (price.lte(0)) price = new Big(0);
    applied.push({ adjustment, price: price.toFixed() });
  }
  const usual = usualDecimals(fieldOf(list, "currency"));
  const amounts = applied.flatMap(({ adjustment }) =>
    fieldOf(adjustment, "kind") === "amount" ? fieldOf(adjustment, "value")! : [],
  );
  const decimals = Math.max(usual, ...[line.price, ...amounts].map(decimalsOf));
  const rounded = price.round(decimals, Big.roundHalfUp);
  const total = rounded.times(quantity).round(usual, Big.roundHalfUp).toFixed();
  return {
    line,
    next: lines[position + 1],
    applied,
    passedOver,
    exact: price.toFixed(),
    decimals,
    price: rounded.toFixed(),
    total,
  };
}

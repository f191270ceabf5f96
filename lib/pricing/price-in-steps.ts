import Big from "big.js";
import { countInWords } from "@/lib/engine/labels";
import type { Entity, World } from "@/lib/engine/model";
import { recordHref } from "@/lib/links";
import type { RichCell, Row } from "@/lib/listing/listing";
import { decimalsOf, grouped, MOST_DECIMALS } from "@/lib/model/decimal";
import type { PriceLine } from "@/lib/model/price-line";
import { titleOf } from "@/lib/records/stored-type";
import { effectInWords } from "./adjustment";
import { moneyInWords, usualDecimals } from "./currency";
import { ownerName, summaryOfList, type ListSummary } from "./price-list";
import type { WorkedPrice } from "./work-out-price";

export interface Quote {
  list: ListSummary;
  owner?: string;
  unit: string;
  price: string;
  total: string;
  steps: Row[];
  /** The next break, and each adjustment that fits but does not hold. */
  notes: string[];
}

export const breakInWords = ({ quantity, unit }: PriceLine): string => `${grouped(quantity)} ${unit}`.trim();

export function priceInSteps(world: World, stored: Entity, worked: WorkedPrice): Quote {
  const { line, next, applied, passedOver, exact, decimals, price, total } = worked;
  const list = summaryOfList(stored);
  const shown = (amount: string): string =>
    decimalsOf(amount) > MOST_DECIMALS || amount.length > 100
      ? `≈ ${grouped(new Big(amount).toFixed(MOST_DECIMALS))}`
      : grouped(amount, usualDecimals(list.currency));
  const steps: { step: RichCell; change?: string; price: string }[] = [
    { step: { text: "List price", note: `The break from ${breakInWords(line)}` }, price: shown(line.price) },
    ...applied.map(({ adjustment, price: after }) => ({
      step: { text: titleOf(adjustment), note: ownerName(world, adjustment), href: recordHref(adjustment.type, adjustment.id) },
      change: effectInWords(adjustment),
      price: shown(after),
    })),
  ];
  if (exact !== price)
    steps.push({
      step: { text: `Rounded to ${countInWords(decimals, "decimal")}`, note: "A half is rounded up" },
      price: shown(price),
    });
  return {
    list,
    owner: ownerName(world, stored),
    unit: line.unit,
    price: moneyInWords(price, list.currency),
    total: moneyInWords(total, list.currency),
    steps: steps.map((cells, index) => ({ id: String(index), cells })),
    notes: [
      ...(next ? [`From ${breakInWords(next)} the list price is ${moneyInWords(next.price, list.currency)}.`] : []),
      ...passedOver.map(({ adjustment, why }) => `Not applied: ${titleOf(adjustment)}. ${why}.`),
    ],
  };
}

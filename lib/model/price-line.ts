import { z } from "zod";
import { decimal } from "./decimal";
import { code, orElse } from "./values";

export const PRICE_LIST = "b2b.price-list";
export const PRICE_ADJUSTMENT = "b2b.price-adjustment";

/** What a bundle's `remove` calls a line. */
export const PRICE_LINE = "b2b.price-line";

export interface LineIdentity {
  /** The id of its price list. */
  list: string;
  item: string;
  /** Empty where the list names no unit. */
  unit: string;
  /** The break: the price holds from this quantity on. */
  quantity: string;
}

/** Quantity and price are decimals as text, without idle zeros, so equal numbers are equal texts. */
export interface PriceLine extends LineIdentity {
  price: string;
}

export const USUAL_BREAK = "1";

const identity = { list: code, item: code, unit: orElse(code, ""), quantity: orElse(decimal, USUAL_BREAK) };

export const priceLine: z.ZodType<PriceLine> = z.strictObject({ ...identity, price: decimal });

export const removedLine: z.ZodType<LineIdentity> = z.strictObject({ type: z.literal(PRICE_LINE), ...identity });

export const lineKey = ({ list, item, unit, quantity }: LineIdentity): string => JSON.stringify([list, item, unit, quantity]);

/** "BOLT-8 from 100 EA" */
export const lineInWords = ({ item, unit, quantity }: Omit<LineIdentity, "list">): string =>
  `${item} from ${quantity}${unit && ` ${unit}`}`;

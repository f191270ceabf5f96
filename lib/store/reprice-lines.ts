import { MOST_WHOLE_DIGITS } from "@/lib/model/decimal";
import type { PriceLine } from "@/lib/model/price-line";
import type { Change } from "./commit";
import { asText, linesAt, refreshStatistics } from "./price-lines";
import type { Snapshot } from "./snapshot";
import { execute, select, type Statement } from "./statement";

/** Multiplies the prices of a list. The preview and the write share one expression, in PostgreSQL's exact `numeric`. */
export interface Repricing {
  list: string;
  /** Only items whose code begins so. */
  prefix: string;
  factor: string;
  decimals: number;
  /** A price that has more decimals than that keeps as many as it has. */
  keepsFiner: boolean;
}

export interface RepricingEffect {
  lines: number;
  changed: number;
  zeroed: number;
  tooLarge: number;
  /** The last revision that wrote one of the lines. */
  latest: number;
  first: (PriceLine & { next: string })[];
}

const FIRST_LINES = 8;

function newPrice(bind: Statement, { factor, decimals, keepsFiner }: Repricing): string {
  return `round(price * ${bind.text(factor)}::numeric, greatest(${bind.integer(decimals)}, ${keepsFiner ? "min_scale(price)" : "0"}))`;
}

export async function tryRepricing({ db, revision }: Snapshot, repricing: Repricing): Promise<RepricingEffect> {
  const tried = (bind: Statement): string =>
    `(SELECT *, ${newPrice(bind, repricing)} AS next ${linesAt(bind, revision, { lists: [repricing.list] })}
      AND starts_with(item, ${bind.text(repricing.prefix)})) line`;
  const count = (where: string): string => `(count(*) FILTER (WHERE ${where}))::integer`;
  const [counts] = await select<Omit<RepricingEffect, "first">>(
    db,
    (
      bind,
    ) => `SELECT count(*)::integer AS lines, ${count("next <> price")} AS changed, ${count("next = 0 AND price > 0")} AS zeroed,
      ${count(`next >= 1e${MOST_WHOLE_DIGITS}`)} AS "tooLarge", coalesce(max(since), 0) AS latest FROM ${tried(bind)}`,
  );
  const first = await select<RepricingEffect["first"][number]>(
    db,
    (bind) => `SELECT list, item, unit, ${asText("quantity")} AS quantity, ${asText("price")} AS price, ${asText("next")} AS next
      FROM ${tried(bind)} ORDER BY line.item, line.unit, line.quantity LIMIT ${FIRST_LINES}`,
  );
  return { ...counts!, first };
}

export async function writeRepricing(change: Change, repricing: Repricing, { changed }: RepricingEffect): Promise<void> {
  await execute(
    change.db,
    (bind) => `UPDATE price_line SET price = ${newPrice(bind, repricing)} WHERE list = ${bind.text(repricing.list)}
      AND starts_with(item, ${bind.text(repricing.prefix)}) AND price <> ${newPrice(bind, repricing)}`,
  );
  await refreshStatistics(change, changed);
}

import Big from "big.js";
import { z } from "zod";
import { fingerprintOf, refuseUnseen, seen } from "@/lib/editing/refuse-unseen";
import { countInWords } from "@/lib/engine/labels";
import { command, query, type Reading } from "@/lib/guard/use-case";
import { grouped, MOST_WHOLE_DIGITS } from "@/lib/model/decimal";
import { orElse, text } from "@/lib/model/values";
import { refuseProblems } from "@/lib/refusal";
import { tryRepricing, writeRepricing, type Repricing, type RepricingEffect } from "@/lib/store/reprice-lines";
import { usualDecimals } from "./currency";
import { findListToChange, MAY_UPDATE_LISTS, summaryOfList, type ListSummary } from "./price-list";
import { readTypedNumber } from "./read-typed";

const input = z.object({
  id: z.string(),
  direction: z.enum(["raise", "lower"]),
  percent: text,
  rounding: z.enum(["as-is", "0", "1", "2", "3", "4", "6"]),
  prefix: orElse(text, ""),
});

type Input = z.output<typeof input>;

function readPercent({ percent, direction }: Input): string {
  const read = readTypedNumber(percent.replace(/%\s*$/, ""), true);
  const isTooMuch = typeof read === "string" && direction === "lower" && new Big(read).gte(100);
  const message =
    typeof read !== "string" ? read.problem : read === "0" ? "Give more than 0." : isTooMuch && "Give less than 100.";
  refuseProblems(message ? [{ path: ["percent"], message: percent.trim() ? message : "Give a percentage, such as 3.5." }] : []);
  return read as string;
}

interface Plan {
  list: ListSummary;
  percent: string;
  repricing: Repricing;
  effect: RepricingEffect;
}

async function planRepricing(reading: Reading, given: Input): Promise<Plan> {
  const list = summaryOfList(await findListToChange(reading, given.id));
  const [percent, keepsFiner] = [readPercent(given), given.rounding === "as-is"];
  const repricing = {
    list: list.id,
    prefix: given.prefix.trim(),
    factor: new Big(percent)
      .times(given.direction === "raise" ? "0.01" : "-0.01")
      .plus(1)
      .toFixed(),
    decimals: keepsFiner ? usualDecimals(list.currency) : Number(given.rounding),
    keepsFiner,
  };
  const effect = await tryRepricing(reading, repricing);
  const message = `${countInWords(effect.tooLarge, "price")} would have more than ${MOST_WHOLE_DIGITS} digits before the point.`;
  refuseProblems(effect.tooLarge ? [{ path: ["percent"], message }] : []);
  return { list, percent, repricing, effect };
}

function roundingInWords({ factor, decimals, keepsFiner }: Repricing): string {
  const to = decimals === 0 ? "a whole number" : countInWords(decimals, "decimal");
  return `Each price is multiplied by ${factor} and rounded to ${to}${keepsFiner ? ", or to as many as it has now if that is more" : ""}. A half is rounded up.`;
}

export const previewRepricing = query({
  input,
  needs: MAY_UPDATE_LISTS,
  async run(given, reading) {
    const plan = await planRepricing(reading, given);
    const { lines, changed, zeroed, first } = plan.effect;
    const decimals = usualDecimals(plan.list.currency);
    return {
      ...{ lines, changed, zeroed },
      fingerprint: fingerprintOf(plan),
      rounding: roundingInWords(plan.repricing),
      rows: first.map(({ item, unit, quantity, price, next }, index) => ({
        id: String(index),
        cells: { item, unit, quantity: grouped(quantity), price: grouped(price, decimals), next: grouped(next, decimals) },
      })),
    };
  },
});

/** Raises or lowers a list's prices by a percentage, exactly as previewed. */
export const repriceList = command({
  action: "prices.reprice",
  input: input.extend({ seen }),
  needs: MAY_UPDATE_LISTS,
  async run(given, change) {
    const plan = await planRepricing({ ...change.before, actor: change.actor }, given);
    refuseUnseen(plan, given.seen);
    const { list, percent, repricing, effect } = plan;
    await writeRepricing(change, repricing, effect);
    const done = `${given.direction === "raise" ? "Raised" : "Lowered"} ${countInWords(effect.changed, "price")} by ${percent}%`;
    return { result: done, summary: effect.changed ? `${done} in price list ${list.code}` : null, details: repricing };
  },
});

import { z } from "zod";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { decimal, decimalsOf } from "@/lib/model/decimal";
import { USUAL_BREAK, type LineIdentity, type PriceLine } from "@/lib/model/price-line";
import { code, LONGEST_CODE, orElse, text } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { usualDecimals } from "./currency";
import type { ListSummary } from "./price-list";
import { readTypedNumber, readTypedPrice, type Typed } from "./read-typed";

/** One row of the editor: the line that it showed, if any, and what was typed, unless it is to be removed. */
export const postedEdit = z.object({
  startedFrom,
  was: z.object({ item: code, unit: orElse(code, ""), quantity: decimal, price: decimal }).optional(),
  typed: z.object({ item: text, unit: text, quantity: text, price: text }).optional(),
});

export interface LineEdit {
  index: number;
  startedFrom: number;
  was?: LineIdentity;
  line?: PriceLine;
}

/** Typed text loses the spaces around it; an untouched value stays exactly as it is. */
function readCode(typed: string, before: string | undefined): Typed {
  const value = typed === before ? typed : typed.trim();
  return value.length > LONGEST_CODE ? { problem: `This can be ${LONGEST_CODE} characters long at most.` } : value;
}

export function readLineEdits({ id: list, currency }: ListSummary, posted: readonly z.output<typeof postedEdit>[]): LineEdit[] {
  const problems: Problem[] = [];
  const edits = posted.map(({ startedFrom, was, typed }, index): LineEdit => {
    function take(field: keyof PriceLine, value: Typed): string {
      if (typeof value === "string") return value;
      problems.push({ path: ["edits", index, field], message: value.problem });
      return "";
    }
    const hasThreeDecimals = usualDecimals(currency) === 3 || decimalsOf(was?.price ?? "") === 3;
    const line = typed && {
      list,
      item: take("item", readCode(typed.item, was?.item) || { problem: "This is required." }),
      unit: take("unit", readCode(typed.unit, was?.unit)),
      quantity: take("quantity", readTypedNumber(typed.quantity.trim() || USUAL_BREAK, decimalsOf(was?.quantity ?? "") === 3)),
      price: take("price", readTypedPrice(typed.price, currency, hasThreeDecimals)),
    };
    return { index, startedFrom, line, was: was && { list, item: was.item, unit: was.unit, quantity: was.quantity } };
  });
  refuseProblems(problems);
  return edits;
}

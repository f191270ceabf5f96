import Big from "big.js";
import { all, isAmong, not, type Condition } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import { pathOf } from "@/lib/engine/path";
import { faultInDecimal } from "@/lib/model/decimal";
import { PRICE_ADJUSTMENT, PRICE_LIST } from "@/lib/model/price-line";
import type { Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { findRecordIds } from "@/lib/store/find-records";
import { writeRecords } from "@/lib/store/write-records";
import { pathOfField, type RecordEdit } from "./edits";

type Fault = [field: string, message: string | false | undefined];

function faultsInAdjustment(first: (field: string) => string | undefined): Fault[] {
  const [kind, value] = [first("kind"), first("value")];
  if (value === undefined) return [["value", kind && "Say by how much, such as -5 for a discount."]];
  const fault = faultInDecimal(value, { signed: true });
  return [
    ["kind", !kind && "Say whether the value is a percent or an amount."],
    ["value", fault ?? (kind === "percent" && new Big(value).lt(-100) && "A discount can be 100% at most.")],
    [
      "currency",
      kind === "amount" && !first("currency") && !first("priceList") && "An amount needs its currency, or a price list.",
    ],
  ];
}

/** What a price look-up takes for granted about adjustments, beyond the forms of their fields. */
export function checkPricing(edit: RecordEdit): Problem[] {
  const { type, entity } = edit;
  if (!entity || type !== PRICE_ADJUSTMENT) return [];
  const first = (field: string): string | undefined => valuesOf(entity, field)[0];
  return faultsInAdjustment(first).flatMap(([field, message]) => (message ? [{ path: pathOfField(edit, field), message }] : []));
}

/**
 * A recipient's own adjustments of a list go with it. If they held it in place, as other references do, a recipient could keep
 * the owner from deleting it, and the refusal would tell the owner of them.
 */
export async function dropRecipientsAdjustments(change: Change, edits: readonly RecordEdit[]): Promise<void> {
  const having = (field: string, value: string): Condition => isAmong([pathOf(change.world, PRICE_ADJUSTMENT, field)], [value]);
  for (const { type, id, entity, before } of edits) {
    if (type !== PRICE_LIST || entity || !before) continue;
    const where = all([having("priceList", id), not(having("organization", valuesOf(before, "organization")[0] ?? ""))]);
    const ids = await findRecordIds(change, { type: PRICE_ADJUSTMENT, where });
    await writeRecords(
      change,
      ids.map((each) => ({ type: PRICE_ADJUSTMENT, id: each })),
    );
  }
}

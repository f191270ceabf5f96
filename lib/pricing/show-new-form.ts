import { z } from "zod";
import { all, isBlank, not } from "@/lib/engine/condition";
import { pathOf } from "@/lib/engine/path";
import { reachOf } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { PRICE_ADJUSTMENT, PRICE_LIST } from "@/lib/model/price-line";
import { showNewRecordForm, type RecordForm } from "@/lib/records/show-record-form";
import { findRecords } from "@/lib/store/find-records";
import { fieldOf } from "./price-list";

/** The generic form, in which some fields start with a value and cannot be left blank. */
async function startingWith(reading: Reading, type: string, values: Record<string, string>): Promise<RecordForm> {
  const form = await showNewRecordForm(reading, { type });
  return {
    ...form,
    fields: form.fields.map((field) => (field.name in values ? { ...field, required: true } : field)),
    initial: { ...form.initial, values: { ...form.initial.values, ...values } },
  };
}

/** It starts as a draft, in the currency of the actor's other lists. */
export const showNewListForm = query({
  input: z.object({}),
  needs: ["create", PRICE_LIST],
  async run(_input, reading) {
    const reaches = [await reachOf(reading, "read", PRICE_LIST), await reachOf(reading, "update", PRICE_LIST)];
    const where = all([...reaches, not(isBlank([pathOf(reading.world, PRICE_LIST, "currency")]))]);
    const [other] = await findRecords(reading, { type: PRICE_LIST, where }, { limit: 1 });
    return startingWith(reading, PRICE_LIST, { status: "draft", currency: (other && fieldOf(other, "currency")) ?? "EUR" });
  },
});

export const showNewAdjustmentForm = query({
  input: z.object({}),
  needs: ["create", PRICE_ADJUSTMENT],
  run: (_input, reading) => startingWith(reading, PRICE_ADJUSTMENT, { kind: "percent", value: "" }),
});

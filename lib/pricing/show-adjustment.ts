import { z } from "zod";
import { scopeOf, valuesOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { query, type Reading } from "@/lib/guard/use-case";
import type { Tone } from "@/lib/listing/listing";
import { PRICE_ADJUSTMENT, PRICE_LIST } from "@/lib/model/price-line";
import { recordView } from "@/lib/records/show-record";
import { readRecord } from "@/lib/records/shown-fields";
import { findVisible, storedType } from "@/lib/records/stored-type";
import { loadRecord } from "@/lib/store/find-records";
import { effectInWords } from "./adjustment";
import { fieldOf, outsideValidity, ownerName } from "./price-list";

/** `countsFor` in words, as far as the actor may know the recipients. */
async function reachInWords(reading: Reading, stored: Entity): Promise<{ tone: Tone; text: string }> {
  const { mayRead } = await readRecord(reading, storedType(reading.world, PRICE_ADJUSTMENT), stored);
  const owner = ownerName(reading.world, stored) ?? "its owner";
  if (!mayRead("createdFor"))
    return { tone: "info", text: `This adjustment is from ${owner}. It changes prices only on their lists.` };
  if (valuesOf(stored, "createdFor").length === 0)
    return { tone: "info", text: `It is created for nobody else, so it changes only the prices that ${owner} looks up.` };
  const list = await loadRecord(reading, PRICE_LIST, fieldOf(stored, "priceList") ?? "");
  return list && scopeOf(list) !== scopeOf(stored)
    ? { tone: "warning", text: `It counts for nobody: ${owner} can adjust prices for others only on its own lists.` }
    : { tone: "info", text: `It changes prices for the organizations that it is created for, on the lists of ${owner}.` };
}

export const showAdjustment = query({
  input: z.object({ id: z.string() }),
  needs: ["read", PRICE_ADJUSTMENT],
  async run({ id }, reading) {
    const type = storedType(reading.world, PRICE_ADJUSTMENT);
    const stored = await findVisible(reading, type, id);
    return {
      record: await recordView(reading, type, id),
      effect: effectInWords(stored),
      outside: outsideValidity(stored, reading.day),
      reach: await reachInWords(reading, stored),
    };
  },
});

import { all, any, type Condition } from "@/lib/engine/condition";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import type { Option } from "@/lib/listing/listing";
import { PRICE_LIST } from "@/lib/model/price-line";
import { mentionsOf } from "@/lib/records/references";
import { having } from "@/lib/records/stored-type";
import { findRecordIds, findValues } from "@/lib/store/find-records";
import { ownOrganization } from "./price-list";

const MOST_BUYERS = 2_000;

async function recipientsKnown(reading: Reading, type: string): Promise<Condition> {
  const readNeeds = reading.world.types.get(type)!.fields.createdFor?.readNeeds;
  return all([await reachOf(reading, "read", type), !readNeeds || (await reachOf(reading, readNeeds, type))]);
}

/**
 * The lists or adjustments that a buyer owns or is offered, as far as the actor may read them. Asking for another buyer than
 * one's own organization would give the recipients away, so it reaches only those records whose recipients the actor may read.
 */
export async function openTo(reading: Reading, type: string, buyer: string): Promise<Condition> {
  const isOwn = buyer === (ownOrganization(reading) ?? "");
  const has = (field: string): Condition => having(reading.world, type, field, [buyer]);
  return all([
    isOwn ? await reachOf(reading, "read", type) : await recipientsKnown(reading, type),
    any([has("organization"), buyer !== "" && has("createdFor")]),
  ]);
}

/** Whom the actor can look prices up for: the organizations that they may read, and the recipients that they know of. */
export async function buyerOptions(reading: Reading): Promise<Option[]> {
  const readable = { type: "organization", where: await reachOf(reading, "read", "organization") };
  const offering = { type: PRICE_LIST, where: await recipientsKnown(reading, PRICE_LIST) };
  const ids = [
    ...[ownOrganization(reading) ?? []].flat(),
    ...(await findRecordIds(reading, readable, { limit: MOST_BUYERS })),
    ...(await findValues(reading, offering, "createdFor", "", MOST_BUYERS)),
  ];
  const mentions = await mentionsOf(reading, "organization", ids);
  return [...mentions].map(([value, { code, text }]) => ({ value, label: text, note: code === text ? undefined : code }));
}

import { codeOf, valuesOf } from "@/lib/engine/entity";
import type { Day, Entity, RecordType, World } from "@/lib/engine/model";
import { demand, type Reading, type Right } from "@/lib/guard/authorize";
import { recordHref } from "@/lib/links";
import type { RichCell } from "@/lib/listing/listing";
import { PRICE_LIST } from "@/lib/model/price-line";
import { findVisible, storedType, titleOf } from "@/lib/records/stored-type";

export const MAY_READ_LISTS: Right = ["read", PRICE_LIST];
export const MAY_UPDATE_LISTS: Right = ["update", PRICE_LIST];

export const listType = (world: World): RecordType => storedType(world, PRICE_LIST);

export const fieldOf = (entity: Entity, field: string): string | undefined => valuesOf(entity, field)[0];

export const findList = (reading: Reading, id: string): Promise<Entity> => findVisible(reading, listType(reading.world), id);

export async function findListToChange(reading: Reading, id: string): Promise<Entity> {
  const list = await findList(reading, id);
  await demand(reading, ["update", PRICE_LIST, id]);
  return list;
}

export interface ListSummary {
  id: string;
  code: string;
  title: string;
  href: string;
  currency?: string;
}

export const summaryOfList = (list: Entity): ListSummary => ({
  id: list.id,
  code: codeOf(list),
  title: titleOf(list),
  href: recordHref(PRICE_LIST, list.id),
  currency: fieldOf(list, "currency"),
});

export const ownOrganization = ({ world, actor }: Reading): string | undefined => world.people.get(actor.id)?.organization;

/** Whoever may read a list or an adjustment learns its owner's name, though they may not read the organization. */
export const ownerName = (world: World, entity: Entity): string | undefined =>
  world.organizations.get(fieldOf(entity, "organization") ?? "")?.name;

/** Why a list or an adjustment does not hold on a day, if so. */
export function outsideValidity(entity: Entity, day: Day): string | undefined {
  const [from, to] = [fieldOf(entity, "validFrom"), fieldOf(entity, "validTo")];
  return from && day < from ? `Starts ${from}` : to && to < day ? `Ended ${to}` : undefined;
}

/** Only a list whose standing is good gives prices. One without a status is a draft. */
export function standingOf(list: Entity, day: Day): RichCell {
  const status = fieldOf(list, "status");
  if (status !== "active") return { text: status === "archived" ? "Archived" : "Draft", tone: "neutral" };
  const outside = outsideValidity(list, day);
  return outside ? { text: outside, tone: outside.startsWith("Starts") ? "info" : "warning" } : { text: "Active", tone: "good" };
}

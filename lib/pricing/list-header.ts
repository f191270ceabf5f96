import { valuesOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { mayEach, type Reading } from "@/lib/guard/authorize";
import type { Cell, RichCell } from "@/lib/listing/listing";
import { PRICE_LIST } from "@/lib/model/price-line";
import { describerFor } from "@/lib/records/field-cells";
import { readRecord } from "@/lib/records/shown-fields";
import { summaryOf, type TypeSummary } from "@/lib/records/stored-type";
import { fieldOf, listType, ownerName, standingOf, summaryOfList, type ListSummary } from "./price-list";

/** What stands above each tab of a price list. */
export interface ListHeader extends ListSummary {
  type: TypeSummary;
  revision: number;
  standing: RichCell;
  isDraft: boolean;
  owner?: string;
  isOffered: boolean;
  details: { label: string; value: Cell }[];
  may: Record<"update" | "delete" | "create", boolean>;
}

const SHOWN_OTHERWISE = ["code", "name", "status", "organization"];
const SHOWN_WHEN_BLANK = ["currency", "validFrom", "validTo"];

export async function listHeader(reading: Reading, stored: Entity): Promise<ListHeader> {
  const type = listType(reading.world);
  const { entity, fields } = await readRecord(reading, type, stored);
  const others = fields.filter(
    ({ name }) => !SHOWN_OTHERWISE.includes(name) && (SHOWN_WHEN_BLANK.includes(name) || valuesOf(entity, name).length > 0),
  );
  const describe = await describerFor(reading, others, [entity]);
  const [update, remove, create] = await mayEach(reading, [
    ["update", PRICE_LIST, stored.id],
    ["delete", PRICE_LIST, stored.id],
    ["create", PRICE_LIST],
  ]);
  const [summary, owner] = [summaryOfList(entity), ownerName(reading.world, entity)];
  return {
    ...summary,
    type: summaryOf(type),
    revision: reading.revision,
    standing: standingOf(entity, reading.day),
    isDraft: (fieldOf(entity, "status") ?? "draft") === "draft",
    owner,
    isOffered: valuesOf(entity, "createdFor").length > 0,
    details: others.map((field) => ({
      label: field.label,
      value: describe(entity, field).map(({ note, ...part }) => part),
    })),
    may: { update: update!, delete: remove!, create: create! },
  };
}

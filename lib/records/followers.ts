import { check } from "@/lib/engine/decide";
import type { Entity, RecordType, World } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { may, type Reading } from "@/lib/guard/authorize";
import { readListingQuery } from "@/lib/listing/listing-query";
import { decide } from "@/lib/store/decide";
import { recordTable, type RecordTable } from "./record-table";
import { having, rightTo } from "./stored-type";

export const followedType = (world: World, { follows, fields }: RecordType): RecordType | undefined =>
  world.types.get((follows && entryOf(fields, follows)?.refers) ?? "");

const FIRST_FEW = readListingQuery({ size: "15" });

/** For each type that follows this record, the first few that do; `may.create` is about adding one to this record. */
export async function followersOf(reading: Reading, entity: Entity): Promise<RecordTable[]> {
  const { world, actor } = reading;
  const tables: RecordTable[] = [];
  for (const type of world.types.values()) {
    if (!type.stored || followedType(world, type)?.id !== entity.type) continue;
    if (!(await may(reading, rightTo(world, type, "read")))) continue;
    const field = type.follows!;
    const table = await recordTable(reading, type, FIRST_FEW, {
      within: having(world, type.id, field, [entity.id]),
      constant: field,
    });
    const question = { person: actor.id, action: "create", type: type.id, id: "", fields: { [field]: [entity.id] } };
    const create = await decide(reading, (situation) => check(situation, question));
    if (create || table.listing.total > 0) tables.push({ ...table, may: { ...table.may, create } });
  }
  return tables;
}

import { indexBy } from "@/lib/engine/cached";
import { codeOf, toEntity } from "@/lib/engine/entity";
import type { Entity, RecordType } from "@/lib/engine/model";
import { isStorable } from "@/lib/model/values";
import { findRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { having } from "./stored-type";

/** Its records can be offered to other organizations, by their code. Whoever receives one may know whose it is. */
export const isOffered = ({ fields }: RecordType): boolean =>
  Object.values(fields).some(({ byCode, refers }) => byCode && refers === "organization");

/** For a `byCode` reference: the one record that has each code, whoever may see it, with nothing but its id and that code. */
export async function withExactCodes(snapshot: Snapshot, type: string, codes: readonly string[]): Promise<Entity[]> {
  const where = having(snapshot.world, type, "code", codes.filter(isStorable));
  const found = indexBy(await findRecords(snapshot, { type, where }), (entity) => [codeOf(entity)]);
  return [...found].flatMap(([code, [entity, twin]]) => (twin ? [] : toEntity(type, entity!.id, { code: [code], name: [code] })));
}

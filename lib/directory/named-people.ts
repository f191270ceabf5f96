import { all } from "@/lib/engine/condition";
import type { Reading } from "@/lib/guard/use-case";
import { targetOf } from "@/lib/records/references";
import { having } from "@/lib/records/stored-type";
import { findRecordIds } from "@/lib/store/find-records";

/** The ids of those of these people whom the actor may know by name, in the order of their names. */
export async function namedPeople(reading: Reading, ids: readonly string[]): Promise<string[]> {
  const where = all([having(reading.world, "user", "id", ids), (await targetOf(reading, "user")).named]);
  return findRecordIds(reading, { type: "user", where }, { sort: { field: "name" } });
}

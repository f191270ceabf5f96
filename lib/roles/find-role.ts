import type { Role } from "@/lib/engine/model";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Reading } from "@/lib/guard/use-case";
import { findVisible, readReach, storedType } from "@/lib/records/stored-type";
import { findRecords } from "@/lib/store/find-records";

export async function findRole(reading: Reading, id: string): Promise<Role> {
  await findVisible(reading, storedType(reading.world, "role"), id);
  return reading.world.roles.get(id)!;
}

/** The roles that the actor may see, by name. */
export async function visibleRoles(reading: Reading): Promise<Role[]> {
  const { world } = reading;
  const found = await findRecords(reading, { type: "role", where: await readReach(reading, storedType(world, "role")) });
  return found.map(({ id }) => world.roles.get(id)!).sort((a, b) => compareNaturally(a.name, b.name));
}

import { typePlural } from "@/lib/engine/labels";
import { objectTypesOf } from "@/lib/engine/lifecycles/model";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { countRecords } from "@/lib/store/find-records";
import { objectsHref } from "./links";

/** For the home page: how many objects of each type the actor may show, where the policy lets them show any. */
export async function countObjects(reading: Reading): Promise<{ label: string; href: string; count: number }[]> {
  const counted = [];
  for (const type of objectTypesOf(reading.world)) {
    const where = await reachOf(reading, "show", type.id);
    if (where === false) continue;
    counted.push({
      label: typePlural(type),
      href: objectsHref(type.id),
      count: await countRecords(reading, { type: type.id, where }),
    });
  }
  return counted;
}

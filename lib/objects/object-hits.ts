import { typePlural } from "@/lib/engine/labels";
import { objectTypesOf } from "@/lib/engine/lifecycles/model";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { findByIdentity, objectOption } from "./find-shown";
import { objectHref } from "./links";

/** For the command palette: objects by their type, name and revision, which is what `show` reveals. */
export async function objectHits(
  reading: Reading,
  text: string,
  mostOfAType: number,
): Promise<{ label: string; note?: string; href: string; group: string }[]> {
  const hits = [];
  for (const type of objectTypesOf(reading.world)) {
    const where = await reachOf(reading, "show", type.id);
    for (const object of where === false ? [] : await findByIdentity(reading, type.id, where, text, mostOfAType)) {
      const { label, note } = objectOption(object);
      hits.push({ label, note, href: objectHref(object), group: typePlural(type) });
    }
  }
  return hits;
}

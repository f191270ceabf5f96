import type { Condition } from "@/lib/engine/condition";
import { isDirectoryType } from "@/lib/engine/entity";
import { typePlural } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { policyKindOf } from "@/lib/engine/plan";
import { mayEach, reachOf, type Reading } from "@/lib/guard/authorize";
import { recordsHref } from "@/lib/links";
import { countRecords } from "@/lib/store/find-records";
import { SCREENS, type Screen } from "./screens";

const isOnly = (reach: Condition, id: string): boolean =>
  typeof reach === "object" && reach.op === "in" && reach.path.text === "id" && reach.values.size === 1 && reach.values.has(id);

/** The fixed screens that are of use to the actor. Everyone may read themselves, which is no reason to offer People. */
export async function reachableScreens(reading: Reading): Promise<Screen[]> {
  const offered = await Promise.all(
    SCREENS.map(async ({ offeredWith, orWith = [] }) => (await mayEach(reading, [offeredWith, ...orWith])).includes(true)),
  );
  const seesOthers = !isOnly(await reachOf(reading, "read", "user"), reading.actor.id);
  return SCREENS.filter(({ href }, index) => offered[index] && (seesOthers || href !== recordsHref("user"))).map(
    ({ orWith, ...screen }) => screen,
  );
}

/** The types of business record of which the actor's policy lets them see any, by name. */
export async function reachableTypes(reading: Reading): Promise<RecordType[]> {
  const types = [...reading.world.types.values()].filter(
    ({ id, stored, governedBy }) =>
      stored && governedBy !== "lifecycle" && !isDirectoryType(id) && !SCREENS.some(({ href }) => href === recordsHref(id)),
  );
  const readable = await mayEach(
    reading,
    types.map((type) => [policyKindOf(type).readAction, type.id]),
  );
  return types.filter((_type, index) => readable[index]).sort((a, b) => typePlural(a).localeCompare(typePlural(b), "en"));
}

/** The same, each with how many of its records the actor may see. */
export async function countReachable(reading: Reading): Promise<{ type: RecordType; count: number }[]> {
  const counted = [];
  for (const type of await reachableTypes(reading)) {
    const where = await reachOf(reading, policyKindOf(type).readAction, type.id);
    counted.push({ type, count: await countRecords(reading, { type: type.id, where }) });
  }
  return counted;
}

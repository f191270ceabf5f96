import type { Condition } from "@/lib/engine/condition";
import { isDirectoryType } from "@/lib/engine/entity";
import { typePlural } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { policyKindOf } from "@/lib/engine/plan";
import { mayEach, reachOf, type Reading } from "@/lib/guard/authorize";
import { recordsHref } from "@/lib/links";
import { SCREENS, type Screen } from "./screens";

const isOnly = (reach: Condition, id: string): boolean =>
  typeof reach === "object" && reach.op === "in" && reach.path.text === "id" && reach.values.size === 1 && reach.values.has(id);

/** The fixed screens that are of use to the actor. Everyone may read themselves, which is no reason to offer People. */
export async function reachableScreens(reading: Reading): Promise<Screen[]> {
  const offered = await mayEach(
    reading,
    SCREENS.map(({ offeredWith }) => offeredWith),
  );
  const seesOthers = !isOnly(await reachOf(reading, "read", "user"), reading.actor.id);
  return SCREENS.filter(({ href }, index) => offered[index] && (seesOthers || href !== recordsHref("user")));
}

/** The types of business record of which the actor's policy lets them see any, by name. */
export async function reachableTypes(reading: Reading): Promise<RecordType[]> {
  const types = [...reading.world.types.values()].filter(
    ({ id, stored }) => stored && !isDirectoryType(id) && !SCREENS.some(({ href }) => href === recordsHref(id)),
  );
  const readable = await mayEach(
    reading,
    types.map((type) => [policyKindOf(type).readAction, type.id]),
  );
  return types.filter((_type, index) => readable[index]).sort((a, b) => typePlural(a).localeCompare(typePlural(b), "en"));
}

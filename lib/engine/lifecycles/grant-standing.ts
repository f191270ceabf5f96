import { cached, indexBy } from "../cached";
import { holds } from "../holds";
import { listInWords } from "../labels";
import type { Situation, World } from "../model";
import { isActive } from "../world";
import { accessLabel, type Access } from "./accesses";
import { stageOf } from "./fields";
import { hasByEntry } from "./has-access";
import type { Grant } from "./model";
import { labelOf } from "./words";

export interface GrantStanding {
  /** A lapsed grant stays stored, and counts again when its grantor has the accesses again. */
  standing: "in-effect" | "partly-lapsed" | "lapsed";
  /** The accesses that its grantor still backs. */
  backed: Access[];
  /** A sentence, unless it is wholly in effect. */
  why?: string;
}

const byObject = cached((grants: World["grants"]) => indexBy(grants.values(), ({ type, record }) => [`${type} ${record}`]));

export const grantsOn = (world: World, type: string, id: string): readonly Grant[] =>
  byObject(world.grants).get(`${type} ${id}`) ?? [];

/** Whether a grant still counts, and why not. */
export function standingOfGrant(situation: Situation, grant: Grant): GrantStanding {
  const { world, day, lookup } = situation;
  const lapsed = (why: string): GrantStanding => ({ standing: "lapsed", backed: [], why });
  const [person, type] = [world.people.get(grant.grantor), world.types.get(grant.type)];
  const [object] = type ? lookup(type.id, [grant.record]) : [];
  if (!person || !type || !object) return lapsed("Its grantor or its object is gone.");
  if (!isActive(person, day)) return lapsed(`${person.name} is disabled, or outside their employment period.`);
  const grantee = world.people.get(grant.grantee.person ?? "");
  if (grantee && !isActive(grantee, day)) return lapsed(`${grantee.name} is disabled, or outside their employment period.`);

  const has = (access: Access): boolean => holds(hasByEntry({ ...situation, person }, type, access), object, lookup);
  const stage = stageOf(world, object);
  const lacking = (accesses: Access[]): string =>
    `${person.name} does not have ${listInWords(accesses.map(accessLabel), "or")}${stage ? ` in the state ${labelOf(stage.state)}` : ""}.`;
  if (!has("grant")) return lapsed(lacking(["grant"]));

  const listed = grant.accesses.filter((access) => access !== "grant");
  if (listed.length === 0) return lapsed("It lists no access that can be granted.");
  const backed = listed.filter(has);
  if (backed.length === listed.length) return { standing: "in-effect", backed };
  const why = lacking(listed.filter((access) => !backed.includes(access)));
  return backed.length ? { standing: "partly-lapsed", backed, why } : lapsed(why);
}

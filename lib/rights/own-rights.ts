import { holds } from "@/lib/engine/holds";
import type { Entity, RecordType } from "@/lib/engine/model";
import { may, type Reading } from "@/lib/guard/authorize";
import { mentionsOf, targetOf } from "@/lib/records/references";
import { decide, decideEach } from "@/lib/store/decide";
import { actionsOnRecords, findingOn } from "./findings";
import { distinctTrails, groundsOf, verdictGroups, type DrawnTrail, type RightsView } from "./rights-view";
import type { Trail } from "./trails";

const HIDDEN = "Not yours to see";

/** Tells no more than the pages of the records on the way would. */
async function draw(reading: Reading, { stops, linked }: Trail): Promise<DrawnTrail> {
  const drawn: DrawnTrail["stops"] = [];
  let from: { entity: Entity; isReadable: boolean } | undefined;
  for (const [index, { caption, at, readNeeds }] of stops.entries()) {
    const isTold =
      !from || (from.isReadable && (!readNeeds || (await may(reading, [readNeeds, from.entity.type, from.entity.id]))));
    if (typeof at === "string") {
      // A trail passes through a plain value only because it is one of the actor's own.
      drawn.push({ caption, text: at });
      continue;
    }
    const { text, href } = (await mentionsOf(reading, at.type, [at.id])).get(at.id)!;
    const { named } = await targetOf(reading, at.type);
    const isLast = index === stops.length - 1;
    // That a record is meant for the actor's own organization is why they see it, even where its list of them is hidden.
    const isOwn = at.type === "organization" && at.id === reading.world.people.get(reading.actor.id)?.organization;
    const isKnown =
      isTold || isLast || isOwn || (!readNeeds && (await decide(reading, ({ lookup }) => holds(named, at, lookup))));
    drawn.push({
      caption: isLast && caption === "Person" ? "You" : caption,
      text: isKnown ? text : HIDDEN,
      href: isKnown && index > 0 && !isLast ? href : undefined,
    });
    from = { entity: at, isReadable: isKnown && href !== undefined };
  }
  return { stops: drawn, linked };
}

/** What the actor may do with a record under privilege tables, and how it is linked with them. Only their own roles' rules are told. */
export async function ownRights(
  reading: Reading,
  type: RecordType,
  id: string,
  actions = actionsOnRecords(reading.world, type),
): Promise<RightsView> {
  const person = reading.world.people.get(reading.actor.id);
  const found = person
    ? await decideEach(reading, actions, (situation, action) => findingOn(situation, person, type, id, action))
    : [];
  const findings = found.map((finding) => ({ ...finding, why: finding.why.map(({ text, own }) => ({ text: own ?? text })) }));
  const trails: DrawnTrail[] = [];
  for (const trail of distinctTrails(findings.filter(({ allowed }) => allowed))) trails.push(await draw(reading, trail));
  return { groups: verdictGroups(type, findings), grounds: groundsOf(findings), trails };
}

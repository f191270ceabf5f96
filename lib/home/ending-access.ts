import { holderName, listInWords } from "@/lib/engine/labels";
import type { Day, Holder, World } from "@/lib/engine/model";
import { administrationOf, holdingsOf } from "@/lib/engine/permissions/holdings";
import { authorizationsByHolder, holderKey } from "@/lib/engine/permissions/versions";
import { isActive } from "@/lib/engine/world";
import { authorizationHref, permissionHref, personHref } from "@/lib/links";
import { addDays } from "@/lib/model/time";

export interface Ending {
  lastDay: Day;
  what: string;
  who: string;
  href: string;
}

export const DAYS_AHEAD = 14;

const nameOf = (world: World, holder: Holder): string =>
  `${holder.group === undefined ? "" : "Group "}${holderName(world, holder)}`;

/** Asks what is held on each coming day, so a version with a successor, or a permission also held otherwise, does not end. */
function endingPermissions(world: World, days: readonly Day[]): Ending[] {
  const lost = new Map<string, { lastDay: Day; id: string; holders: Holder[] }>();
  for (const [newest] of authorizationsByHolder(world.authorizations).values()) {
    const holder: Holder = { person: newest!.person, group: newest!.group };
    const person = holder.person === undefined ? undefined : world.people.get(holder.person);
    if (person && !isActive(person, days[0]!)) continue;
    const [today, ...coming] = days.map((day) => holdingsOf(world, holder, day));
    for (const { permission, authorization } of today!) {
      const { id } = permission;
      const lastDay = days[coming.findIndex((held) => !held.some((each) => each.permission.id === id))];
      if (!lastDay || holderKey(authorization) !== holderKey(holder)) continue;
      const key = `${lastDay} ${id}`;
      if (!lost.has(key)) lost.set(key, { lastDay, id, holders: [] });
      lost.get(key)!.holders.push(holder);
    }
  }
  return [...lost.values()].map(({ lastDay, id, holders }) => ({
    lastDay,
    what: `Permission ${id}`,
    who: listInWords([...new Set(holders.map((holder) => nameOf(world, holder)))], "and", 4),
    href: holders.length === 1 ? authorizationHref(holders[0]!) : permissionHref(id),
  }));
}

function endingForPeople(world: World, days: readonly Day[]): Ending[] {
  const hasFull = (person: string, day: Day): boolean => administrationOf(world, person, day)?.access === "full";
  const [today, ...coming] = days as [Day, ...Day[]];
  return [...world.people.values()]
    .filter((person) => isActive(person, today))
    .flatMap((person) => {
      const ending = (what: string, lasts: (day: Day) => boolean): Ending[] => {
        const lastDay = days[coming.findIndex((day) => !lasts(day))];
        return lastDay ? [{ lastDay, what, who: person.name, href: personHref(person.id) }] : [];
      };
      return [
        ...ending("Employment, and with it all access", (day) => isActive(person, day)),
        ...(hasFull(person.id, today) ? ending("Full access by System Administration", (day) => hasFull(person.id, day)) : []),
      ];
    });
}

/** The access whose last day is today or one of the next `DAYS_AHEAD`, soonest first. */
export function endingAccess(world: World, today: Day): Ending[] {
  const days = Array.from({ length: DAYS_AHEAD + 2 }, (_, ahead) => addDays(today, ahead));
  return [...endingPermissions(world, days), ...endingForPeople(world, days)].sort((a, b) => a.lastDay.localeCompare(b.lastDay));
}

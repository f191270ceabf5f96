import { cached, indexBy } from "../cached";
import type { AdministrationLine, Authorization, AuthorizationLine, Day, Holder, Permission, World } from "../model";
import { covers, groupsOf } from "../world";
import { authorizationVersions, permissionVersions, versionInEffect } from "./versions";

/** A permission in effect for someone, and the way by which they hold it. */
export interface Holding {
  permission: Permission;
  authorization: Authorization;
  line: AuthorizationLine;
}

/** A person's own authorization and those of their groups; or just a group's. */
export const holdersFor = (world: World, holder: Holder): Holder[] =>
  holder.person === undefined ? [holder] : [holder, ...groupsOf(world, holder.person).map(({ id }) => ({ group: id }))];

export function holdingsOf(world: World, holder: Holder, day: Day): Holding[] {
  const holdings: Holding[] = [];
  for (const each of holdersFor(world, holder)) {
    const authorization = versionInEffect(authorizationVersions(world, each), day);
    for (const line of authorization?.permissions ?? []) {
      const permission = covers(line, day) ? versionInEffect(permissionVersions(world, line.id), day) : undefined;
      if (permission) holdings.push({ permission, authorization: authorization!, line });
    }
  }
  return holdings;
}

const linesByPerson = cached((lines: World["systemAdministration"]) => indexBy(lines.values(), (line) => [line.person]));

/** The System Administration line that decides for a person, if any. `none` wins over `full`. */
export function administrationOf(world: World, person: string, day: Day): AdministrationLine | undefined {
  const current = linesByPerson(world.systemAdministration)
    .get(person)
    ?.filter((line) => line.active && covers(line, day));
  return current?.find((line) => line.access === "none") ?? current?.[0];
}

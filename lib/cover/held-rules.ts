import { readPerson } from "@/lib/engine/asker";
import type { Day, Period, Permission, Person, Rule, Situation, World } from "@/lib/engine/model";
import { administrationOf, holdersFor, holdingsOf } from "@/lib/engine/permissions/holdings";
import { typesWith, type Coverage } from "@/lib/engine/permissions/sentences";
import { authorizationVersions, permissionVersions } from "@/lib/engine/permissions/versions";
import { entryOf } from "@/lib/engine/text";
import { isActive } from "@/lib/engine/world";

/** An active rule that someone holds. Where it was "of the employee", it has their values. */
export interface HeldRule {
  permission: Permission;
  /** Its place among the permission's rules. */
  index: number;
  rule: Rule;
  /** The types that it can match. */
  types: string[];
}

export const typesOf = (world: World, coverage: Coverage, { attribute }: Rule): string[] =>
  typesWith(world, coverage, attribute).map(({ id }) => id);

/** The rules that decide for a person on a day: none if they are refused everything. Those that match nothing are left out. */
export function heldRules(situation: Situation, person: Person, day: Day): HeldRule[] {
  const { world } = situation;
  if (!isActive(person, day) || administrationOf(world, person.id, day)?.access === "none") return [];
  const permissions = new Set(holdingsOf(world, { person: person.id }, day).map(({ permission }) => permission));
  return [...permissions].flatMap((permission) =>
    permission.rules.flatMap(({ own, ...written }, index) => {
      const path = own && entryOf(world.processes.get(permission.process)?.own, written.attribute!);
      const rule = own ? { ...written, values: path ? [...readPerson({ ...situation, person }, path)] : [] } : written;
      const types = typesOf(world, permission, rule);
      return rule.active && rule.values?.length !== 0 && types.length > 0 ? [{ permission, index, rule, types }] : [];
    }),
  );
}

/** Every period whose start or end can change a person's rules. */
export function periodsFor(world: World, person: Person): Period[] {
  const versions = holdersFor(world, { person: person.id }).flatMap((holder) => authorizationVersions(world, holder));
  const lines = versions.flatMap(({ permissions }) => permissions);
  return [
    person,
    ...[...world.systemAdministration.values()].filter((line) => line.person === person.id),
    ...versions,
    ...lines,
    ...[...new Set(lines.map(({ id }) => id))].flatMap((id) => permissionVersions(world, id)),
  ];
}

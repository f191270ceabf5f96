import { indexBy } from "@/lib/engine/cached";
import { capitalize } from "@/lib/engine/labels";
import type { AccessEntry, Lifecycle, LifecycleState } from "@/lib/engine/lifecycles/model";
import { labelOf, ruleName } from "@/lib/engine/lifecycles/words";
import type { Day, Permission, Person, PrivilegeRow, Version, World } from "@/lib/engine/model";
import { holdingsOf } from "@/lib/engine/permissions/holdings";
import { permissionsById, standingOf, versionInEffect } from "@/lib/engine/permissions/versions";
import { isActive } from "@/lib/engine/world";
import { accessRuleHref, lifecycleHref } from "@/lib/lifecycles/links";
import { isSame } from "@/lib/model/same";
import { SHIPPED } from "@/lib/presets/shipped";
import { tableHref } from "@/lib/privileges/links";

export const activePeople = (world: World, day: Day): Person[] =>
  [...world.people.values()].filter((person) => isActive(person, day));

/** Those that count today, or will. */
export const liveVersions = <Entry extends Version>(versions: readonly Entry[], day: Day): Entry[] =>
  versions.filter((version) => ["in-effect", "scheduled"].includes(standingOf(version, versions, day)));

export const permissionsInEffect = (world: World, day: Day): Permission[] =>
  [...permissionsById(world.permissions).values()].flatMap((versions) => versionInEffect(versions, day) ?? []);

/** By permission id. Only employees get data permissions. */
export const employeesByPermission = (world: World, day: Day): Map<string, Person[]> =>
  indexBy(
    activePeople(world, day).filter(({ employee }) => employee),
    ({ id }) => holdingsOf(world, { person: id }, day).map(({ permission }) => permission.id),
  );

interface Place {
  subject: string;
  href: string;
}

/** Rows that are as Ambit ships them are left out: an area that is not in use is no fault. */
export const ownRows = (world: World): (Place & { row: PrivilegeRow; number: number; type: string })[] =>
  [...world.privilegeTables.values()].flatMap(({ id, label = id, type, rows }) => {
    const shipped = SHIPPED.privilegeTables.get(id)?.rows ?? [];
    const place = { subject: `Privilege table ${label}`, href: tableHref(id), type };
    return rows.flatMap((row, index) => (shipped.some((each) => isSame(each, row)) ? [] : { ...place, row, number: index + 1 }));
  });

/** A state of a lifecycle, or an access rule. */
export type EntryList = Place & { entries: AccessEntry[]; lifecycle?: Lifecycle; state?: LifecycleState };

export const entryLists = (world: World): EntryList[] => [
  ...[...world.lifecycles.values()].flatMap((lifecycle) =>
    lifecycle.states.map((state) => ({
      ...{ lifecycle, state, entries: state.entries, href: lifecycleHref(lifecycle.id, { state: state.id }) },
      subject: `Lifecycle ${labelOf(lifecycle)}, state ${labelOf(state)}`,
    })),
  ),
  ...[...world.accessRules.values()].map((rule) => ({
    subject: `Access rule ${capitalize(ruleName(rule))}`,
    href: accessRuleHref(rule),
    entries: rule.entries,
  })),
];

import { cached, indexBy } from "@/lib/engine/cached";
import { DIRECTORY, isDirectoryType } from "@/lib/engine/entity";
import type { CollectionName, Expression, Permission, Person, RecordType, Situation, World } from "@/lib/engine/model";
import { maskKey } from "@/lib/engine/lifecycles/model";
import { parsePath } from "@/lib/engine/path";
import { administrationOf, holdingsOf } from "@/lib/engine/permissions/holdings";
import { coversType } from "@/lib/engine/permissions/rules";
import { entryOf } from "@/lib/engine/text";
import { groupsOf, isActive } from "@/lib/engine/world";

/**
 * Which answers can differ between two worlds over the same records. It spares comparing everything for everyone, so it may
 * name too much but never too little: the impact's property test holds it to that.
 */

type Side = Pick<Situation, "world" | "day">;
type Touches = (person: Person) => readonly RecordType[];

const DIRECTORY_NAMES = Object.values(DIRECTORY);

const differIn = (a: Side, b: Side, names: readonly CollectionName[]): boolean =>
  names.some((name) => a.world[name] !== b.world[name]);

const onlyInOne = <Item>(a: readonly Item[], b: readonly Item[]): Item[] => [
  ...a.filter((item) => !b.includes(item)),
  ...b.filter((item) => !a.includes(item)),
];

function isTheSame(a: Side, b: Side, id: string): boolean {
  const person = a.world.people.get(id);
  return person === b.world.people.get(id) && (!person || isActive(person, a.day) === isActive(person, b.day));
}

/** The types whose levels a type's actions need: its own, that of what it follows, and those that its tasks name. */
function levelsNeededBy(world: World, type: RecordType): RecordType[] {
  const needed = new Set([type]);
  for (const each of needed) {
    const tasks = each === type ? Object.values(type.tasks ?? {}) : [];
    for (const field of [each.follows ?? [], ...tasks.map(({ references = {} }) => Object.keys(references))].flat()) {
      const target = world.types.get(entryOf(each.fields, field)?.refers ?? "");
      if (target) needed.add(target);
    }
  }
  return [...needed];
}

function readsDirectory(world: World, start: string, paths: readonly string[]): boolean {
  return paths.some((text) => {
    const path = parsePath(world.types, start, text);
    return typeof path === "string" || path.hops.some(({ type }) => isDirectoryType(type));
  });
}

function byPermissions(a: Side, b: Side, types: RecordType[]): Touches {
  const { world } = b;
  const goesThroughDirectory = (): boolean =>
    types.some(({ id, attributes = {} }) => readsDirectory(world, id, Object.values(attributes).flat())) ||
    [...world.processes.values()].some(({ own }) => readsDirectory(world, "user", Object.values(own)));
  if (differIn(a, b, ["processes", "companies", "companySets", "roles"])) return () => types;
  if (differIn(a, b, DIRECTORY_NAMES) && goesThroughDirectory()) return () => types;
  const typesOf = cached((permission: Permission) =>
    types.filter((type) => levelsNeededBy(world, type).some((needed) => coversType(world, permission, needed))),
  );
  return ({ id }) => {
    const [line, other] = [a, b].map((side) => administrationOf(side.world, id, side.day));
    if (!isTheSame(a, b, id) || line !== other) return types;
    const [held, holds] = [a, b].map((side) =>
      holdingsOf(side.world, { person: id }, side.day).map(({ permission }) => permission),
    );
    return [...new Set(onlyInOne(held!, holds!).flatMap(typesOf))];
  };
}

function byPrivileges(a: Side, b: Side, types: RecordType[]): Touches {
  const tables = [a, b].map(({ world }) => [...world.privilegeTables.values()]);
  const edited = new Set(onlyInOne(tables[0]!, tables[1]!).map(({ type }) => type));
  const tablesOf = indexBy(new Set(tables.flat()), ({ type }) => [type]);
  const isWide = differIn(a, b, ["scopes", ...DIRECTORY_NAMES]);
  const byRoles = new Map<string, RecordType[]>();
  return ({ id, roles: now }) => {
    if (!isTheSame(a, b, id)) return types;
    const key = JSON.stringify(now);
    const hasRow = (type: RecordType): boolean =>
      (tablesOf.get(type.id) ?? []).some(({ rows }) =>
        rows.some(({ roles }) => roles?.some((role) => now.includes(role)) ?? true),
      );
    if (!byRoles.has(key))
      byRoles.set(
        key,
        types.filter((type) => (isWide || edited.has(type.id)) && hasRow(type)),
      );
    return byRoles.get(key)!;
  };
}

function mayFollowReferences(when: Expression): boolean {
  if (typeof when !== "object") return typeof when === "string";
  if ("not" in when) return mayFollowReferences(when.not);
  if ("all" in when || "any" in when) return ("all" in when ? when.all : when.any).some(mayFollowReferences);
  const compared = when.in && "person" in when.in ? when.in.person : undefined;
  return [when.field, when.person, compared].some((path) => path?.includes("."));
}

function byLifecycles(a: Side, b: Side, types: RecordType[]): Touches {
  if ([a, b].every(({ world }) => world.lifecycles.size + world.accessRules.size === 0)) return () => [];
  const { lifecycles, accessRules, grants } = b.world;
  const entries = [...[...lifecycles.values()].flatMap(({ states }) => states), ...accessRules.values()].flatMap(
    (each) => each.entries,
  );
  const masksOf = (id: string): unknown[] => [a, b].map(({ world }) => world.masks.get(maskKey(id)));
  function differs(id: string): boolean {
    const [was, is] = [a, b].map(({ world }) => groupsOf(world, id).map((group) => group.id));
    return !isTheSame(a, b, id) || new Set(masksOf(id)).size > 1 || onlyInOne(was!, is!).length > 0;
  }
  const mayReadOthers = entries.some(({ when }) => when !== undefined && mayFollowReferences(when));
  const isWide =
    differIn(a, b, ["lifecycles", "accessRules", "grants", "scopes"]) ||
    (mayReadOthers && differIn(a, b, DIRECTORY_NAMES)) ||
    [...new Set([...grants.values()].map(({ grantor }) => grantor))].some(differs);
  return ({ id }) => (isWide || differs(id) ? types : []);
}

const KINDS: Record<RecordType["governedBy"], (a: Side, b: Side, types: RecordType[]) => Touches> = {
  permissions: byPermissions,
  privileges: byPrivileges,
  lifecycle: byLifecycles,
};

/** For a person, the types on which their access may differ. */
export function touchedBetween(a: Side, b: Side): Touches {
  const types = [...b.world.types.values()];
  if (differIn(a, b, ["settings", "types"])) return () => types;
  const kinds = [...indexBy(types, ({ governedBy }) => [governedBy]).values()].map((some) =>
    KINDS[some[0]!.governedBy](a, b, some),
  );
  return (person) => kinds.flatMap((touches) => touches(person));
}

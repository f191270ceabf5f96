import { valuesOf } from "./entity";
import type { Entity, Lookup } from "./model";
import type { Hop, Path } from "./path";

/** A record on the way along a path, with the reference that led to it. */
export interface Waypoint {
  entity: Entity;
  from?: { waypoint: Waypoint; field: string };
}

/** The fields of the first record itself that a path reads: `parent*.shops` reads its parent and its shops. */
export function ownFieldsOn({ hops, field }: Path): string[] {
  const steps = [...hops, { field, repeat: false }];
  return steps.slice(0, steps.findIndex(({ repeat }) => !repeat) + 1).map((step) => step.field);
}

function across(start: readonly Waypoint[], { field, type, repeat }: Hop, lookup: Lookup): Waypoint[] {
  const reached = new Map(repeat ? start.map((waypoint) => [waypoint.entity.id, waypoint]) : []);
  for (let frontier = start; frontier.length > 0;) {
    const next: Waypoint[] = [];
    for (const waypoint of frontier) {
      for (const entity of lookup(type, valuesOf(waypoint.entity, field))) {
        if (reached.has(entity.id)) continue;
        next.push({ entity, from: { waypoint, field } });
        reached.set(entity.id, next.at(-1)!);
      }
    }
    frontier = repeat ? next : [];
  }
  return [...reached.values()];
}

/** The records through which a path reaches a value, from the first to the one that holds it. `readPath` is its twin. */
export function routeTo(path: Path, entity: Entity, value: string, lookup: Lookup): Waypoint[] | undefined {
  let reached: Waypoint[] = [{ entity }];
  for (const hop of path.hops) reached = across(reached, hop, lookup);
  const route: Waypoint[] = [];
  let waypoint = reached.find((each) => valuesOf(each.entity, path.field).includes(value));
  for (; waypoint; waypoint = waypoint.from?.waypoint) route.unshift(waypoint);
  return route.length ? route : undefined;
}

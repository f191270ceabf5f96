import { readPerson, type Asker } from "@/lib/engine/asker";
import { entityOfEntry } from "@/lib/engine/entity";
import { fieldLabel, typeLabel } from "@/lib/engine/labels";
import type { Entity, World } from "@/lib/engine/model";
import { parsePath, type Path } from "@/lib/engine/path";
import { routeTo } from "@/lib/engine/route";
import { entryOf } from "@/lib/engine/text";
import type { Reason } from "@/lib/engine/trace";
import { testsIn } from "./row-conditions";

/** A record, or a plain value, on the way from a record to a person. */
export interface Stop {
  /** What it is to the stop before it: "Category", "Parent", "Owner". */
  caption: string;
  at: Entity | string;
  /** The action that showing the field which led here needs, if any. */
  readNeeds?: string;
}

/** How a condition links a record with a person. The last stop is the person. */
export interface Trail {
  stops: Stop[];
  /** Otherwise the last link is the one that is missing. */
  linked: boolean;
}

const MOST_VALUES = 3;

function stopAt(world: World, from: Entity, field: string, at: Stop["at"]): Stop {
  const type = world.types.get(from.type)!;
  const { many, readNeeds } = entryOf(type.fields, field) ?? {};
  const caption = many && typeof at === "object" ? typeLabel(world.types.get(at.type)!) : fieldLabel(type, field);
  return { caption, at, readNeeds };
}

function stopsTo({ world, lookup }: Asker, path: Path, entity: Entity, value: string): Stop[] {
  const route = routeTo(path, entity, value, lookup);
  if (!route) return [];
  const stops = route.map(({ entity: at, from }) =>
    from ? stopAt(world, from.waypoint.entity, from.field, at) : { caption: typeLabel(world.types.get(at.type)!), at },
  );
  if (path.field === "id") return stops;
  const last = route.at(-1)!.entity;
  const refers = entryOf(world.types.get(last.type)!.fields, path.field)?.refers;
  return [...stops, stopAt(world, last, path.field, (refers && lookup(refers, [value])[0]) || value)];
}

/** The person's paths that a reason compared this path of the record with. Other kinds of policy compare only with the person. */
function comparedWith(world: World, { origin }: Reason, path: Path, entity: Entity): string[] {
  if (origin.kind !== "row") {
    const end = world.types.get(path.hops.at(-1)?.type ?? entity.type);
    return entryOf(end?.fields, path.field)?.refers === "user" ? ["id"] : [];
  }
  const tests = testsIn(world, origin.table.rows[origin.row]!.when).filter(({ field }) => field === path.text);
  return tests.flatMap((test) => (test.in && !Array.isArray(test.in) ? test.in.person : []));
}

/** The inference behind a reason, read off the paths that its condition followed: product, category, parent, shop, person. */
export function trailsOf(asker: Asker, reason: Reason): Trail[] {
  const { world, person } = asker;
  const self: Stop = { caption: "Person", at: entityOfEntry("user", person) };
  const isSelf = ({ at }: Stop): boolean => typeof at === "object" && at.type === "user" && at.id === person.id;
  return reason.evidence.flatMap(({ path: text, values }) => {
    const path = parsePath(world.types, reason.entity.type, text);
    if (typeof path === "string") return [];
    const compared = comparedWith(world, reason, path, reason.entity);
    const own = compared.flatMap((each) => readPerson(asker, each));
    return (compared.length ? values.slice(0, MOST_VALUES) : []).flatMap((value) => {
      const stops = stopsTo(asker, path, reason.entity, value);
      const linked = own.includes(value);
      const whole = stops.length === 0 || (linked && isSelf(stops.at(-1)!)) ? stops : [...stops, self];
      return whole.length > 1 ? { stops: whole, linked } : [];
    });
  });
}

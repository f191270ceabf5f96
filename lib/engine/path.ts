import { cached } from "./cached";
import { valuesOf } from "./entity";
import type { Entity, Lookup, World } from "./model";
import { definitionOf } from "./world";

/** Following a reference to records of `type`; with `repeat`, zero or more times. */
export interface Hop {
  field: string;
  type: string;
  repeat: boolean;
}

/** A path such as `categories.parent*.shops`, checked against the types. */
export interface Path {
  text: string;
  hops: readonly Hop[];
  field: string;
  numeric: boolean;
}

/** The path, or why it is none. */
export function parsePath(types: World["types"], start: string, text: string): Path | string {
  const steps = text.split(".");
  if (text.endsWith("*")) steps.push("id");
  const hops: Hop[] = [];
  let typeId = start;
  for (const [index, step] of steps.entries()) {
    const repeat = step.endsWith("*");
    const field = repeat ? step.slice(0, -1) : step;
    const type = types.get(typeId);
    const definition = type && field ? definitionOf(type, field) : undefined;
    if (!definition) return `${typeId} has no field "${field}"`;
    if (index === steps.length - 1) return { text, hops, field, numeric: definition.as === "number" };
    if (!definition.refers) return `"${field}" of ${typeId} is not a reference`;
    if (repeat && definition.refers !== typeId) return `"${field}" cannot repeat, as it does not refer to ${typeId}`;
    typeId = definition.refers;
    hops.push({ field, type: typeId, repeat });
  }
  return "it is empty";
}

const knownPaths = cached<World["types"], Map<string, Path>>(() => new Map());

/** Policy is validated when it is written, so a broken path here is a fault, and a fault denies. */
export function pathOf(world: World, type: string, text: string): Path {
  const known = knownPaths(world.types);
  const key = `${type} ${text}`;
  const path = known.get(key) ?? parsePath(world.types, type, text);
  if (typeof path === "string") throw new Error(`The path "${text}" cannot be read: ${path}.`);
  known.set(key, path);
  return path;
}

const valuesOfAll = (entities: readonly Entity[], field: string): readonly string[] =>
  entities.length === 1 ? valuesOf(entities[0]!, field) : [...new Set(entities.flatMap((entity) => valuesOf(entity, field)))];

function follow(start: readonly Entity[], { field, type, repeat }: Hop, lookup: Lookup): readonly Entity[] {
  if (!repeat) return lookup(type, valuesOfAll(start, field));
  const reached = [...start];
  const seen = new Set(start.map((entity) => entity.id));
  for (let frontier = start; frontier.length > 0;) {
    const ids = valuesOfAll(frontier, field).filter((id) => !seen.has(id));
    for (const id of ids) seen.add(id);
    frontier = lookup(type, ids);
    for (const entity of frontier) reached.push(entity);
  }
  return reached;
}

/** Every value that the path reaches from this record. */
export function readPath(path: Path, entity: Entity, lookup: Lookup): readonly string[] {
  if (path.hops.length === 0) return valuesOf(entity, path.field);
  let reached: readonly Entity[] = [entity];
  for (const hop of path.hops) reached = follow(reached, hop, lookup);
  return valuesOfAll(reached, path.field);
}

import { z } from "zod";
import { isObjectType, OBJECT, type Lifecycle } from "@/lib/engine/lifecycles/model";
import type { RecordType, World } from "@/lib/engine/model";
import type { Reading, Right } from "@/lib/guard/authorize";
import { orElse } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";

/** The input that names a type of objects, and one of them. */
export const ofType = z.object({ type: orElse(z.string(), OBJECT) });
export const oneObject = ofType.extend({ id: z.string() });

export function objectType(world: World, id: string): RecordType {
  const type = world.types.get(id);
  if (!type || !isObjectType(type)) throw new Refusal("not-found", `There is no type of objects "${id}".`);
  return type;
}

/** The lifecycle that a form names. */
export function findLifecycle(world: World, id: string): Lifecycle {
  const [lifecycle, message] = [world.lifecycles.get(id), `There is no lifecycle "${id}".`];
  if (!lifecycle) throw new Refusal("invalid", message, [{ path: ["lifecycle"], message }]);
  return lifecycle;
}

/** It ignores the object, so that a refusal says nothing about one. */
export const needsOnType =
  (action: "show" | "create") =>
  ({ type }: { type: string }, { world }: Reading): Right => [action, objectType(world, type).id];

/** The fields that a plain `modify` changes. */
export const attributesOf = (type: RecordType): string[] =>
  Object.keys(type.fields).filter((field) => !type.fields[field]!.changedBy && field !== "id");

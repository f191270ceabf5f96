import { isObjectType, FORM, OBJECT, objectTypesOf, PROGRAM } from "@/lib/engine/lifecycles/model";
import type { AccessEntry, AccessRule, Grant, Lifecycle } from "@/lib/engine/lifecycles/model";
import type { World } from "@/lib/engine/model";
import type { Problem } from "@/lib/refusal";
import { faultInExpression } from "./check-expression";
import type { Path } from "./edits";

/** A filter must be readable on at least one of the types that it can meet. */
const checkFilters = (world: World, types: string[], entries: AccessEntry[], ...path: Path): Problem[] =>
  entries.flatMap(({ when = true }, index) => {
    const faults = types.map((type) => faultInExpression(world, type, when));
    return faults.includes(undefined) ? [] : [{ path: [...path, "entries", index, "when"], message: faults[0]! }];
  });

const objectTypes = (world: World): string[] => [...new Set([OBJECT, ...objectTypesOf(world).map(({ id }) => id)])];

export const checkLifecycle = (world: World, { states }: Lifecycle): Problem[] =>
  states.flatMap(({ entries }, index) => checkFilters(world, objectTypes(world), entries, "states", index));

export const checkAccessRule = (world: World, { on, entries }: AccessRule): Problem[] =>
  checkFilters(world, { attribute: objectTypes(world), relationship: [OBJECT], program: [PROGRAM], form: [FORM] }[on], entries);

export const checkGrant = (world: World, { type }: Grant): Problem[] =>
  isObjectType(world.types.get(type))
    ? []
    : [{ path: ["type"], message: `Grants are on objects, and "${type}" is no type of objects.` }];

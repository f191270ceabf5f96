import { all, any, because, isAmong, isBlank, not, type Condition } from "../condition";
import type { Entity, RecordType, World } from "../model";
import { valuesOf } from "../entity";
import type { Path } from "../path";
import type { Lifecycle, LifecycleState } from "./model";
import type { Obstacle } from "./origin";

/** Tests on the fields that every object has. */

const own = (field: string): Path => ({ text: field, hops: [], field, numeric: false });

export const is = (field: string, ...values: string[]): Condition => isAmong([own(field)], values);

export const isAnyOf = (field: string, values: readonly string[]): Condition => isAmong([own(field)], values);

export const lacks = (field: string): Condition => isBlank([own(field)]);

export const isSet = (flag: string): Condition => is(flag, "true");

export const isIn = (lifecycle: Lifecycle, state: LifecycleState): Condition =>
  all([is("lifecycle", lifecycle.id), is("state", state.id)]);

export const unless = (obstacle: Obstacle, condition: Condition): Condition =>
  not(because({ kind: "obstacle", obstacle }, condition));

const OWNERS = ["owner", "secondaryOwners"];

/** Following `inheritsFrom` is the costly part in SQL, so it comes last, and only for objects that inherit. */
export function isOwnedBy(person: string, type: RecordType): Condition {
  const hops = [{ field: "inheritsFrom", type: type.id, repeat: true }];
  const inherited = OWNERS.map((field): Path => ({ ...own(field), text: `inheritsFrom*.${field}`, hops }));
  const byInheritance = type.stored && all([not(lacks("inheritsFrom")), isAmong(inherited, [person])]);
  return because({ kind: "owner", person }, any([isAmong(OWNERS.map(own), [person]), byInheritance]));
}

export interface Stage {
  lifecycle: Lifecycle;
  state: LifecycleState;
}

/** The lifecycle and the state that an object is in, if the world has them. */
export function stageOf(world: World, object: Entity): Stage | undefined {
  const lifecycle = world.lifecycles.get(valuesOf(object, "lifecycle")[0] ?? "");
  const state = lifecycle?.states.find(({ id }) => valuesOf(object, "state").includes(id));
  return lifecycle && state && { lifecycle, state };
}

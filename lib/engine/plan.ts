import { forbiddenBy, type Asker } from "./asker";
import type { Condition } from "./condition";
import { lifecycleKindOf } from "./lifecycles/plan-lifecycles";
import type { Level, RecordType, Request, Situation, World } from "./model";
import { hasLevel } from "./permissions/level";
import { permissions } from "./permissions/plan-permissions";
import type { PolicyKind } from "./policy-kind";
import { privileges } from "./privileges/plan-privileges";
import { isActive } from "./world";
import { creationRules } from "./writes";

export const policyKindOf = (type: RecordType): PolicyKind =>
  type.governedBy === "lifecycle" ? lifecycleKindOf(type) : { permissions, privileges }[type.governedBy];

/** The action that makes a record of a type: `create`, or `connect` for a relationship. */
export const createActionOf = (type: RecordType | undefined): string => (type && policyKindOf(type).createAction) ?? "create";

export const deleteActionOf = (type: RecordType | undefined): string => (type && policyKindOf(type).deleteAction) ?? "delete";

export const actionsOf = (world: World, type: RecordType): string[] => policyKindOf(type).actionsOf(world, type);

/** These make a record, so they are no actions on one. */
const CREATING = ["create", "connect"];

export const actionsOnRecord = (world: World, type: RecordType): string[] =>
  actionsOf(world, type).filter((action) => !CREATING.includes(action));

export interface Ask {
  person: string;
  action: string;
  type: string;
  request?: Request;
}

function planFor(
  situation: Situation,
  ask: Omit<Ask, "action">,
  build: (asker: Asker, type: RecordType) => Condition,
): Condition {
  const { world, day, lookup } = situation;
  const person = world.people.get(ask.person);
  if (!person) return forbiddenBy({ kind: "unknown", what: "person" });
  if (!isActive(person, day)) return forbiddenBy({ kind: "inactive" });
  const type = world.types.get(ask.type);
  if (!type) return forbiddenBy({ kind: "unknown", what: "type" });
  // The request is read only if the policy wants it, so that whoever keeps plans can tell which ones depend on it.
  const asker = {
    world,
    day,
    lookup,
    person,
    get request() {
      return ask.request;
    },
  };
  return build(asker, type);
}

/** What the type's own policy says, without the rules that its fields add to a write. */
export const planByPolicy = (situation: Situation, ask: Ask): Condition =>
  planFor(situation, ask, (asker, type) => policyKindOf(type).plan(asker, ask.action, type));

/** The records of a type on which a person may perform an action. */
export function plan(situation: Situation, ask: Ask): Condition {
  if (ask.action !== createActionOf(situation.world.types.get(ask.type))) return planByPolicy(situation, ask);
  return planFor(situation, ask, (_asker, type) =>
    creationRules(situation.world, type, ask.action, (action, target) =>
      planByPolicy(situation, { ...ask, action, type: target }),
    ),
  );
}

/** The records on which a person has a data level, whatever their screens allow. */
export const planLevel = (situation: Situation, person: string, type: string, level: Level): Condition =>
  planFor(situation, { person, type }, (asker, found) => found.governedBy === "permissions" && hasLevel(asker, found, level));

import { forbiddenBy } from "./asker";
import { all, any, because, isAmong, related, type Condition } from "./condition";
import { changesBetween } from "./entity";
import type { Entity, FieldDefinition, RecordType, World } from "./model";
import { pathOf } from "./path";
import { definitionOf } from "./world";

/** Plans an action of the same person on some type. */
export type Planner = (action: string, type: string) => Condition;

/** One thing that a decision needs: a condition that holds on a record. */
export interface Requirement {
  condition: Condition;
  entity: Entity;
}

const actionsAmong = (...actions: (string | undefined)[]): string[] => [
  ...new Set(actions.filter((action) => action !== undefined)),
];

function onEachValue(field: string, { refers }: FieldDefinition, actions: string[], planner: Planner): Condition[] {
  if (!refers) return [];
  return actions.map((action) =>
    because({ kind: "reference", field, action }, related("every", field, refers, planner(action, refers))),
  );
}

/** Creating needs `create`, and what each given field asks for. It is one condition, so that lists agree with checks. */
export function creationRules(world: World, type: RecordType, create: string, planner: Planner): Condition {
  const byField = Object.entries(type.fields).flatMap(([field, definition]) => {
    const { needs, guards, setNeeds } = definition;
    const rules = onEachValue(field, definition, actionsAmong(needs, guards), planner);
    if (!setNeeds) return rules;
    const unset = isAmong([pathOf(world, type.id, field)], definition.many ? [""] : ["", "false"]);
    return [...rules, any([unset, because({ kind: "field", field, action: setNeeds }, planner(setNeeds, type.id))])];
  });
  return all([planner(create, type.id), ...byField]);
}

/**
 * What a creation needs that no plan can test, checked on the proposed record: free fields have no names beforehand, and
 * a `false` that is sent beside another value does not leave a field unset.
 */
export function unplannedRequirements(type: RecordType, entity: Entity, planner: Planner): Requirement[] {
  return Object.entries(entity.fields).flatMap(([field, values]) => {
    const definition = definitionOf(type, field) ?? {};
    const { needs, guards, setNeeds, many } = definition;
    const isFree = definition === type.freeFields;
    const conditions = isFree ? onEachValue(field, definition, actionsAmong(needs, guards), planner) : [];
    if (setNeeds && (isFree || (!many && values.includes("false"))) && values.some((value) => value !== "false")) {
      conditions.push(because({ kind: "field", field, action: setNeeds }, planner(setNeeds, type.id)));
    }
    return conditions.map((condition) => ({ condition, entity }));
  });
}

/** What changing a record's fields needs, beyond the action itself before and after. */
export function changeRequirements(type: RecordType, before: Entity, after: Entity, planner: Planner): Requirement[] {
  return changesBetween(before, after).flatMap(({ field, added, removed }) => {
    const definition = definitionOf(type, field) ?? {};
    const { needs, guards, changeNeeds, setNeeds, changedBy } = definition;
    if (changedBy) return [{ entity: before, condition: forbiddenBy({ kind: "changed-by", field, operation: changedBy }) }];
    const onValues = (values: string[], actions: string[]): Requirement[] =>
      onEachValue(field, definition, values.length ? actions : [], planner).map((condition) => ({
        condition,
        entity: { ...before, fields: { ...before.fields, [field]: values } },
      }));
    return [
      ...actionsAmong(changeNeeds, setNeeds).map((action) => ({
        entity: before,
        condition: because({ kind: "field", field, action }, planner(action, type.id)),
      })),
      ...onValues(added, actionsAmong(needs, guards)),
      ...onValues(removed, actionsAmong(guards)),
    ];
  });
}

import { forbiddenBy } from "./asker";
import type { Condition } from "./condition";
import { changesBetween, toEntity, withFields } from "./entity";
import { holds } from "./holds";
import { LEVELS, type Entity, type Fields, type Level, type Lookup, type Situation } from "./model";
import { createActionOf, plan, planByPolicy, planLevel, policyKindOf, type Ask } from "./plan";
import { toValues } from "./text";
import { trace, type Reason } from "./trace";
import { changeRequirements, unplannedRequirements, type Requirement } from "./writes";

export interface Question extends Ask {
  id: string;
  /** Laid over the stored record's fields; for a record that is not stored, all there is. */
  fields?: Fields;
  /** The new values, when the action is `update` or `modify`. */
  changes?: Fields;
}

export interface Explanation {
  allowed: boolean;
  reasons: Reason[];
}

type Plan = (situation: Situation, ask: Ask) => Condition;

/** A path that leads back to the record must find it as proposed, not as stored. */
function seeing(entity: Entity, lookup: Lookup): Lookup {
  return (type, ids) =>
    type === entity.type && ids.includes(entity.id)
      ? [entity, ...lookup(type, ids).filter(({ id }) => id !== entity.id)]
      : lookup(type, ids);
}

/** Whoever asks may send repeats, or `""` for a blank. */
function asSets(fields: Fields = {}): Fields {
  const sets = { ...fields };
  for (const field in sets) if (sets[field]!.length > 1 || sets[field]![0] === "") sets[field] = toValues(sets[field]);
  return sets;
}

function requirementsOf(situation: Situation, question: Question, planAction: Plan): (Requirement & { lookup: Lookup })[] {
  const { action, id, fields, changes } = question;
  const type = situation.world.types.get(question.type);
  const condition = planAction(situation, question);
  const [stored] = type?.stored ? situation.lookup(type.id, [id]) : [];
  const entity = stored && !fields ? stored : toEntity(question.type, id, { ...stored?.fields, ...asSets(fields) });
  const lookup = entity === stored ? situation.lookup : seeing(entity, situation.lookup);
  const asItIs = { condition, entity, lookup };
  if (!type) return [asItIs];
  const [kind, isCreating] = [policyKindOf(type), action === createActionOf(type)];
  if (!stored && !fields && type.stored && !isCreating) {
    return [{ ...asItIs, condition: forbiddenBy({ kind: "unknown", what: "record" }) }];
  }
  const soundness = (fields && kind.checkProposal?.(entity)) ?? true;
  if (!holds(soundness, entity, lookup)) return [{ ...asItIs, condition: soundness }];

  const planner = (other: string, target: string): Condition =>
    planByPolicy(situation, { ...question, action: other, type: target });
  const withLookup = (requirement: Requirement): typeof asItIs => ({ ...requirement, lookup });
  if (isCreating) return [asItIs, ...unplannedRequirements(type, entity, planner).map(withLookup)];
  if (!changes || (action !== "update" && action !== "modify")) return [asItIs];
  const after = withFields(entity, asSets(changes));
  const request = kind.requestForChanges?.(
    question.request,
    changesBetween(entity, after).map(({ field }) => field),
  );
  const toChange = request ? planAction(situation, { ...question, request }) : condition;
  return [
    { ...asItIs, condition: toChange },
    { condition: toChange, entity: after, lookup: seeing(after, situation.lookup) },
    ...changeRequirements(type, entity, after, planner).map(withLookup),
  ];
}

/** May this person perform this action on this record? `planAction` lets a caller reuse plans. */
export const check = (situation: Situation, question: Question, planAction: Plan = plan): boolean =>
  requirementsOf(situation, question, planAction).every(({ condition, entity, lookup }) => holds(condition, entity, lookup));

/** The answer of `check`, with what allowed it; or with what forbade it and what was not met. */
export function explain(situation: Situation, question: Question, planAction: Plan = plan): Explanation {
  const required = requirementsOf(situation, question, planAction);
  const failed = required.filter(({ condition, entity, lookup }) => !holds(condition, entity, lookup));
  const deciding = failed.length ? failed : required;
  return {
    allowed: failed.length === 0,
    reasons: deciding.flatMap(({ condition, entity, lookup }) => trace(condition, entity, lookup)),
  };
}

const levelOn = (situation: Situation, person: string, entity: Entity): Level =>
  LEVELS.findLast(
    (level) => level !== "none" && holds(planLevel(situation, person, entity.type, level), entity, situation.lookup),
  ) ?? "none";

/** A person's data level on a record, with what gave it; for `none`, with what forbade more, if anything did. */
export function explainLevel(situation: Situation, person: string, entity: Entity): { level: Level; reasons: Reason[] } {
  const level = levelOn(situation, person, entity);
  const condition = planLevel(situation, person, entity.type, level === "none" ? "view" : level);
  return { level, reasons: trace(condition, entity, situation.lookup).filter(({ effect }) => effect !== "unmet") };
}

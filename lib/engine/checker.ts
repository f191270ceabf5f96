import { forgetful } from "./cached";
import { compile, type Predicate } from "./compile";
import type { Condition } from "./condition";
import { check, type Question } from "./decide";
import { isDirectoryType } from "./entity";
import type { Day, Lookup, Request, Situation, World } from "./model";
import { createActionOf, plan, type Ask } from "./plan";
import { simplify } from "./simplify";

interface Prepared {
  action: string;
  type: string;
  day: Day;
  condition: Condition;
  /** Set if the plan is all that a stored record must pass. */
  onStored?: Predicate;
}

/** A plan costs a few kilobytes. */
const MOST_PLANS = 20_000;
const MOST_PLANS_OF_ONE_PERSON = 64;

/** By person. A world never changes, so a plan that read nothing else is right for as long as its day lasts. */
const lastingPlans = forgetful<World, Map<string, Prepared[]>>(MOST_PLANS, () => new Map());

function findAmong(plans: Prepared[] | undefined, { action, type }: Ask, day: Day): Prepared | undefined {
  if (plans) for (const each of plans) if (each.action === action && each.type === type && each.day === day) return each;
  return undefined;
}

function prepare(situation: Situation, ask: Ask): Prepared {
  const { world, day } = situation;
  const { person, action, type: typeId } = ask;
  const type = world.types.get(typeId);
  // Names that the caller made up are not worth keeping, and could be of any length.
  let lasts = type !== undefined && world.people.has(person) && action.length < 100;
  const lookup: Lookup = (of, ids) => {
    if (!isDirectoryType(of)) lasts = false;
    return situation.lookup(of, ids);
  };
  const watched = {
    person,
    action,
    type: typeId,
    get request(): Request | undefined {
      lasts = false;
      return ask.request;
    },
  };
  const condition = simplify(plan({ world, day, lookup }, watched));
  const onStored = type?.stored && action !== createActionOf(type) ? compile(condition) : undefined;
  const prepared = { action, type: typeId, day, condition, onStored };
  if (lasts) {
    const plans = lastingPlans.of(world);
    plans.set(person, [prepared, ...(plans.get(person)?.slice(0, MOST_PLANS_OF_ONE_PERSON - 1) ?? [])]);
    lastingPlans.spend(1);
  }
  return prepared;
}

/** `check`, for people who ask again and again. A plan that read a record or the request is kept for this situation only. */
export function checkerFor(situation: Situation): (question: Question) => boolean {
  const { world, day, lookup } = situation;
  const [lasting, passing] = [lastingPlans.of(world), new Map<string, Prepared>()];
  function preparedFor(ask: Ask): Prepared {
    const found = findAmong(lasting.get(ask.person), ask, day);
    if (found) return found;
    const key = JSON.stringify([ask.person, ask.action, ask.type, ask.request]);
    const prepared = passing.get(key) ?? prepare(situation, ask);
    passing.set(key, prepared);
    return prepared;
  }
  const planAction = (_situation: Situation, ask: Ask): Condition => preparedFor(ask).condition;

  return (question) => {
    const { onStored } = preparedFor(question);
    if (!onStored || question.fields || question.changes) return check(situation, question, planAction);
    const stored = lookup(question.type, [question.id])[0];
    return stored !== undefined && onStored(stored, lookup);
  };
}

import type { Level, Permission, Person, Rule, Situation, World } from "@/lib/engine/model";
import { reaches } from "@/lib/engine/permissions/level";
import { typesWith } from "@/lib/engine/permissions/sentences";
import { processSettings } from "@/lib/engine/world";
import { keyOf } from "@/lib/model/collections";
import { stretchesOf, type Stretch } from "@/lib/model/periods";
import { isSame } from "@/lib/model/same";
import { isCover } from "./cover-ids";
import { heldRules, periodsFor, typesOf, type HeldRule } from "./held-rules";

export interface Cover {
  absent: Person;
  standIn: Person;
  period: Stretch;
  /** None means all. */
  processes: readonly string[];
  highest: Level;
}

/** What is taken over from one version of a permission, and when. */
export interface Carried {
  source: Permission;
  documents?: string[];
  rules: Rule[];
  /** Those of the rules that could take something from the stand-in. */
  taking: Set<Rule>;
  stretches: Stretch[];
}

const isRefusal = ({ rule }: HeldRule): boolean => rule.level === "none";

/** Unless it is certain that no record matches both. Values prove nothing, as a record can have several. */
function mayMeet(a: HeldRule, b: HeldRule): boolean {
  const [some, others] = [a.permission.companies, b.permission.companies];
  if (Array.isArray(some) && Array.isArray(others) && !some.some((id) => others.includes(id))) return false;
  return a.types.some((type) => b.types.includes(type));
}

/** Whether one rule is certain to match all that another does. */
function includes({ rule, permission, types }: HeldRule, other: HeldRule): boolean {
  const { attribute, values } = other.rule;
  const hasValues = attribute === rule.attribute && values?.every((value) => rule.values?.includes(value));
  return (
    (rule.attribute === undefined || hasValues || isSame(rule, other.rule)) &&
    (!permission.companies || isSame(permission.companies, other.permission.companies)) &&
    other.types.every((type) => types.includes(type))
  );
}

/** A refusal takes what the stand-in's own rules give; and any rule takes the place of a higher default level. */
function couldTake(world: World, carried: HeldRule, own: readonly HeldRule[]): boolean {
  if (own.some((each) => includes(each, carried) && (isRefusal(each) || !isRefusal(carried)))) return false;
  const defaults = carried.types.map((id) => processSettings(world, world.types.get(id)!.process ?? "").default);
  if (defaults.some((level) => !reaches(carried.rule.level, level))) return true;
  return isRefusal(carried) && own.some((each) => !isRefusal(each) && mayMeet(each, carried));
}

/**
 * What passes on, of the rules held on one day. A refusal goes wherever it could meet something that is given, even from a
 * process that was not chosen or from cover for someone else: without it the stand-in would get more than the absent person has.
 */
function passing(held: readonly HeldRule[], { processes, highest }: Cover): HeldRule[] {
  const given = held
    .filter((each) => !isRefusal(each) && !isCover(each.permission))
    .filter(({ permission }) => processes.length === 0 || processes.includes(permission.process))
    .map((each) => (reaches(highest, each.rule.level) ? each : { ...each, rule: { ...each.rule, level: highest } }));
  const refusals = held.filter(isRefusal).flatMap((refusal) => {
    const met = given.filter((each) => mayMeet(each, refusal));
    const types = refusal.types.filter((type) => met.some((each) => each.types.includes(type)));
    return types.length ? [{ ...refusal, types }] : [];
  });
  return [...given, ...refusals];
}

/** Refusals that come alone are kept to the documents on which something is given, so that they take no more than they must. */
function documentsFor(world: World, source: Permission, rules: readonly HeldRule[]): string[] | undefined {
  const covered = typesWith(world, source).map(({ id }) => id);
  const needed = covered.filter((type) => rules.some(({ types }) => types.includes(type)));
  return rules.every(isRefusal) && needed.length < covered.length ? needed : source.documents;
}

/** What a cover takes over, stretch by stretch, as the absent person's permissions start and end. */
export function carryRules(situation: Situation, cover: Cover): Carried[] {
  const { world } = situation;
  const { absent, standIn, period } = cover;
  const carried = new Map<string, Carried>();
  for (const stretch of stretchesOf(
    period,
    [absent, standIn].flatMap((person) => periodsFor(world, person)),
  )) {
    const passed = passing(heldRules(situation, absent, stretch.from), cover);
    const own = heldRules(situation, standIn, stretch.from);
    for (const source of new Set(passed.map(({ permission }) => permission))) {
      const held = passed.filter(({ permission }) => permission === source).sort((a, b) => a.index - b.index);
      const documents = documentsFor(world, source, held);
      const key = JSON.stringify([keyOf(source), documents, held.map(({ index }) => index)]);
      const each = carried.get(key) ?? {
        source,
        documents,
        rules: held.map(({ rule }) => rule),
        taking: new Set(),
        stretches: [],
      };
      held.forEach((one, index) => {
        const types = typesOf(world, { ...source, documents }, one.rule);
        if (couldTake(world, { ...one, types }, own)) each.taking.add(each.rules[index]!);
      });
      each.stretches.push(stretch);
      carried.set(key, each);
    }
  }
  return [...carried.values()];
}

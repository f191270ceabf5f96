import { everyPartOf, isTest, partsOf, scopesIn } from "@/lib/conditions/parts";
import { resolveExpression } from "@/lib/engine/expression";
import type { Expression, Person, Test, World } from "@/lib/engine/model";
import { isSame } from "@/lib/model/same";
import type { Clause } from "./cells";

export const readsSettings = ({ scopes }: World, when: Expression): boolean =>
  [when, ...[...scopesIn(scopes, when)].map((id) => scopes.get(id)?.when ?? true)]
    .flatMap(everyPartOf)
    .some((part) => isTest(part) && part.setting !== undefined);

function combined(form: "all" | "any", parts: readonly Expression[]): Expression {
  const decisive = form === "any";
  const left = parts
    .flatMap((part) => (typeof part === "object" && form in part ? partsOf(part) : [part]))
    .filter((part) => part !== !decisive);
  if (left.includes(decisive)) return decisive;
  return left.length < 2 ? (left[0] ?? !decisive) : form === "all" ? { all: left } : { any: left };
}

const negated = (part: Expression): Expression => (typeof part === "boolean" ? !part : { not: part });

function settleTest(world: World, test: Test): Expression {
  // Comparing a setting with the person's facts is left for the person.
  if (test.setting === undefined || (test.in !== undefined && !Array.isArray(test.in))) return test;
  return resolveExpression(test, "", { world, day: "", lookup: () => [], person: {} as Person }) === true;
}

/** A scope's label may name a case that the settings rule out, so it is kept only for a scope that lists requirements. */
function settleScope(world: World, id: string): Expression {
  const { when } = world.scopes.get(id)!;
  if (!readsSettings(world, when)) return id;
  const settled = settleSettings(world, when);
  if (typeof settled === "boolean" || typeof when !== "object" || !("all" in when)) return settled;
  return combined("all", [
    id,
    ...when.all.filter((part) => readsSettings(world, part)).map((part) => settleSettings(world, part)),
  ]);
}

/** What is left of a condition under this world's settings. It holds exactly when the condition does. */
export function settleSettings(world: World, when: Expression): Expression {
  if (typeof when === "boolean") return when;
  if (typeof when === "string") return settleScope(world, when);
  if (isTest(when)) return settleTest(world, when);
  const parts = partsOf(when).map((part) => settleSettings(world, part));
  return "not" in when ? negated(parts[0]!) : combined("all" in when ? "all" : "any", parts);
}

/** Without those that can no longer hold, and those that an outright one makes needless. */
export function settleClauses(world: World, clauses: readonly Clause[]): Clause[] {
  const left = clauses
    .map((clause) => ({ ...clause, when: settleSettings(world, clause.when) }))
    .filter(({ when }) => when !== false);
  const outright = (effect: Clause["effect"]): Clause | undefined =>
    left.find((clause) => clause.effect === effect && clause.when === true && clause.alsoRoles.length === 0);
  return left.filter(
    (clause) => (outright(clause.effect) ?? clause) === clause && (clause.effect === "deny" || !outright("deny")),
  );
}

/** Where a cell allows, as one condition. */
export function conditionOf(clauses: readonly Clause[]): Expression {
  const holding = (wanted: Clause["effect"]): Expression =>
    combined(
      "any",
      clauses
        .filter(({ effect }) => effect === wanted)
        .map(({ alsoRoles, when }) => combined("all", [when, ...alsoRoles.map((role) => ({ person: "roles", in: [role] }))])),
    );
  return combined("all", [holding("allow"), negated(holding("deny"))]);
}

const listIn = (form: "all" | "any" | "not", part: Expression): Expression[] | undefined =>
  typeof part === "object" && form in part ? partsOf(part) : undefined;

/** Whether `b` plainly holds wherever `a` does. It goes by their form, so "no" can also mean "not known". */
export function implies(a: Expression, b: Expression): boolean {
  if (a === false || b === true || isSame(a, b)) return true;
  const [notA, notB] = [listIn("not", a), listIn("not", b)];
  if (notA && notB) return implies(notB[0]!, notA[0]!);
  return (
    listIn("all", b)?.every((part) => implies(a, part)) ??
    listIn("any", a)?.every((part) => implies(part, b)) ??
    (listIn("all", a)?.some((part) => implies(part, b)) === true || listIn("any", b)?.some((part) => implies(a, part)) === true)
  );
}

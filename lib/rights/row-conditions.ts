import { everyPartOf, isTest, scopesIn } from "@/lib/conditions/parts";
import type { Asker } from "@/lib/engine/asker";
import { resolveExpression } from "@/lib/engine/expression";
import { holds } from "@/lib/engine/holds";
import { uncapitalize } from "@/lib/engine/labels";
import type { Entity, Expression, PrivilegeRow, Test, World } from "@/lib/engine/model";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { toReader } from "./to-reader";

export const rowsOn = (world: World, type: string): PrivilegeRow[] =>
  [...world.privilegeTables.values()].flatMap((table) => (table.type === type ? table.rows : []));

/** Every test of a condition, with its scopes written out. */
export function testsIn(world: World, expression: Expression = true): Test[] {
  const scopes = [...scopesIn(world.scopes, expression)].map((id) => world.scopes.get(id)?.when ?? true);
  return [expression, ...scopes].flatMap(everyPartOf).filter(isTest);
}

/** A condition as a clause, by the labels of its scopes. */
export function conditionInWords(
  world: World,
  type: string,
  expression: Expression,
  labelInWords = (label: string, negated: boolean): string => `“${label}” ${negated ? "does not hold" : "holds"}`,
): string {
  const scopeInWords = (id: string, negated: boolean): string => labelInWords(world.scopes.get(id)?.label ?? id, negated);
  const nameOf = (of: string, id: string): string | undefined => (of === "role" ? world.roles.get(id)?.name : undefined);
  return expressionInWords(world, expression, { type, scopeInWords, nameOf });
}

/** The same for the person whom it is about. */
export function conditionToReader(world: World, type: string, expression: Expression): string {
  const plainly = (label: string, negated: boolean): string => `${negated ? "not " : ""}${uncapitalize(toReader(label))}`;
  return toReader(conditionInWords(world, type, expression, plainly));
}

/** The parts of a condition that a record fails, each as the narrowest scope that it is in. */
export function unmetParts(asker: Asker, entity: Entity, expression: Expression, scope?: string): Expression[] {
  if (holds(resolveExpression(expression, entity.type, asker), entity, asker.lookup)) return [];
  if (typeof expression === "string") {
    const { when } = asker.world.scopes.get(expression)!;
    return unmetParts(asker, entity, when, expression);
  }
  if (typeof expression !== "object" || !("all" in expression)) return [scope ?? expression];
  return [...new Set(expression.all.flatMap((part) => unmetParts(asker, entity, part, scope)))];
}

import type { Expression, RecordType, Test, World } from "@/lib/engine/model";
import { parsePath } from "@/lib/engine/path";
import { definitionOf } from "@/lib/engine/world";

export const isTest = (expression: Expression): expression is Test =>
  typeof expression === "object" && !("all" in expression || "any" in expression || "not" in expression);

/** The conditions that one combines. */
export function partsOf(expression: Expression): Expression[] {
  if (typeof expression !== "object" || isTest(expression)) return [];
  return "not" in expression ? [expression.not] : "all" in expression ? expression.all : expression.any;
}

/** A condition and everything in it. It does not look into the scopes that it names. */
export const everyPartOf = (expression: Expression): Expression[] => [expression, ...partsOf(expression).flatMap(everyPartOf)];

/** The scopes that a condition depends on, at any depth. */
export function scopesIn(scopes: World["scopes"], expression: Expression, found = new Set<string>()): Set<string> {
  for (const part of everyPartOf(expression)) {
    if (typeof part !== "string" || found.has(part)) continue;
    found.add(part);
    scopesIn(scopes, scopes.get(part)?.when ?? true, found);
  }
  return found;
}

/** The field in which a path ends, and the type that has it. */
export interface PathEnd {
  type: RecordType;
  field: string;
}

export function endOfPath(types: World["types"], start: string, text: string): PathEnd | undefined {
  const path = parsePath(types, start, text);
  return typeof path === "string" ? undefined : { type: types.get(path.hops.at(-1)?.type ?? start)!, field: path.field };
}

/** Where a test reads its values. A setting and the request have no such place. */
export function endOfTest(types: World["types"], type: string | undefined, { field, person }: Test): PathEnd | undefined {
  if (person !== undefined) return endOfPath(types, "user", person);
  return field === undefined || type === undefined ? undefined : endOfPath(types, type, field);
}

/** The type whose ids a field holds, if it holds ids. */
export const idsHeldBy = ({ type, field }: PathEnd): string | undefined =>
  field === "id" && type.stored ? type.id : definitionOf(type, field)?.refers;

import type { Origin } from "./origin";
import type { Path } from "./path";

/** A test holds when some value that its path reaches passes it. A blank therefore fails every test. */
export type ValueTest =
  | { op: "in"; path: Path; values: ReadonlySet<string> }
  | { op: "range"; path: Path; from?: string; to?: string }
  | { op: "present"; path: Path };

/**
 * What every kind of policy turns into, once person, action, type and time are known: a question about one record.
 * `related` asks about the records that a reference names; a name without a record fails it.
 */
export type Condition =
  | boolean
  | ValueTest
  | { op: "all" | "any"; of: readonly Condition[]; guarded?: true }
  | { op: "not"; of: Condition }
  | { op: "related"; quantifier: "some" | "every"; field: string; type: string; of: Condition }
  | { op: "because"; origin: Origin; of: Condition };

export const all = (of: readonly Condition[]): Condition => (of.length === 1 ? of[0]! : of.length ? { op: "all", of } : true);

export const any = (of: readonly Condition[]): Condition => (of.length === 1 ? of[0]! : of.length ? { op: "any", of } : false);

export const not = (of: Condition): Condition => (typeof of === "boolean" ? !of : { op: "not", of });

/** Both must hold. Where the guard does not, the rest is beside the point, and explanations leave it out. */
export const onlyWhere = (guard: Condition, of: Condition): Condition => ({ op: "all", of: [guard, of], guarded: true });

/** Remembers where a condition came from, for explanations. It changes no answer. */
export const because = (origin: Origin, of: Condition): Condition => ({ op: "because", origin, of });

export const related = (quantifier: "some" | "every", field: string, type: string, of: Condition): Condition => ({
  op: "related",
  quantifier,
  field,
  type,
  of,
});

/** The tests below unite the values of several paths, and spell out what a blank means. */
export const isBlank = (paths: readonly Path[]): Condition => not(any(paths.map((path) => ({ op: "present", path }))));

/** `""` in the list matches a blank. */
export function isAmong(paths: readonly Path[], list: readonly string[]): Condition {
  const values = new Set(list);
  const blank = values.delete("") ? [isBlank(paths)] : [];
  return any([...(values.size ? paths.map((path): Condition => ({ op: "in", path, values })) : []), ...blank]);
}

/** Blank text counts as `""`, so it lies in any range with no start. A blank number lies in none. */
export function isBetween(paths: readonly Path[], from: string | undefined, to: string | undefined): Condition {
  const blank = !from && !paths.some((path) => path.numeric) ? [isBlank(paths)] : [];
  return any([...paths.map((path): Condition => ({ op: "range", path, from: from || undefined, to })), ...blank]);
}

import { DIRECTORY, isDirectoryType } from "@/lib/engine/entity";
import { capitalize, listInWords, uncapitalize } from "@/lib/engine/labels";
import type { Expression, World } from "@/lib/engine/model";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { actionName } from "@/lib/presets/action-words";
import type { CellAddress, Clause } from "./cells";

export interface CellWording {
  world: World;
  type?: string;
  /** Adds the id to any name that two things share, so that cells which differ never read the same. */
  exact?: boolean;
}

export const [YES, NO] = ["Yes", "No"];

/** "Create, update and delete" */
export const actionsInWords = (actions: readonly string[]): string =>
  listInWords(
    actions.map((action, index) => (index ? uncapitalize(actionName(action)) : actionName(action))),
    "and",
    Infinity,
  );

export function roleLabel({ world, exact }: CellWording, id: string | undefined): string {
  if (id === undefined) return "Everyone";
  const name = world.roles.get(id)?.name ?? id;
  const isShared =
    name === "Everyone" || (exact && [...world.roles.values()].some((other) => other.name === name && other.id !== id));
  return isShared ? `${name} (${id})` : name;
}

function scopeName({ world, exact }: CellWording, id: string): string {
  const label = world.scopes.get(id)?.label ?? id;
  const isShared = exact && [...world.scopes.values()].some((other) => (other.label ?? other.id) === label && other.id !== id);
  return isShared || label === YES || label === NO ? `${label} (${id})` : label;
}

function recordName(wording: CellWording, type: string, id: string): string | undefined {
  if (type === "role") return roleLabel(wording, id);
  const name = isDirectoryType(type) ? wording.world[DIRECTORY[type]].get(id)?.name : undefined;
  return name === undefined || name === id ? undefined : `${name} (${id})`;
}

/** A condition with each scope as its label: "Own organization, or created for it". */
export function whenInWords(wording: CellWording, when: Expression): string {
  if (typeof when === "string") return scopeName(wording, when);
  function scopeInWords(id: string, negated: boolean): string {
    const name = uncapitalize(scopeName(wording, id));
    return `${negated ? "not " : ""}${/,| (and|or|not) /.test(` ${name}`) ? `(${name})` : name}`;
  }
  const nameOf = (type: string, id: string): string | undefined => recordName(wording, type, id);
  return capitalize(expressionInWords(wording.world, when, { type: wording.type, short: true, scopeInWords, nameOf }));
}

export function clauseInWords(wording: CellWording, { effect, alsoRoles, when }: Clause): string {
  const roles = alsoRoles.map((role) => roleLabel(wording, role));
  const also = roles.length ? `, if also ${listInWords(roles, "and", Infinity)}` : "";
  if (when === true) return `${effect === "deny" ? "Refused" : YES}${also}`;
  return `${effect === "deny" ? "Refused: " : ""}${whenInWords(wording, when)}${also}`;
}

/** In a fixed order, as that of the rows means nothing. */
export function cellInWords(wording: CellWording, clauses: readonly Clause[]): string {
  const said = (effect: Clause["effect"]): string[] =>
    clauses.flatMap((clause) => (clause.effect === effect ? clauseInWords(wording, clause) : [])).sort();
  const allowed = said("allow").map((words, index) => (index ? uncapitalize(words) : words));
  return [...(allowed.length ? [allowed.join("; or ")] : []), ...said("deny")].join(". ") || NO;
}

/** "Organization admin, update" */
export const addressInWords = (wording: CellWording, { role, action }: CellAddress): string =>
  `${roleLabel(wording, role)}, ${uncapitalize(actionName(action))}`;

import type { Condition } from "@/lib/engine/condition";
import { check } from "@/lib/engine/decide";
import { listInWords, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { Situation } from "@/lib/engine/model";
import { plan, planByPolicy } from "@/lib/engine/plan";
import { simplify } from "@/lib/engine/simplify";
import { isActive } from "@/lib/engine/world";
import type { Actor } from "@/lib/model/actor";
import type { Scope } from "@/lib/model/collections";
import { Refusal } from "@/lib/refusal";
import { decide, decideEach } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";
import { inDefinitionCompany, isLockedHere, refuseInOtherCompany } from "./definition-company";
import type { Watched } from "./progress";

/** The store as it is now, and who is asking. */
export interface Reading extends Snapshot, Watched {
  actor: Actor;
}

/**
 * An action on one record; or, without an id, on a type: for screens, such as `console.audit`, the action itself, and for
 * stored records, that the policy allows it on any at all. Which ones is then for the query or the write to say.
 */
export type Right = readonly [action: string, type: string, id?: string];

/** What a use case asks of whoever calls it. */
export type Need = Right | "signed-in" | "operator" | "nothing";

function hasRight(situation: Situation, person: string, [action, type, id]: Right): boolean {
  if (id !== undefined || !situation.world.types.get(type)?.stored)
    return check(situation, { person, action, type, id: id ?? type });
  return simplify(planByPolicy(situation, { person, action, type })) !== false;
}

/** For each right, whether the actor has it. Use it to show only what works; it is no substitute for `needs`. */
export async function mayEach(reading: Reading, rights: readonly Right[]): Promise<boolean[]> {
  const { kind, id } = reading.actor;
  if (kind !== "person") return rights.map(() => kind === "operator");
  return decideEach(reading, rights, (situation, right) => !isLockedHere(reading, right) && hasRight(situation, id, right));
}

export const may = async (reading: Reading, right: Right): Promise<boolean> => (await mayEach(reading, [right]))[0]!;

/** The records of a type on which the actor may perform an action, for a query to filter by. */
export async function reachOf(reading: Reading, action: string, type: string): Promise<Condition> {
  const { kind, id } = reading.actor;
  if (kind !== "person") return kind === "operator";
  if (isLockedHere(reading, [action, type])) return false;
  return decide(reading, (situation) => simplify(plan(situation, { person: id, action, type })));
}

export async function demand(reading: Reading, right: Right): Promise<void> {
  if (await may(reading, right)) return;
  if (isLockedHere(reading, right) && (await may(inDefinitionCompany(reading), right))) refuseInOtherCompany(reading);
  const [action, typeId, id] = right;
  const type = reading.world.types.get(typeId);
  if (!type) throw new Refusal("not-found", `There is no record type "${typeId}".`);
  const what = uncapitalize(typePlural(type));
  throw new Refusal(
    "forbidden",
    `Your roles and permissions do not let you ${action.replaceAll("-", " ")} ${id && type.stored ? `this one of the ${what}` : what}.`,
  );
}

/** Binds API keys only. */
export function demandScopes(actor: Actor, scopes: readonly Scope[]): void {
  const missing = actor.kind === "key" ? scopes.filter((scope) => !actor.scopes.includes(scope)) : [];
  if (missing.length) throw new Refusal("forbidden", `This key lacks the scope ${listInWords(missing, "and")}.`);
}

/** Refuses whoever is no longer who they were when the request began, before their input is even read. */
export function authenticate({ actor, world, day }: Reading, isPublic: boolean): void {
  const person = actor.kind === "person" ? world.people.get(actor.id) : undefined;
  const isKnown = actor.kind === "person" ? person !== undefined && isActive(person, day) : actor.kind !== "visitor";
  if (!isKnown && !isPublic) throw new Refusal("unauthenticated", "You are not signed in.");
}

/** The one guard. `scopes` admits API keys that have them all; without it, no key gets in. */
export async function authorize(reading: Reading, need: Need, scopes?: readonly Scope[]): Promise<void> {
  const { actor } = reading;
  authenticate(reading, need === "nothing");
  if (need === "nothing" || actor.kind === "operator") return;
  if (actor.kind === "key" && scopes) return demandScopes(actor, scopes);
  if (actor.kind === "key" || need === "operator") throw new Refusal("forbidden", "This cannot be done from here.");
  if (need !== "signed-in") await demand(reading, need);
}

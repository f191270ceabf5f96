import { companyInWords } from "@/lib/companies/company-options";
import type { CollectionName } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import { COLLECTIONS } from "@/lib/model/collections";
import { Refusal } from "@/lib/refusal";
import type { Reading, Right } from "./authorize";

/** The set-up is maintained in the definition company only. Like a key's scopes, this narrows what the policy allows. */

const RECORD_WRITES = ["create", "update", "delete"];

/** The parts of `console.settings` that are set-up. A right names one as its id. Parameters and companies are not. */
const SET_UP_SETTINGS: readonly string[] = ["companySets", "systemAdministration"] satisfies CollectionName[];

export const isSetUp = (collection: CollectionName): boolean =>
  COLLECTIONS[collection].isPolicy || [...SET_UP_SETTINGS, "groups", "roles"].includes(collection);

export function changesSetUp([action, type, id]: Right): boolean {
  if (type === "console.policy") return action !== "read";
  if (type === "console.settings") return action !== "read" && SET_UP_SETTINGS.includes(id ?? "");
  return (type === "group" || type === "role") && RECORD_WRITES.includes(action);
}

/** The company that the actor works in, if that is not the definition company. */
export function otherCompany({ actor, world }: Pick<Reading, "actor" | "world">): string | undefined {
  const { definitionCompany } = settingsOf(world);
  const company = actor.kind === "person" ? actor.company : undefined;
  const isOther = definitionCompany !== undefined && company !== undefined && company !== definitionCompany;
  return isOther && world.companies.has(company) ? company : undefined;
}

export const isLockedHere = (reading: Reading, right: Right): boolean =>
  changesSetUp(right) && otherCompany(reading) !== undefined;

/** For asking what the actor could do after switching back. */
export const inDefinitionCompany = (reading: Reading): Reading =>
  reading.actor.kind === "person" ? { ...reading, actor: { ...reading.actor, company: undefined } } : reading;

export function refuseInOtherCompany(reading: Pick<Reading, "actor" | "world">): void {
  const { world } = reading;
  if (otherCompany(reading) === undefined) return;
  const [here, there] = [otherCompany(reading)!, settingsOf(world).definitionCompany!].map((id) => companyInWords(world, id));
  throw new Refusal("forbidden", `The set-up cannot be changed in company ${here}. Switch to the definition company, ${there}.`, [
    { message: "The company switcher is at the foot of the sidebar." },
  ]);
}

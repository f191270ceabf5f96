import { SHIPPED } from "@/lib/presets/shipped";
import type { Bundle, Facts, Lists, Scene } from "./written";

/** The reference model's memory: a whole copy of everything for each instant at which something was written. */

const FACTS = [
  ...(["processes", "types", "companies", "companySets", "organizations", "roles"] as const),
  ...(["people", "groups", "records", "systemAdministration", "grants"] as const),
];
const POLICY = ["permissions", "authorizations", "scopes", "privilegeTables", "lifecycles", "masks", "accessRules"] as const;

const nothing = (): Facts => ({ ...Object.fromEntries([...FACTS, ...POLICY].map((list) => [list, []])), settings: {} }) as never;

function identity(list: keyof Lists, entry: object): string {
  const { type, id, person, group, on, name, version = 1 } = entry as Record<string, unknown>;
  if (list === "accessRules") return JSON.stringify([on, name]);
  return JSON.stringify(
    list === "authorizations" || list === "masks" ? [person, group, version] : [list === "records" && type, id, version],
  );
}

function put(facts: Facts, bundle: Bundle, lists: readonly (keyof Lists)[], keep = true): void {
  for (const list of lists) {
    const entries = bundle[list] ?? [];
    const replaced = entries.map((entry) => identity(list, entry));
    const others = facts[list].filter((other) => !replaced.includes(identity(list, other)));
    Object.assign(facts, { [list]: keep ? [...others, ...entries] : others });
  }
}

function remove(facts: Facts, type: string, id: string): void {
  facts.records = facts.records.filter((record) => record.type !== type || record.id !== id);
  facts.grants = facts.grants.filter((grant) => {
    const named = { grant: [grant.id], [grant.type]: [grant.record], user: [grant.grantor, grant.grantee.person] };
    return !named[type]?.includes(id);
  });
  if (type === "group") facts.groups = facts.groups.filter((group) => group.id !== id);
  if (type === "systemAdministration") facts.systemAdministration = facts.systemAdministration.filter((line) => line.id !== id);
  if (type !== "user") return;
  facts.people = facts.people.filter((person) => person.id !== id);
  facts.groups = facts.groups.map((group) => ({ ...group, members: group.members.filter((member) => member !== id) }));
}

const calendarOf = (timeZone = "UTC"): Intl.DateTimeFormat => new Intl.DateTimeFormat("en-CA", { timeZone });

export const dayIn = (timeZone: string | undefined, instant: number): string => calendarOf(timeZone).format(instant);

const QUARTER_HOUR = 900_000;

/** Every time zone's days begin on a quarter of an hour. */
export function endOfDay(timeZone: string | undefined, day: string): number {
  let next = Date.parse(day);
  const calendar = calendarOf(timeZone);
  while (calendar.format(next) <= day) next += QUARTER_HOUR;
  return next - 1;
}

export class Ledger {
  facts = nothing();
  pending = nothing();
  private readonly copies: { instant: number; facts: Facts }[] = [];

  constructor(public now: number) {
    const shipped = Object.entries(SHIPPED).map(([list, entries]) => [list, [...entries.values()]]);
    this.write({ ...Object.fromEntries(shipped), settings: {} }, true);
  }

  write(bundle: Bundle, apply: boolean): void {
    this.facts = { ...this.facts, settings: { ...this.facts.settings, ...bundle.settings } };
    put(this.facts, bundle, FACTS);
    for (const { type, id } of bundle.remove ?? []) remove(this.facts, type, id);
    put(this.pending, bundle, POLICY, !apply);
    if (apply) put(this.facts, bundle, POLICY);
    this.copies.push({ instant: this.now, facts: this.facts });
  }

  applyAll(): void {
    this.write({ ...this.pending }, true);
  }

  discardAll(): void {
    this.pending = nothing();
  }

  /** What a question with this `at` is answered from. */
  sceneAt(at: string | undefined): Scene {
    const zone = this.facts.settings.timeZone;
    const isNow = at === undefined || at === dayIn(zone, this.now);
    const instant = isNow ? this.now : at.includes("T") ? Date.parse(at) : endOfDay(zone, at);
    const facts = this.copies.findLast((copy) => copy.instant <= instant)?.facts ?? nothing();
    return { ...facts, day: dayIn(facts.settings.timeZone, instant) };
  }
}

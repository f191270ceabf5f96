import { decidingType } from "@/lib/audit/deciding-fields";
import type { Authorization, CollectionName, Entries, Group, Permission, RecordType, World } from "@/lib/engine/model";
import { coversType } from "@/lib/engine/permissions/rules";
import { authorizationVersions, permissionVersions, versionInEffect } from "@/lib/engine/permissions/versions";
import { differingKeys } from "@/lib/model/same";
import type { RecordChange } from "@/lib/store/find-changes";
import type { Concerns } from "./concerns";
import type { DecidingReads } from "./deciding-reads";
import { entryCause, linesMoved } from "./entry-words";
import type { Cause } from "./event";
import type { Plans } from "./plans";
import { recordCause } from "./record-words";
import type { EntryChange, Turn } from "./replay";

interface Asked {
  person: string;
  type: string;
  /** The creation or deletion that is all there is to say. */
  existence?: RecordChange;
  records?: readonly RecordChange[];
  /** The person's rules stayed as they were, so only records can be the cause. */
  samePlans?: boolean;
}

const GOVERNS: Partial<Record<CollectionName, RecordType["governedBy"][]>> = {
  ...Object.fromEntries(
    ["processes", "companies", "companySets", "roles", "systemAdministration", "permissions", "authorizations"].map((name) => [
      name,
      ["permissions"],
    ]),
  ),
  ...Object.fromEntries(["lifecycles", "masks", "accessRules", "grants"].map((name) => [name, ["lifecycle"]])),
  privilegeTables: ["privileges"],
  scopes: ["privileges", "lifecycle"],
  groups: ["permissions", "lifecycle"],
};

function covers(world: World, id: string, type: RecordType): boolean {
  const deciding = decidingType(world, type);
  return permissionVersions(world, id).some((permission) => coversType(world, permission, deciding));
}

/** Whether a change of the right kind also names this very type. One Apply can hold many changes for the same person. */
function namesType(turn: Turn, change: EntryChange, type: RecordType): boolean {
  const [entry, sides] = [(change.after ?? change.before)!, [turn.before, turn.after]];
  const coveredBy = (ids: readonly string[]): boolean => sides.some(({ world }) => ids.some((id) => covers(world, id, type)));
  switch (change.collection) {
    case "permissions":
      return (entry as Permission).status === "active" && coveredBy([(entry as Permission).id]);
    case "authorizations":
      return (
        (entry as Authorization).status === "active" && coveredBy(Object.values(linesMoved(turn, entry as Authorization)).flat())
      );
    case "groups": {
      const held = sides.flatMap(
        ({ world, day }) => versionInEffect(authorizationVersions(world, { group: (entry as Group).id }), day) ?? [],
      );
      return type.governedBy !== "permissions" || coveredBy(held.flatMap(({ permissions }) => permissions.map(({ id }) => id)));
    }
    case "people":
      return (
        !change.before ||
        !change.after ||
        change.before === change.after ||
        differingKeys(change.before, change.after).some((key) => !["name", "email", "phone"].includes(key))
      );
    case "privilegeTables":
      return [change.before, change.after].some((table) => (table as Entries["privilegeTables"] | undefined)?.type === type.id);
    default:
      return true;
  }
}

const MOST_CAUSES = 8;

/** Puts into words which of a turn's changes bear on one person's access to one type. */
export function causesAt(turn: Turn, concerns: Concerns, reads: DecidingReads, plans: Plans): (asked: Asked) => Promise<Cause[]> {
  const [named, worded] = [new Map<EntryChange, Map<string, boolean>>(), new Map<string, Promise<Cause>>()];
  function names(change: EntryChange, type: RecordType): boolean {
    const known = named.get(change) ?? new Map<string, boolean>();
    if (!known.has(type.id)) named.set(change, known.set(type.id, namesType(turn, change, type)));
    return known.get(type.id)!;
  }
  function inWords(change: RecordChange, withValues: boolean): Promise<Cause> {
    const key = JSON.stringify([change.type, change.verb, change.fields, change.ids.length, change.ids[0], withValues]);
    if (!worded.has(key)) worded.set(key, recordCause(turn, change, withValues));
    return worded.get(key)!;
  }

  return async ({ person, type: typeId, existence, records = [], samePlans }) => {
    if (existence) return [await inWords(existence, false)];
    const type = (turn.after.world.types.get(typeId) ?? turn.before.world.types.get(typeId))!;
    const ofKind = [...(concerns.byPerson.get(person) ?? []), ...concerns.everyone].filter(
      ({ collection }) => !samePlans && (GOVERNS[collection]?.includes(type.governedBy) ?? true),
    );
    const causes: Cause[] = [];
    for (const change of records.filter(({ verb }) => verb === "changed")) {
      const [fields, ids] = [reads.among(change), plans.readFor(person, change)];
      if (fields.length) causes.push(await inWords({ ...change, fields }, true));
      else if (ids.length) causes.push(await inWords({ ...change, ids }, false));
    }
    const naming = ofKind.filter((change) => names(change, type));
    const entries = naming.length + causes.length > 0 ? naming : ofKind;
    const all = [...entries.slice(0, MOST_CAUSES).map((change) => entryCause(turn, change, person)), ...causes];
    const more = entries.length - MOST_CAUSES;
    return [
      ...new Map(all.map((cause) => [cause.text, cause])).values(),
      ...(more > 0 ? [{ text: `And ${more} more changes` }] : []),
    ];
  };
}

import type { Asker } from "../asker";
import { all, any, because, onlyWhere, type Condition } from "../condition";
import { resolveExpression } from "../expression";
import type { Person, RecordType, World } from "../model";
import type { Origin } from "../origin";
import { groupsOf } from "../world";
import type { Access } from "./accesses";
import type { AccessEntry, Who } from "./model";

/** Whether a person is meant, whichever the object. Who the owner is depends on the object. */
export function isMeant(world: World, person: Person, who: Exclude<Who, "owner">): boolean {
  if (who === "public") return person.employee;
  if (who.person !== undefined) return who.person === person.id;
  if (who.role !== undefined) return person.roles.includes(who.role);
  return groupsOf(world, person.id).some(({ id }) => id === who.group);
}

export const lists = ({ accesses }: AccessEntry, access: Access): boolean => accesses === "all" || accesses.includes(access);

/** An entry, with the records that it is about. */
export interface PlacedEntry {
  entry: AccessEntry;
  origin: Origin;
  where: Condition;
}

/** Several types can share a lifecycle. On one that lacks a field of its filter, an entry gives nothing, and a revoke entry applies. */
function filterOf({ when = true, revoke = false }: AccessEntry, type: RecordType, asker: Asker): Condition {
  try {
    return resolveExpression(when, type.id, asker);
  } catch (thrown) {
    if (thrown instanceof Error) return revoke;
    throw thrown;
  }
}

function matching(asker: Asker, type: RecordType, entries: readonly PlacedEntry[], isOwner: Condition): Condition {
  const applies = ({ entry, origin, where }: PlacedEntry): Condition =>
    onlyWhere(where, because(origin, filterOf(entry, type, asker)));
  const direct = entries.filter(({ entry: { who } }) => who !== "owner" && isMeant(asker.world, asker.person, who));
  const ofOwners = entries.filter(({ entry }) => entry.who === "owner");
  if (ofOwners.length === 0) return any(direct.map(applies));
  // Ownership is tested once for all entries, as it may have to follow references.
  const asOwner = onlyWhere(any(ofOwners.map(({ where }) => where)), all([any(ofOwners.map(applies)), isOwner]));
  return any([...direct.map(applies), asOwner]);
}

/** The records on which some of these entries give to the person, and those on which some revoke. */
export function weigh(
  asker: Asker,
  type: RecordType,
  entries: readonly PlacedEntry[],
  isOwner: Condition,
): { given: Condition; revoked: Condition } {
  const among = (revoking: boolean): Condition =>
    matching(
      asker,
      type,
      entries.filter(({ entry }) => (entry.revoke ?? false) === revoking),
      isOwner,
    );
  return { given: among(false), revoked: among(true) };
}

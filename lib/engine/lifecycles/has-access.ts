import { forbiddenBy, type Asker } from "../asker";
import { cached, indexBy } from "../cached";
import { all, any, because, not, onlyWhere, type Condition } from "../condition";
import type { RecordType, World } from "../model";
import { groupsOf, isActive } from "../world";
import type { Access } from "./accesses";
import { lists, weigh, type PlacedEntry } from "./entries";
import { is, isAnyOf, isIn, isOwnedBy } from "./fields";
import { maskKey, type Grant, type Lifecycle, type LifecycleState, type Party } from "./model";

const entriesIn = (lifecycle: Lifecycle, state: LifecycleState, access: Access, where: Condition): PlacedEntry[] =>
  state.entries.flatMap((entry, index) =>
    lists(entry, access) ? [{ entry, where, origin: { kind: "entry", access, lifecycle, state, entry: index } }] : [],
  );

const knownEntries = cached<World["lifecycles"], Map<Access, PlacedEntry[]>>(() => new Map());

/** The entries of all states that list an access. */
function entriesFor({ lifecycles }: World, access: Access): PlacedEntry[] {
  const entries =
    knownEntries(lifecycles).get(access) ??
    [...lifecycles.values()].flatMap((lifecycle) =>
      lifecycle.states.flatMap((state) => entriesIn(lifecycle, state, access, isIn(lifecycle, state))),
    );
  knownEntries(lifecycles).set(access, entries);
  return entries;
}

function withinMask({ world, person }: Asker, access: Access): Condition {
  const mask = world.masks.get(maskKey(person.id));
  return access === "show" || !mask || mask.accesses.includes(access) || forbiddenBy({ kind: "mask", access, person: person.id });
}

/** The objects on which a person has an access by entry and mask: what they can pass on. */
export function hasByEntry(asker: Asker, type: RecordType, access: Access): Condition {
  const { given, revoked } = weigh(asker, type, entriesFor(asker.world, access), isOwnedBy(asker.person.id, type));
  return all([not(revoked), withinMask(asker, access), given]);
}

/** Whoever creates an object is its owner, in its first state. */
export function hasOnCreation(asker: Asker, type: RecordType): Condition {
  const entries = [...asker.world.lifecycles.values()].flatMap((lifecycle) =>
    entriesIn(lifecycle, lifecycle.states[0]!, "create", is("lifecycle", lifecycle.id)),
  );
  const { given, revoked } = weigh(asker, type, entries, true);
  return because({ kind: "access", access: "create" }, all([not(revoked), withinMask(asker, "create"), given]));
}

const partyKey = ({ person, group, role }: Party): string =>
  person !== undefined ? `person:${person}` : group !== undefined ? `group:${group}` : `role:${role}`;

const grantsByGrantee = cached((grants: World["grants"]) => indexBy(grants.values(), ({ grantee }) => [partyKey(grantee)]));

function grantsTo({ world, person }: Asker): Grant[] {
  if (world.grants.size === 0) return [];
  const groups = groupsOf(world, person.id).map(({ id }) => ({ group: id }));
  const parties: Party[] = [{ person: person.id }, ...groups, ...person.roles.map((role) => ({ role }))];
  return parties.flatMap((party) => grantsByGrantee(world.grants).get(partyKey(party)) ?? []);
}

/** One condition for each grantor. A grant is worth what its grantor has at the time of asking. */
function hasByGrant(asker: Asker, type: RecordType, access: Access): Condition[] {
  if (access === "grant") return [];
  const grants = grantsTo(asker).filter((grant) => grant.type === type.id && grant.accesses.includes(access));
  return [...indexBy(grants, ({ grantor }) => [grantor])].map(([grantor, some]) => {
    const person = asker.world.people.get(grantor);
    const isBacked =
      person !== undefined &&
      isActive(person, asker.day) &&
      all([hasByEntry({ ...asker, person }, type, access), hasByEntry({ ...asker, person }, type, "grant")]);
    const isGranted = isAnyOf(
      "id",
      some.map(({ record }) => record),
    );
    return onlyWhere(isGranted, because({ kind: "grant", access, grantor }, isBacked));
  });
}

/** The objects on which a person has an access, by entry or by grant. */
export function hasAccess(asker: Asker, type: RecordType, access: Access): Condition {
  const { given, revoked } = weigh(asker, type, entriesFor(asker.world, access), isOwnedBy(asker.person.id, type));
  const ways = [all([withinMask(asker, access), given]), ...hasByGrant(asker, type, access)];
  return because({ kind: "access", access }, all([not(revoked), any(ways)]));
}

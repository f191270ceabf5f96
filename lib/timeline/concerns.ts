import { cached, indexBy } from "@/lib/engine/cached";
import type { Party } from "@/lib/engine/lifecycles/model";
import type { CollectionName, Entries, World } from "@/lib/engine/model";
import type { Entry } from "@/lib/model/collections";
import type { EntryChange, Turn } from "./replay";

/** Whose plans a turn's entries can change. It may name too many but never too few: the property tests hold it to that. */
export interface Concerns {
  everyone: EntryChange[];
  byPerson: Map<string, EntryChange[]>;
}

const byPermission = cached((authorizations: World["authorizations"]) =>
  indexBy(authorizations.values(), ({ permissions }) => permissions.map(({ id }) => id)),
);

const byGrantor = cached((grants: World["grants"]) => indexBy(grants.values(), ({ grantor }) => [grantor]));

const byRole = cached((people: World["people"]) => indexBy(people.values(), ({ roles }) => roles));

function peopleIn(world: World, { person, group, role }: Party): readonly string[] {
  if (person !== undefined) return [person];
  if (group !== undefined) return world.groups.get(group)?.members ?? [];
  return (byRole(world.people).get(role!) ?? []).map(({ id }) => id);
}

type Parties<Name extends CollectionName> = (entry: Entries[Name], world: World, other?: Entries[Name]) => readonly Party[];

/** A collection that is not here concerns everyone. What a path reads of an entry is followed apart, as a record. */
const PARTIES: { [Name in CollectionName]?: Parties<Name> } = {
  organizations: () => [],
  people: ({ id }) => [{ person: id }],
  roles: ({ id }) => [{ role: id }],
  groups({ members }, _world, other) {
    const staying = new Set(other?.members);
    return members.flatMap((person) => (staying.has(person) ? [] : { person }));
  },
  systemAdministration: ({ person }) => [{ person }],
  masks: ({ person }) => [{ person }],
  grants: ({ grantee }) => [grantee],
  authorizations: (authorization) => [authorization],
  permissions: ({ id }, world) => byPermission(world.authorizations).get(id) ?? [],
};

/** A grant is worth what its grantor has, so these reach the grantees too. */
const OF_GRANTORS: readonly CollectionName[] = ["people", "groups", "masks"];

export function concernsOf({ before: old, after: next, entries }: Turn): Concerns {
  const worlds = [...new Set([old.world, next.world])];
  const peopleOf = (parties: readonly Party[]): string[] =>
    parties.flatMap((party) => worlds.flatMap((world) => peopleIn(world, party)));

  function concerned({ collection, before, after }: EntryChange): string[] {
    const partiesOf = PARTIES[collection] as (entry: Entry, world: World, other?: Entry) => readonly Party[];
    const people = peopleOf([
      ...(before ? partiesOf(before, old.world, after) : []),
      ...(after ? partiesOf(after, next.world, before) : []),
    ]);
    const grants = OF_GRANTORS.includes(collection) ? people.flatMap((id) => byGrantor(next.world.grants).get(id) ?? []) : [];
    return [...new Set([...people, ...peopleOf(grants.map(({ grantee }) => grantee))])];
  }
  return {
    everyone: entries.filter(({ collection }) => !PARTIES[collection]),
    byPerson: indexBy(
      entries.filter(({ collection }) => PARTIES[collection]),
      concerned,
    ),
  };
}

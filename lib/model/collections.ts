import { ruleKey } from "@/lib/engine/lifecycles/model";
import type { CollectionName, Entries, Holder, World } from "@/lib/engine/model";
import { holderKey } from "@/lib/engine/permissions/versions";

export const SCOPES = ["decide", "audit", "records", "directory", "policy"] as const;
export type Scope = (typeof SCOPES)[number];

export interface Collection {
  /** What one entry is called in a sentence. */
  noun: string;
  plural: string;
  /** What a bundle's `remove` calls it. */
  removedAs: string;
  /** The scope that an API key needs to write it. */
  scope: Scope;
  /** Policy waits for Apply. A fact counts at once. */
  isPolicy: boolean;
}

const facts = (noun: string, plural: string, removedAs: string, scope: Scope): Collection => ({
  noun,
  plural,
  removedAs,
  scope,
  isPolicy: false,
});
const policy = (noun: string, removedAs = noun): Collection => ({
  noun,
  plural: `${noun}s`,
  removedAs,
  scope: "policy",
  isPolicy: true,
});

export const COLLECTIONS: Record<CollectionName, Collection> = {
  settings: facts("settings", "settings", "settings", "policy"),
  processes: facts("process", "processes", "process", "policy"),
  types: facts("record type", "record types", "type", "policy"),
  companies: facts("company", "companies", "company", "directory"),
  companySets: facts("company set", "company sets", "companySet", "directory"),
  organizations: facts("organization", "organizations", "organization", "directory"),
  roles: facts("role", "roles", "role", "directory"),
  people: facts("person", "people", "user", "directory"),
  groups: facts("group", "groups", "group", "directory"),
  systemAdministration: facts("System Administration line", "System Administration lines", "systemAdministration", "policy"),
  permissions: policy("permission"),
  authorizations: policy("authorization"),
  scopes: policy("scope"),
  privilegeTables: policy("privilege table", "privilegeTable"),
  lifecycles: policy("lifecycle"),
  masks: policy("mask"),
  accessRules: policy("access rule", "accessRule"),
  grants: facts("grant", "grants", "grant", "records"),
  dutyRules: facts("duty rule", "duty rules", "dutyRule", "policy"),
  dutyExceptions: facts("duty exception", "duty exceptions", "dutyException", "policy"),
};

export const COLLECTION_NAMES = Object.keys(COLLECTIONS) as CollectionName[];

export type Entry = Entries[CollectionName];

/** What tells one entry from the others of its collection. */
export type Identity = Holder & { id?: string; version?: number; on?: string; name?: string };

/** What all versions of an entry share: its id, the holder of an authorization or a mask, or what an access rule is on. */
export const subjectOf = (identity: Identity): string =>
  identity.id ?? (identity.on === undefined ? holderKey(identity) : ruleKey(identity.on, identity.name!));

/** An entry's key in its map of the world. */
export const keyOf = (identity: Identity): string =>
  identity.version === undefined ? subjectOf(identity) : `${subjectOf(identity)}@${identity.version}`;

export const entriesOf = (world: World, collection: CollectionName): ReadonlyMap<string, Entry> => world[collection];

export const EMPTY_WORLD = Object.fromEntries(COLLECTION_NAMES.map((name) => [name, new Map()])) as unknown as World;

/** Puts an entry under a key; without an entry, removes the key. */
export interface Put {
  collection: CollectionName;
  key: string;
  entry?: Entry;
}

/** Untouched collections keep their identity, and so everything that was computed from them. */
export function withPuts(world: World, puts: Iterable<Put>): World {
  const changed: Partial<Record<CollectionName, Map<string, Entry>>> = {};
  for (const { collection, key, entry } of puts) {
    const entries = (changed[collection] ??= new Map(entriesOf(world, collection)));
    if (entry) entries.set(key, entry);
    else entries.delete(key);
  }
  return Object.keys(changed).length ? ({ ...world, ...changed } as World) : world;
}

/** "permission BUYER version 2", "authorization of group buyers version 1" */
export function entryInWords(collection: CollectionName, identity: Identity): string {
  if (collection === "settings") return "the settings";
  if (collection === "accessRules") return `access rule on the ${identity.on} ${identity.name}`;
  const which = identity.id ?? (identity.person === undefined ? `of group ${identity.group}` : `of ${identity.person}`);
  return `${COLLECTIONS[collection].noun} ${which}${identity.version === undefined ? "" : ` version ${identity.version}`}`;
}

import { SIGNING_ACTIONS, type AccessEntry, type Who } from "@/lib/engine/lifecycles/model";
import type { CollectionName, Entries, World } from "@/lib/engine/model";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { entriesOf, type Entry } from "@/lib/model/collections";
import type { Path } from "./edits";

/** One entry's mention of another. References between records, the directory included, are described by their types instead. */
export interface Reference {
  collection: CollectionName;
  id: string;
  path: Path;
}

const one = (collection: CollectionName, id: string | undefined, ...path: Path): Reference[] =>
  id === undefined ? [] : [{ collection, id, path }];

const each = (collection: CollectionName, ids: readonly string[] = [], ...path: Path): Reference[] =>
  ids.map((id) => ({ collection, id, path }));

const party = (who: Who, ...path: Path): Reference[] =>
  typeof who === "string"
    ? []
    : [...one("people", who.person, ...path), ...one("groups", who.group, ...path), ...one("roles", who.role, ...path)];

const inEntries = (entries: readonly AccessEntry[], ...path: Path): Reference[] =>
  entries.flatMap(({ who }, index) => party(who, ...path, "entries", index, "who"));

const REFERENCES: { [Name in CollectionName]?: (entry: Entries[Name]) => Reference[] } = {
  settings: ({ definitionCompany, processes }) => [
    ...one("companies", definitionCompany, "definitionCompany"),
    ...each("processes", Object.keys(processes), "processes"),
  ],
  processes: ({ documents }) => each("types", documents, "documents"),
  types: ({ process, fields }) => [
    ...one("processes", process, "process"),
    ...Object.entries(fields).flatMap(([field, { refers }]) => one("types", refers, "fields", field, "refers")),
  ],
  companySets: ({ companies }) => each("companies", companies, "companies"),
  roles: ({ screens }) => each("types", Object.keys(screens), "screens"),
  systemAdministration: ({ person }) => one("people", person, "person"),
  permissions: ({ process, documents, companies = [] }) => [
    ...one("processes", process, "process"),
    ...each("types", documents, "documents"),
    ...(Array.isArray(companies) ? each("companies", companies, "companies") : []),
    ...("set" in companies ? one("companySets", companies.set, "companies", "set") : []),
  ],
  authorizations: ({ person, group, permissions }) => [
    ...one("people", person, "person"),
    ...one("groups", group, "group"),
    ...permissions.flatMap(({ id }, index) => one("permissions", id, "permissions", index, "id")),
  ],
  privilegeTables: ({ type, rows }) => [
    ...one("types", type, "type"),
    ...rows.flatMap((row, index) => [
      ...each("roles", row.roles, "rows", index, "roles"),
      ...each("roles", row.alsoRoles, "rows", index, "alsoRoles"),
    ]),
  ],
  lifecycles: ({ states }) =>
    states.flatMap(({ entries, signatures }, state) => [
      ...inEntries(entries, "states", state),
      ...signatures.flatMap((signature, index) =>
        SIGNING_ACTIONS.flatMap((action) =>
          signature[action].flatMap((who) => party(who, "states", state, "signatures", index, action)),
        ),
      ),
    ]),
  masks: ({ person }) => one("people", person, "person"),
  accessRules: ({ entries }) => inEntries(entries),
  grants: ({ type, grantor, grantee }) => [
    ...one("types", type, "type"),
    ...one("people", grantor, "grantor"),
    ...party(grantee, "grantee"),
  ],
  dutyRules: ({ first, second }) => [
    ...one("types", first.type, "first", "type"),
    ...one("types", second.type, "second", "type"),
  ],
  dutyExceptions: ({ rule, person, approver }) => [
    ...one("dutyRules", rule, "rule"),
    ...one("people", person, "person"),
    ...one("people", approver, "approver"),
  ],
};

export const referencesOf = (collection: CollectionName, entry: Entry): Reference[] =>
  (REFERENCES[collection] as ((entry: Entry) => Reference[]) | undefined)?.(entry) ?? [];

export const exists = (world: World, { collection, id }: Omit<Reference, "path">): boolean =>
  collection === "permissions" ? permissionVersions(world, id).length > 0 : entriesOf(world, collection).has(id);

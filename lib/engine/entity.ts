import { cached } from "./cached";
import type { Entity, Fields, Group, Organization, Person, Role, World } from "./model";
import { entryOf, toValues } from "./text";

/** The record types whose records are entries of the directory. */
export const DIRECTORY = { user: "people", group: "groups", organization: "organizations", role: "roles" } as const;
export type DirectoryType = keyof typeof DIRECTORY;
export type DirectoryEntry = Person | Group | Organization | Role;

export const isDirectoryType = (type: string): type is DirectoryType => Object.hasOwn(DIRECTORY, type);

const BLANK: readonly string[] = [];

export const valuesOf = (entity: Entity, field: string): readonly string[] => entryOf(entity.fields, field) ?? BLANK;

export const codeOf = (entity: Entity): string => valuesOf(entity, "code")[0] ?? entity.id;

export const nameOf = (entity: Entity): string => valuesOf(entity, "name")[0] ?? entity.id;

/** The company or organization within which a record's code is unique. */
export const scopeOf = (entity: Entity): string => valuesOf(entity, "company")[0] ?? valuesOf(entity, "organization")[0] ?? "";

/** A record from its fields. `id` cannot be overridden; `code` and `name` default to it. */
export function toEntity(type: string, id: string, fields: Fields): Entity {
  const orId = (field: string): readonly string[] => (fields[field]?.length ? fields[field] : [id]);
  return { type, id, fields: { ...fields, id: [id], code: orId("code"), name: orId("name") } };
}

export const withFields = (entity: Entity, fields: Fields): Entity =>
  toEntity(entity.type, entity.id, { ...entity.fields, ...fields });

const fieldsOfEntry = cached((entry: DirectoryEntry): Fields => {
  const { fields, ...own } = entry;
  const all = { ...fields };
  for (const [field, value] of Object.entries(own)) all[field] = toValues(value);
  if ("screens" in entry) all.screens = Object.entries(entry.screens).map(([type, level]) => `${type}=${level}`);
  all.code = [entry.id];
  return all;
});

/** A person, group, organization or role seen as a record. */
export const entityOfEntry = (type: DirectoryType, entry: DirectoryEntry): Entity => ({
  type,
  id: entry.id,
  fields: fieldsOfEntry(entry),
});

export function directoryEntity(world: World, type: DirectoryType, id: string): Entity | undefined {
  const entry = world[DIRECTORY[type]].get(id);
  return entry && entityOfEntry(type, entry);
}

export interface FieldChange {
  field: string;
  added: string[];
  removed: string[];
}

/** The fields whose sets of values differ. */
export function changesBetween(before: Entity, after: Entity): FieldChange[] {
  const onlyIn = (values: readonly string[], others: readonly string[]): string[] => {
    const known = new Set(others);
    return values.filter((value) => !known.has(value));
  };
  return Object.keys({ ...before.fields, ...after.fields }).flatMap((field) => {
    const [old, next] = [valuesOf(before, field), valuesOf(after, field)];
    const [added, removed] = [onlyIn(next, old), onlyIn(old, next)];
    return added.length || removed.length ? [{ field, added, removed }] : [];
  });
}

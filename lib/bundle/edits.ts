import { entityOfEntry, type DirectoryEntry } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import type { Entry, Put } from "@/lib/model/collections";
import { SHIPPED } from "@/lib/presets/shipped";
import type { Problem } from "@/lib/refusal";
import { directoryTypeOf } from "@/lib/store/write-entries";
import type { RecordPut } from "@/lib/store/write-records";

export type Path = NonNullable<Problem["path"]>;

export interface EntryEdit extends Put {
  /** Where in the bundle it was written. */
  path?: Path;
  /** What is stored now; for policy, the pending form if there is one. */
  before?: Entry;
  /** It follows from another edit, and is allowed if that one is. */
  implied?: boolean;
}

export interface RecordEdit extends RecordPut {
  path: Path;
  before?: Entity;
  /** The fields that a merge gives. Any other write stands for all of them. */
  mentioned?: string[];
}

/** What a bundle asks for, as far as it could be read. */
export interface Edits {
  entries: EntryEdit[];
  records: RecordEdit[];
  problems: Problem[];
  /** What could not be read, by `unreadableName`. A reference to one of these is no further problem. */
  unreadable: Set<string>;
}

export const unreadableName = (type: string, id: unknown): string => `${type} ${String(id)}`;

/** The edits of people, groups, organizations and roles, seen as edits of records. */
export const directoryEdits = (entries: readonly EntryEdit[]): RecordEdit[] =>
  entries.flatMap(({ collection, key, entry, before, path = [], implied }) => {
    const type = directoryTypeOf(collection);
    if (!type || implied) return [];
    const asRecord = (each?: Entry): Entity | undefined => each && entityOfEntry(type, each as DirectoryEntry);
    return [{ type, id: key, path, entity: asRecord(entry), before: asRecord(before) }];
  });

/** Whether a directory entry has this field as a key of its own, not among its `fields`, where an organization's profile is. */
export const isOwnKey = (type: string, field: string): boolean =>
  IDENTITY_FIELDS.includes(field) || (type !== "organization" && Object.hasOwn(SHIPPED.types.get(type)?.fields ?? {}, field));

/** Where in the bundle one field of a record or a directory entry was written. */
export function pathOfField({ type, path }: RecordEdit, field: string): Path {
  const isKey = path[0] === "records" ? IDENTITY_FIELDS.includes(field) : isOwnKey(type, field);
  return isKey ? [...path, field] : [...path, "fields", field];
}

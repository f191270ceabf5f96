import type { Bundle } from "@/lib/bundle/bundle";
import { isOwnKey } from "@/lib/bundle/edits";
import { relocating, writeForm } from "@/lib/editing/write-form";
import { DIRECTORY, isDirectoryType } from "@/lib/engine/entity";
import type { Fields, RecordType } from "@/lib/engine/model";
import { definitionOf, IDENTITY_FIELDS } from "@/lib/engine/world";
import type { Change } from "@/lib/guard/use-case";
import type { Problem } from "@/lib/refusal";
import { pathOfValue } from "./read-form";

function bundleOf(type: RecordType, id: string, changes: Fields): Bundle {
  const isKey = (field: string): boolean =>
    isDirectoryType(type.id) ? isOwnKey(type.id, field) : IDENTITY_FIELDS.includes(field);
  const written = Object.entries(changes);
  const keys = written
    .filter(([field]) => isKey(field))
    .map(([field, values]) => {
      const { many, as } = definitionOf(type, field)!;
      return [field, many ? values : as === "boolean" ? values[0] === "true" : (values[0] ?? null)];
    });
  const entry = { ...Object.fromEntries(keys), id, fields: Object.fromEntries(written.filter(([field]) => !isKey(field))) };
  return {
    mode: "merge",
    ...(isDirectoryType(type.id) ? { [DIRECTORY[type.id]]: [entry] } : { records: [{ ...entry, type: type.id }] }),
  };
}

function besideField({ path = [], ...problem }: Problem): Problem {
  const field = path[0] === "fields" ? path[1] : path[0];
  return field === undefined ? problem : { ...problem, path: pathOfValue(field === "id" ? "code" : String(field)) };
}

/** Lays some fields over a record or a directory entry, as the actor's own write. Says whether anything changed. */
export async function writeRecord(change: Change, type: RecordType, id: string, changes: Fields): Promise<boolean> {
  return (await relocating(() => writeForm(change, bundleOf(type, id, changes)), besideField)).changed;
}

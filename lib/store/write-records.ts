import { codeOf, nameOf, scopeOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { withoutBlanks } from "@/lib/model/fields";
import type { Change } from "./commit";
import { deleteRows, upsertRows } from "./rows";
import { execute } from "./statement";
import type { Table } from "./tables";

/** Stores a record; without an entity, deletes it. */
export interface RecordPut {
  type: string;
  id: string;
  entity?: Entity;
}

const RECORDS: Table = { name: "stored_record", columns: ["type", "id", "code", "scope", "name", "fields"] };
const KEY = ["type", "id"];

/** After this many rows the planner's statistics are too far off to wait for autovacuum. */
const LARGE_WRITE = 1_000;

function rowOf(entity: Entity): object {
  const { id, code, name, ...fields } = entity.fields;
  return {
    type: entity.type,
    id: entity.id,
    code: codeOf(entity),
    scope: scopeOf(entity),
    name: nameOf(entity),
    fields: withoutBlanks(fields),
  };
}

/** Writes records, unchecked. */
export async function writeRecords(change: Change, puts: readonly RecordPut[]): Promise<void> {
  await deleteRows(
    change.db,
    RECORDS,
    KEY,
    puts.flatMap(({ type, id, entity }) => (entity ? [] : [{ type, id }])),
  );
  await upsertRows(
    change.db,
    RECORDS,
    KEY,
    puts.flatMap(({ entity }) => (entity ? [rowOf(entity)] : [])),
  );
  for (const { type, id } of puts) change.loaded.get(type)?.delete(id);
  if (puts.length >= LARGE_WRITE) await execute(change.db, () => "ANALYZE (SKIP_LOCKED) stored_record");
}

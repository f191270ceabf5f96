import { codeOf, nameOf, scopeOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import type { Change } from "./commit";
import { deleteRows } from "./rows";
import { batchesOf, execute } from "./statement";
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

function rowOf(entity: Entity): unknown[] {
  const fields: Record<string, readonly string[]> = {};
  for (const field in entity.fields) {
    const values = entity.fields[field]!;
    if (values.length > 0 && !IDENTITY_FIELDS.includes(field)) fields[field] = values;
  }
  return [entity.type, entity.id, codeOf(entity), scopeOf(entity), nameOf(entity), fields];
}

const OR_UPDATE =
  "ON CONFLICT (type, id) DO UPDATE SET (code, scope, name, fields) = (excluded.code, excluded.scope, excluded.name, excluded.fields)";

/** As one jsonb value the rows are parsed once, fields and all, which is as quick as COPY. */
async function insert({ db }: Change, entities: readonly Entity[], onConflict = ""): Promise<void> {
  for (const batch of batchesOf(entities)) {
    await execute(
      db,
      (bind) => `INSERT INTO stored_record (type, id, code, scope, name, fields)
        SELECT given ->> 0, given ->> 1, given ->> 2, given ->> 3, given ->> 4, given -> 5
        FROM jsonb_array_elements(${bind.jsonb(batch.map(rowOf))}) given ${onConflict}`,
    );
  }
}

export const refreshStatistics = ({ db }: Change): Promise<void> =>
  execute(db, () => "ANALYZE (SKIP_LOCKED) stored_record, record_history");

/** Writes records, unchecked. */
export async function writeRecords(change: Change, puts: readonly RecordPut[], { isPart = false } = {}): Promise<void> {
  const [removed, added, others]: [object[], Entity[], Entity[]] = [[], [], []];
  for (const { type, id, entity } of puts) {
    const known = change.loaded.get(type);
    if (!entity) removed.push({ type, id });
    else (known?.get(id) === null ? added : others).push(entity);
    known?.delete(id);
  }
  await deleteRows(change.db, RECORDS, KEY, removed);
  await insert(change, added);
  await insert(change, others, OR_UPDATE);
  if (puts.length >= LARGE_WRITE && !isPart) await refreshStatistics(change);
}

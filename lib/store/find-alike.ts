import { toEntity } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import { RecordSql } from "./condition-to-sql";
import type { Snapshot } from "./snapshot";
import { select } from "./statement";

/** Records that agree in some fields. No condition that reads only those can tell them apart. */
export interface Alike {
  /** One of them, with just those fields. */
  example: Entity;
  count: number;
  /** Only if asked for. */
  ids?: string[];
}

export async function findAlike(snapshot: Snapshot, type: string, fields: readonly string[], withIds = false): Promise<Alike[]> {
  const rows = await select<{ id: string; count: number; ids?: string[]; values: (string | string[] | null)[] }>(
    snapshot.db,
    (bind) => {
      const read = fields.map((field) =>
        IDENTITY_FIELDS.includes(field) ? `record.${field}` : `(record.fields -> ${bind.text(field)})`,
      );
      const columns = fields.map((_field, index) => `field${index}`);
      return `SELECT min(id) AS id, count(*)::integer, ${withIds ? "json_agg(id) AS ids," : ""} to_json(ARRAY[${columns.map((column) => `to_jsonb(${column})`).join()}]::jsonb[]) AS "values"
        FROM (SELECT ${["record.id", ...read].join()} ${new RecordSql(bind, snapshot.revision).recordsOf(type)}) found (${["id", ...columns].join()})
        GROUP BY ${columns.join() || "()"} HAVING count(*) > 0`;
    },
  );
  return rows.map(({ id, count, ids, values }) => ({
    example: toEntity(type, id, Object.fromEntries(fields.map((field, index) => [field, [values[index] ?? []].flat()]))),
    count,
    ids,
  }));
}

import type { Condition } from "@/lib/engine/condition";
import { toEntity } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { simplify } from "@/lib/engine/simplify";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import { RecordSql } from "./condition-to-sql";
import { matching } from "./find-records";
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

export interface AlikeOptions {
  withIds?: boolean;
  /** Only these records. */
  where?: Condition;
  /** For an id, code or name: the records in which it counts. All others agree in it. */
  telling?: ReadonlyMap<string, Condition>;
}

export async function findAlike(
  snapshot: Snapshot,
  type: string,
  fields: readonly string[],
  { withIds = false, where = true, telling }: AlikeOptions = {},
): Promise<Alike[]> {
  const rows = await select<{ id: string; count: number; ids?: string[]; values: (string | string[] | null)[] }>(
    snapshot.db,
    (bind) => {
      const sql = new RecordSql(bind, snapshot);
      const read = fields.map((field) => {
        const value = IDENTITY_FIELDS.includes(field) ? `record.${field}` : `(record.fields -> ${bind.text(field)})`;
        const counts = telling?.get(field);
        if (counts === undefined) return { key: value, example: value };
        return { key: `CASE WHEN ${sql.holds(simplify(counts))} THEN ${value} END`, example: `min(${value})` };
      });
      return `SELECT min(record.id) AS id, count(*)::integer, ${withIds ? "json_agg(record.id) AS ids," : ""}
          to_json(ARRAY[${read.map(({ example }) => `to_jsonb(${example})`).join()}]::jsonb[]) AS "values"
        ${matching(sql, snapshot, { type, where })} GROUP BY ${read.map(({ key }) => key).join() || "()"} HAVING count(*) > 0`;
    },
  );
  return rows.map(({ id, count, ids, values }) => ({
    example: toEntity(type, id, Object.fromEntries(fields.map((field, index) => [field, [values[index] ?? []].flat()]))),
    count,
    ids,
  }));
}

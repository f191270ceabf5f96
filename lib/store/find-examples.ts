import type { Condition } from "@/lib/engine/condition";
import { RecordSql } from "./condition-to-sql";
import { matching } from "./find-records";
import type { Snapshot } from "./snapshot";
import { select } from "./statement";

/** For each condition, the id of some record of the type that meets it, or null. The database stops at the first that does. */
export async function findExamples(
  snapshot: Snapshot,
  type: string,
  conditions: readonly Condition[],
): Promise<(string | null)[]> {
  const [row] = await select<{ ids: (string | null)[] }>(snapshot.db, (bind) => {
    const sql = new RecordSql(bind, snapshot);
    const examples = conditions.map((where) => `(SELECT record.id ${matching(sql, snapshot, { type, where })} LIMIT 1)`);
    return `SELECT to_json(ARRAY[${examples.join()}]::text[]) AS ids`;
  });
  return row!.ids;
}

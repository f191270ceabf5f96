import type { Condition } from "@/lib/engine/condition";
import { simplify } from "@/lib/engine/simplify";
import { RecordSql } from "./condition-to-sql";
import type { Snapshot } from "./snapshot";
import { select } from "./statement";

/** For each condition, whether any record of the type meets it. The database stops at the first that does. */
export async function findMatched(
  { db, revision }: Snapshot,
  type: string,
  conditions: readonly Condition[],
): Promise<boolean[]> {
  const [row] = await select<{ matched: boolean[] }>(db, (bind) => {
    const sql = new RecordSql(bind, revision);
    const tests = conditions.map((condition) => `EXISTS (SELECT ${sql.recordsOf(type)} AND ${sql.holds(simplify(condition))})`);
    return `SELECT to_json(ARRAY[${tests.join()}]::boolean[]) AS matched`;
  });
  return row!.matched;
}

import type { Condition, ValueTest } from "@/lib/engine/condition";
import { readsOf } from "@/lib/engine/reads";
import { simplify } from "@/lib/engine/simplify";
import { replaceTests, SCOPE } from "./by-scope";
import { isIndexed, type RecordSql } from "./condition-to-sql";

const MOST_EXCEPTIONS = 50;

/**
 * Broad access is mostly "these companies, but for a few kinds of record". A record that passes no test but those on its
 * company is counted in an index, unread. Only the others are read, to correct that count. Undefined for any other condition.
 */
export function countByException(sql: RecordSql, type: string, where: Condition): string | undefined {
  if (readsOf([where]).types.size > 0) return undefined;
  const others: ValueTest[] = [];
  const usually = simplify(
    replaceTests(where, type, (test) => {
      if (test.path.field === SCOPE) return test;
      others.push(test);
      return false;
    }),
  );
  if (usually === false || others.length === 0 || others.length > MOST_EXCEPTIONS || !others.every(isIndexed)) return undefined;
  const [records, usual] = [sql.recordsOf(type), sql.holds(usually)];
  const exceptions = [...new Set(others.map((test) => sql.holds(test)))].join(" OR ");
  return `SELECT (${sql.countOf(type, usual)} + (SELECT count(*) FILTER (WHERE ${sql.holds(where)}) - count(*) FILTER (WHERE ${usual})
    ${records} AND (${exceptions})))::integer AS count`;
}

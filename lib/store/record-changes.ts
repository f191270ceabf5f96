import type { Entity } from "@/lib/engine/model";
import { simplify } from "@/lib/engine/simplify";
import { RecordSql } from "./condition-to-sql";
import { entityFromRow, RECORD_COLUMNS, type RecordFilter, type RecordRow } from "./find-records";
import type { Snapshot } from "./snapshot";
import { select } from "./statement";

/** One record, as a revision found it and left it. */
export interface RecordChange {
  revision: number;
  before?: Entity;
  after?: Entity;
}

/** Every change of the versions whose own fields meet a condition, up to a snapshot, oldest first. */
export async function findRecordChanges(snapshot: Snapshot, { type, where }: RecordFilter): Promise<RecordChange[]> {
  const { db, revision } = snapshot;
  const versions = await select<RecordRow & { since: number; until: number }>(
    db,
    (bind) => `SELECT ${RECORD_COLUMNS}, record.since, record.until FROM record_version record
      WHERE record.type = ${bind.text(type)} AND record.since <= ${bind.integer(revision)}
        AND ${new RecordSql(bind, snapshot).holds(simplify(where))}`,
  );
  const changes = new Map<string, RecordChange>();
  function note(at: number, side: "before" | "after", row: RecordRow): void {
    const key = `${at} ${row.id}`;
    changes.set(key, { ...changes.get(key), revision: at, [side]: entityFromRow(row) });
  }
  for (const row of versions) {
    note(row.since, "after", row);
    if (row.until <= revision) note(row.until, "before", row);
  }
  return [...changes.values()].sort((a, b) => a.revision - b.revision);
}

/** The name under which the audit log has each of these revisions, such as `object.promote`. */
export async function findAuditActions({ db }: Snapshot, revisions: readonly number[]): Promise<Map<number, string>> {
  const rows = await select<{ revision: number; action: string }>(
    db,
    (bind) => `SELECT revision, action FROM audit_entry WHERE revision = ANY (${bind.texts(revisions.map(String))}::integer[])`,
  );
  return new Map(rows.map(({ revision, action }) => [revision, action]));
}

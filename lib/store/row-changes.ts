import type { Author } from "@/lib/model/actor";
import type { Snapshot } from "./snapshot";
import { select, type Statement } from "./statement";
import type { StoredRow, Table } from "./tables";

/** Whose history is wanted: rows with this id, rows whose id begins so, or rows that ever had a value in a column. */
export type RowChoice = { id: string } | { idPrefix: string } | { column: string; having: string } | "all";

/** One row, as a revision found it and left it. */
export interface RowChange {
  revision: number;
  before?: StoredRow;
  after?: StoredRow;
}

function chosen(bind: Statement, choice: RowChoice): string {
  if (choice === "all") return "true";
  if ("id" in choice) return `id = ${bind.text(choice.id)}`;
  if ("idPrefix" in choice) return `starts_with(id, ${bind.text(choice.idPrefix)})`;
  return `id IN (SELECT id FROM versions WHERE jsonb_exists(("row" -> ${bind.text(choice.column)})::jsonb, ${bind.text(choice.having)}))`;
}

/** Every change of some rows of the directory or of policy, up to a snapshot, oldest first. */
export async function findRowChanges({ db, revision }: Snapshot, { name }: Table, choice: RowChoice): Promise<RowChange[]> {
  const versions = await select<{ since: number; until: number | null; row: StoredRow }>(
    db,
    (bind) => `WITH versions AS NOT MATERIALIZED (
        SELECT id, since, until, "row" FROM entry_history WHERE "table" = '${name}'
        UNION ALL SELECT id, revision, null, row_to_json(current.*) FROM "${name}" current)
      SELECT since, until, "row" FROM versions WHERE since <= ${bind.integer(revision)} AND ${chosen(bind, choice)} ORDER BY id COLLATE "C"`,
  );
  const changes = new Map<string, RowChange>();
  function note(at: number, side: "before" | "after", row: StoredRow): void {
    const key = JSON.stringify([at, row.id, row.version]);
    changes.set(key, { ...changes.get(key), revision: at, [side]: row });
  }
  for (const { since, until, row } of versions) {
    note(since, "after", row);
    if (until !== null && until <= revision) note(until, "before", row);
  }
  return [...changes.values()].sort((a, b) => a.revision - b.revision);
}

/** When each of these revisions was written, and by whom. */
export async function findAuthors(
  { db }: Snapshot,
  revisions: Iterable<number>,
): Promise<Map<number, { at: Date; author: Author }>> {
  const rows = await select<Author & { revision: number; at: Date }>(
    db,
    (bind) => `SELECT revision, at, "actorKind" AS kind, "actorId" AS id, "actorName" AS name FROM audit_entry
      WHERE revision = ANY (${bind.texts(Array.from(new Set(revisions), String))}::integer[])`,
  );
  return new Map(rows.map(({ revision, at, ...author }) => [revision, { at, author }]));
}

import { isStorable } from "@/lib/model/values";
import type { AuditEntry } from "@/lib/store/audit-log";
import type { Snapshot } from "@/lib/store/snapshot";
import { select, type Statement } from "@/lib/store/statement";
import { TABLES } from "@/lib/store/tables";

/** Every entry is of one of these kinds. */
export const EVENTS = [
  "Change",
  "Import",
  "Apply",
  "Export",
  "Sign-in",
  "Sign-out",
  "Failed sign-in",
  "Refused write",
  "Other",
] as const;

export type FoundEntry = Omit<AuditEntry, "details"> & { event: (typeof EVENTS)[number] };

/** Setting a password through a link also signs its owner in. */
const EVENT = `CASE WHEN action IN ('sign-in', 'password.set', 'set-up') THEN 'Sign-in'
  WHEN action = 'import' THEN 'Import' WHEN action = 'policy.apply' THEN 'Apply' WHEN revision IS NOT NULL THEN 'Change'
  WHEN action = 'export' THEN 'Export' WHEN action = 'sign-out' THEN 'Sign-out'
  WHEN action = 'sign-in.refused' THEN 'Failed sign-in' WHEN action = 'refused' THEN 'Refused write' ELSE 'Other' END`;

const COLUMNS = `number, at, revision, "actorKind", "actorId", "actorName", action, summary, hash, ${EVENT} AS event`;

const WHO = `CASE "actorKind" WHEN 'key' THEN 'API key ' ELSE '' END || "actorName" || ' ' || "actorId"`;

export interface EntryFilter {
  /** Words that the entry has, or the exact id or code of something that it changed. */
  search: string;
  /** Any of these, as part of the actor's name or id. */
  who?: readonly string[];
  events?: readonly string[];
  after?: Date;
  upTo?: Date;
}

const has = (bind: Statement, column: string, text: string): string =>
  isStorable(text) ? `strpos(lower(${column}), lower(${bind.text(text)})) > 0` : "false";

/** An import's summary gives only counts, so the history has to say which revisions changed a thing. */
function revisionsChanging(bind: Statement, { world }: Snapshot, text: string): string {
  const [id, types] = [bind.text(text), bind.texts(world.types.keys())];
  const ids = bind.texts([text, `person:${text}`, `group:${text}`]);
  const tables = Object.values(TABLES).map(({ name }) => name);
  const coded = `SELECT id FROM stored_record WHERE type = ANY (${types}) AND code = ${id}`;
  return [
    ...tables.map((name) => `SELECT revision FROM "${name}" WHERE id = ANY (${ids})`),
    `SELECT unnest(ARRAY[since, until]) FROM entry_history WHERE "table" = ANY (${bind.texts(tables)}) AND id = ANY (${ids})`,
    `SELECT unnest(ARRAY[since, until]) FROM record_version WHERE type = ANY (${types}) AND id = ANY (ARRAY(${coded}) || ${id})`,
  ].join(" UNION ALL ");
}

function matching(bind: Statement, snapshot: Snapshot, { search, who, events, after, upTo }: EntryFilter): string {
  const instant = (date: Date): string => `${bind.text(date.toISOString())}::timestamptz`;
  const words = search.split(/\s+/).filter(Boolean);
  const hasWords = (): string => words.map((word) => has(bind, `summary || ' ' || action || ' ' || ${WHO}`, word)).join(" AND ");
  const conditions = [
    words.length > 0 &&
      (isStorable(search) ? `(${hasWords()} OR revision IN (${revisionsChanging(bind, snapshot, search)}))` : "false"),
    who && `(${who.map((text) => has(bind, WHO, text)).join(" OR ")})`,
    events && `${EVENT} = ANY (${bind.texts(events.filter(isStorable))})`,
    after && `at > ${instant(after)}`,
    upTo && `at <= ${instant(upTo)}`,
  ];
  return `FROM audit_entry WHERE ${conditions.filter(Boolean).join(" AND ") || "true"}`;
}

export async function findEntries(
  snapshot: Snapshot,
  filter: EntryFilter,
  { offset, limit, oldestFirst }: { offset: number; limit: number; oldestFirst: boolean },
): Promise<{ entries: FoundEntry[]; total: number }> {
  const [counted] = await select<{ total: number; last: number | null }>(
    snapshot.db,
    (bind) => `SELECT count(*)::integer AS total, max(number) AS last ${matching(bind, snapshot, filter)}`,
  );
  const { total, last } = counted!;
  const entries = await select<FoundEntry>(
    snapshot.db,
    (bind) => `SELECT ${COLUMNS} ${matching(bind, snapshot, filter)} AND number <= ${bind.integer(last ?? 0)}
      ORDER BY number ${oldestFirst ? "ASC" : "DESC"} OFFSET ${bind.integer(offset)} LIMIT ${bind.integer(limit)}`,
  );
  return { entries, total };
}

export const findEntry = async ({ db }: Snapshot, number: number): Promise<(FoundEntry & AuditEntry) | undefined> =>
  (
    await select<FoundEntry & AuditEntry>(
      db,
      (bind) => `SELECT ${COLUMNS}, details FROM audit_entry WHERE number = ${bind.integer(number)}`,
    )
  )[0];

import { createHash } from "node:crypto";
import type { Author } from "@/lib/model/actor";
import { readHead } from "./snapshot";
import { execute, select, type Database } from "./statement";
import type { Store } from "./store";

export interface AuditEvent {
  actor: Author;
  /** A stable name, such as `person.save`. */
  action: string;
  summary: string;
  /** Never a secret. Before and after need not be given: the history holds them under the revision. */
  details?: object;
}

/** An entry as it is stored. */
export interface AuditEntry {
  number: number;
  at: Date;
  revision: number | null;
  actorKind: Author["kind"];
  actorId: string;
  actorName: string;
  action: string;
  summary: string;
  details: Record<string, unknown>;
  hash: string;
}

/** An entry's number and hash, which stand for the whole log up to it. */
export type LogHead = Pick<AuditEntry, "number" | "hash">;

export const headInWords = ({ number, hash }: LogHead): string => `${number}:${hash}`;

export const readLogHead = async (db: Database): Promise<LogHead | undefined> =>
  (await select<LogHead>(db, () => "SELECT number, hash FROM audit_entry ORDER BY number DESC LIMIT 1"))[0];

export function hashOfEntry(previousHash: string, entry: Omit<AuditEntry, "hash">): string {
  const { number, at, revision, actorKind, actorId, actorName, action, summary, details } = entry;
  return createHash("sha256")
    .update(JSON.stringify([previousHash, number, at, revision, actorKind, actorId, actorName, action, summary, details]))
    .digest("hex");
}

const CHAIN_LOCK = 4_202;

/** Users' text gets here even from refused input, so it is cut short and made storable. */
const storable = (text: string): string => text.slice(0, 1_000).replace(/[\0\p{Surrogate}]/gu, "\uFFFD");

/** Adds to the chain within a transaction, which holds the chain's lock from here to its end. */
export async function appendAuditEntry(
  transaction: Database,
  event: AuditEvent,
  at: Date,
  revision: number | null,
): Promise<void> {
  await execute(transaction, () => `SELECT pg_advisory_xact_lock(${CHAIN_LOCK})`);
  const last = await readLogHead(transaction);
  const entry = {
    number: (last?.number ?? 0) + 1,
    at,
    revision,
    actorKind: event.actor.kind,
    actorId: storable(event.actor.id),
    actorName: storable(event.actor.name),
    action: event.action,
    summary: storable(event.summary),
    details: JSON.parse(
      JSON.stringify(event.details ?? {}, (_key, value) => (typeof value === "string" ? storable(value) : value)),
    ),
  };
  const hash = hashOfEntry(last?.hash ?? "", entry);
  await execute(
    transaction,
    (bind) => `INSERT INTO audit_entry SELECT * FROM json_populate_record(null::audit_entry, ${bind.json({ ...entry, hash })})`,
  );
}

/** Logs something that changed nothing, such as a sign-in, an export or a refused write. */
export function logEvent(store: Store, event: AuditEvent): Promise<void> {
  return store.db.$transaction(
    async (transaction) => appendAuditEntry(transaction, event, (await readHead(store, transaction)).now, null),
    { maxWait: 30_000, timeout: 60_000 },
  );
}

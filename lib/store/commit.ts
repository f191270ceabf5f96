import type { Actor } from "@/lib/model/actor";
import { appendAuditEntry } from "./audit-log";
import { IN_UTC } from "./row-digests";
import { sealRows, type Seal } from "./seal";
import { readHead, snapshotNow, type Snapshot } from "./snapshot";
import { execute, select } from "./statement";
import type { Store } from "./store";

/** A revision being written. It reads like a snapshot, and sees its own writes. */
export interface Change extends Snapshot {
  actor: Actor;
  /** The store as this change found it. */
  before: Snapshot;
}

export interface Done<Result> {
  result: Result;
  /** What the audit log says. Null keeps nothing: no write, no revision and no entry. */
  summary: string | null;
  details?: object;
}

const WRITE_LOCK = 4_201;
const LONGEST_WRITE_MS = 3_600_000;

class Abandoned<Result> {
  constructor(readonly result: Result) {}
}

async function write<Result>(
  store: Store,
  actor: Actor,
  action: string,
  work: (change: Change) => Promise<Done<Result>>,
): Promise<Result> {
  try {
    return await store.db.$transaction(
      async (db) => {
        await execute(db, () => `SELECT pg_advisory_xact_lock(${WRITE_LOCK})`);
        const before = await snapshotNow(store, db);
        const revision = before.revision + 1;
        await execute(db, (bind) => `SELECT set_config('ambit.revision', ${bind.text(String(revision))}, true), ${IN_UTC}`);

        const { result, summary, details } = await work({ ...before, revision, loaded: new Map(), actor, before });
        if (summary === null) throw new Abandoned(result);
        const sealed = await sealRows(db, revision);

        // Stamped last: however long the work took, nobody could see it before now.
        const { now, revision: previous } = await readHead(store, db);
        const [stamped] = await select<Pick<Seal, "entriesRevision">>(
          db,
          (
            bind,
          ) => `INSERT INTO revision (number, at, "entriesRevision") VALUES (${bind.integer(revision)}, ${bind.text(now.toISOString())}::timestamptz,
            coalesce(nullif(current_setting('ambit.entries_revision', true), '')::integer, ${bind.integer(previous.entriesRevision)}))
            RETURNING "entriesRevision"`,
        );
        const seal: Seal = { ...sealed, ...stamped! };
        await appendAuditEntry(db, { actor, action, summary, details: { ...details, seal } }, now, revision);
        return result;
      },
      { maxWait: 30_000, timeout: LONGEST_WRITE_MS, isolationLevel: "ReadCommitted" },
    );
  } catch (error) {
    if (error instanceof Abandoned) return error.result as Result;
    throw error;
  }
}

/** Every write is one transaction through here: it takes the next revision, one writer at a time, and leaves an audit entry that seals it. */
export function commit<Result>(
  store: Store,
  actor: Actor,
  action: string,
  work: (change: Change) => Promise<Done<Result>>,
): Promise<Result> {
  const written = store.lastWrite.then(() => write(store, actor, action, work));
  store.lastWrite = written.catch(() => undefined);
  return written;
}

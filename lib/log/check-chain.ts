import { z } from "zod";
import { paced, type Watched } from "@/lib/guard/progress";
import { hashOfEntry, type AuditEntry, type LogHead } from "@/lib/store/audit-log";
import type { Seal } from "@/lib/store/seal";
import { select, type Database } from "@/lib/store/statement";
import type { Fault } from "./fault";

const BATCH = 2_000;

const digests = { wrote: z.string().optional(), ended: z.string().optional() };
const names = z.array(z.string());

/** An entry that was tampered with can hold anything. */
const sealSchema: z.ZodType<Seal> = z.object({
  layout: z.string(),
  found: z.record(z.string(), z.object({ columns: names, kept: names, ...digests })).optional(),
  rows: z.record(z.string(), z.object(digests)),
  entriesRevision: z.int(),
});

/** What the log says of one revision. An entry from before seals were written has none. */
export interface Logged {
  entry: number;
  at: number;
  seal?: Seal;
}

export interface Chain {
  entries: number;
  head?: LogHead;
  /** By revision, in the log's order. */
  revisions: Map<number, Logged>;
  faults: Fault[];
}

function faultBetween(previous: LogHead | undefined, entry: AuditEntry): Fault | undefined {
  const [expected, { number }] = [Math.max(previous?.number ?? 0, 0) + 1, entry];
  if (number > expected) {
    const which = number === expected + 1 ? `Entry ${expected} was` : `Entries ${expected} to ${number - 1} were`;
    return { entry: expected, kind: "removed", message: `${which} removed.` };
  }
  if (hashOfEntry(previous?.hash ?? "", entry) === entry.hash) return undefined;
  const message = `Entry ${number} does not match its hash: it was edited or moved, or the entry before it was replaced.`;
  return { entry: number, kind: "edited", message };
}

/** Recomputes every hash, each from the stored one before it, so that one bad entry does not condemn all that follow. */
export async function checkChain(db: Database, watched: Watched): Promise<Chain> {
  const starts = await select<{ number: number }>(
    db,
    () => `SELECT number FROM (SELECT number, row_number() OVER (ORDER BY number) AS place FROM audit_entry) numbered
      WHERE place % ${BATCH} = 1 ORDER BY number`,
  );
  const chain: Chain = { entries: 0, revisions: new Map(), faults: [] };
  for await (const start of paced(watched, "Checking the chain", starts)) {
    const entries = await select<AuditEntry>(
      db,
      (bind) => `SELECT * FROM audit_entry WHERE number >= ${bind.integer(start.number)} ORDER BY number LIMIT ${BATCH}`,
    );
    for (const entry of entries) {
      const { number, hash, revision, at, details } = entry;
      const fault = faultBetween(chain.head, entry);
      if (fault) chain.faults.push(fault);
      if (revision !== null)
        chain.revisions.set(revision, { entry: number, at: Number(at), seal: sealSchema.safeParse(details?.seal).data });
      chain.head = { number, hash };
    }
    chain.entries += entries.length;
  }
  return chain;
}

/** The hash of an entry covers all before it, so an intact chain that has this one is the log that the head was taken from. */
export async function checkHead(db: Database, kept: LogHead, { head }: Chain): Promise<Fault[]> {
  const last = head?.number ?? 0;
  if (kept.number > last) {
    const message = `The log ends at entry ${last}, but the kept head is entry ${kept.number}. Entries were removed from the end, or the head is of another installation.`;
    return [{ entry: last + 1, kind: "head", message }];
  }
  const [stored] = await select<LogHead>(
    db,
    (bind) => `SELECT hash FROM audit_entry WHERE number = ${bind.integer(kept.number)}`,
  );
  if (stored?.hash.startsWith(kept.hash)) return [];
  const message = `Entry ${kept.number} does not have the kept head's hash. The log was rewritten at or before it, or the head is mistyped or of another installation.`;
  return [{ entry: kept.number, kind: "head", message }];
}

/** The entry of a revision, or the place where it would have to be. */
export function placeOfRevision({ revisions, head }: Chain, revision: number): number {
  return (revisions.get(revision) ?? revisions.get(revision + 1))?.entry ?? (head?.number ?? 0) + 1;
}

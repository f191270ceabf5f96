import { countInWords, listInWords } from "@/lib/engine/labels";
import type { Watched } from "@/lib/guard/progress";
import type { LogHead } from "@/lib/store/audit-log";
import { IN_UTC } from "@/lib/store/row-digests";
import { execute } from "@/lib/store/statement";
import type { Store } from "@/lib/store/store";
import { checkChain, checkHead } from "./check-chain";
import { checkRevisions } from "./check-revisions";
import { checkRows, type RowCheck } from "./check-rows";
import type { Fault } from "./fault";

const LONGEST_CHECK_MS = 6 * 3_600_000;

export interface Verification extends RowCheck {
  entries: number;
  revisions: number;
  head?: LogHead;
  /** The head from outside that was checked. */
  kept?: LogHead;
  /** In the log's order. None means that all is intact. */
  faults: Fault[];
}

const EMPTY: Fault = { entry: 1, kind: "removed", message: "The log is empty: it was erased, or nothing was ever stored here." };

/** Checks the log, and the data against it, as of one moment. It needs no snapshot, as damaged data may not load as one. */
export function verifyLog(store: Store, { kept, ...watched }: Watched & { kept?: LogHead } = {}): Promise<Verification> {
  return store.db.$transaction(
    async (db) => {
      await execute(db, () => `SELECT ${IN_UTC}`);
      const chain = await checkChain(db, watched);
      const rows = await checkRows(db, chain, watched);
      const faults = [
        chain.head ? chain.faults : [EMPTY],
        kept ? await checkHead(db, kept, chain) : [],
        await checkRevisions(db, chain),
        rows.faults,
      ].flat();
      const { entries, head, revisions } = chain;
      return { ...rows, entries, head, kept, revisions: revisions.size, faults: faults.sort((a, b) => a.entry - b.entry) };
    },
    { isolationLevel: "RepeatableRead", maxWait: 30_000, timeout: LONGEST_CHECK_MS },
  );
}

/** The verdict, then what was checked and what could not be. */
export function verificationInWords({
  entries,
  revisions,
  versions,
  unsealed,
  kept,
  faults,
}: Verification): [string, ...string[]] {
  const [first] = faults;
  const counts = [
    countInWords(entries, "entry", "entries"),
    countInWords(revisions, "revision"),
    countInWords(versions, "row version"),
  ];
  const notes = [
    `Checked ${listInWords(counts, "and")}.`,
    !first && kept && `The kept head is entry ${kept.number} of this log, so nothing up to it has changed.`,
    !first && !kept && "Only a head that was kept outside can show that the log was not cut short or rewritten as a whole.",
    !first &&
      unsealed.length > 0 &&
      `New since the last change, and sealed by the next: tables or columns of ${listInWords(unsealed, "and")}.`,
  ];
  return [
    first
      ? `Verification failed. The first bad place is entry ${first.entry}.`
      : "The log is intact, and the data agrees with it.",
    ...notes.filter((note) => typeof note === "string"),
  ];
}

import { z } from "zod";
import { headInWords, readLogHead, type LogHead } from "@/lib/store/audit-log";
import type { Snapshot } from "@/lib/store/snapshot";

export const HEAD_LABEL = "Log head";

/** For a report's heading. */
export async function headFacts({ db }: Snapshot): Promise<[label: string, value: string][]> {
  const head = await readLogHead(db);
  return head ? [[HEAD_LABEL, headInWords(head)]] : [];
}

/** Half of a hash is still out of a forger's reach, and less to type from paper. */
const HEAD = /^([1-9]\d{0,8}):([\da-f]{32,64})$/;

/** A head as a report printed it. Spaces and line breaks that came with copying are dropped. */
export const keptHead = z
  .string()
  .transform((written) => written.replace(/\s/g, "").toLowerCase())
  .refine(
    (written) => HEAD.test(written),
    "Write the head as a report prints it: NUMBER:HASH, with at least 32 digits of the hash.",
  )
  .transform((written): LogHead => ({ number: parseInt(written), hash: HEAD.exec(written)![2]! }));

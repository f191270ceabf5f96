import type { Database } from "@/lib/store/statement";
import { SAMPLE_MEMO } from "./is-sample";

/** How far an installation has come. The sample's memo holds it until the last step, and is empty from then on. */
export interface Progress {
  /** The instant that the history leads up to. */
  until: string;
  done: number;
  total: number;
}

export async function readProgress(db: Database): Promise<Progress | "complete" | undefined> {
  const memo = await db.memo.findUnique({ where: { name: SAMPLE_MEMO } });
  if (!memo) return undefined;
  return memo.value ? (JSON.parse(memo.value) as Progress) : "complete";
}

export async function writeProgress(db: Database, progress: Progress): Promise<void> {
  const value = progress.done < progress.total ? JSON.stringify(progress) : "";
  await db.memo.upsert({ where: { name: SAMPLE_MEMO }, create: { name: SAMPLE_MEMO, value }, update: { value } });
}

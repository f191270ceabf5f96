import type { Snapshot } from "@/lib/store/snapshot";

/** It is stored with a sample's first write, and never in a real installation. */
export const SAMPLE_MEMO = "sample";

export const isSample = async ({ db }: Pick<Snapshot, "db">): Promise<boolean> =>
  (await db.memo.count({ where: { name: SAMPLE_MEMO } })) > 0;

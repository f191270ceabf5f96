import { settingsOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/authorize";
import { instantInWords } from "@/lib/model/time";
import { select } from "@/lib/store/statement";
import type { PendingChange } from "@/lib/store/tables";

/** When each of these changes' revisions was written, in words. */
export async function changedAt({ db, world }: Reading, changes: readonly PendingChange[]): Promise<Map<number, string>> {
  const numbers = new Set(changes.map(({ revision }) => String(revision)));
  const revisions = await select<{ number: number; at: Date }>(
    db,
    (bind) => `SELECT number, at FROM revision WHERE number = ANY(${bind.texts(numbers)}::integer[])`,
  );
  return new Map(revisions.map(({ number, at }) => [number, instantInWords(at, settingsOf(world).timeZone)]));
}

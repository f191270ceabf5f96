import { countInWords } from "@/lib/engine/labels";
import type { Actor } from "@/lib/model/actor";
import { Refusal } from "@/lib/refusal";
import { logEvent } from "@/lib/store/audit-log";
import { readHead } from "@/lib/store/snapshot";
import { select } from "@/lib/store/statement";
import type { Store } from "@/lib/store/store";

const QUIET_MS = 60_000;
const RECENT_ENTRIES = 1_000;

/** Nothing can be deleted from the log, so someone who has not signed in must not be able to fill it. */
async function wasJustRefused(store: Store, address: string): Promise<boolean> {
  const since = new Date((await readHead(store, store.db)).now.getTime() - QUIET_MS);
  const found = await select(
    store.db,
    (bind) => `SELECT FROM (SELECT * FROM audit_entry ORDER BY number DESC LIMIT ${RECENT_ENTRIES}) recent
      WHERE action = 'refused' AND "actorKind" = 'visitor' AND "actorId" = ${bind.text(address)}
        AND at > ${bind.text(since.toISOString())}::timestamptz LIMIT 1`,
  );
  return found.length > 0;
}

/** A message about bad input may quote it, and it may be a secret that was pasted in the wrong place. */
function summaryOf({ code, message, problems }: Refusal, action: string): string {
  if (code !== "invalid") return message;
  const what = action === "import" ? "imported" : "saved";
  return `Nothing was ${what}: the input had ${countInWords(Math.max(problems.length, 1), "problem")}.`;
}

/** Logs a write that was refused. Of a dry run, only an attempt without the right is of interest. */
export async function logRefusal(
  { store, actor }: { store: Store; actor: Actor },
  action: string,
  error: unknown,
  { isDryRun = false } = {},
): Promise<void> {
  if (!(error instanceof Refusal) || (isDryRun && error.code !== "forbidden")) return;
  if (actor.kind === "visitor" && (await wasJustRefused(store, actor.id))) return;
  await logEvent(store, { actor, action: "refused", summary: summaryOf(error, action), details: { action, reason: error.code } });
}

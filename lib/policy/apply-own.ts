import { demand } from "@/lib/guard/authorize";
import type { Change } from "@/lib/guard/use-case";
import { applyPending } from "./apply-pending";

/** Applies what this change has written, and nothing else that is pending. */
export async function applyOwn(change: Change, options?: { exempt: boolean }): Promise<void> {
  await demand({ ...change.before, actor: change.actor }, ["apply", "console.policy"]);
  await applyPending(
    change,
    [...change.state.pending.values()].filter(({ revision }) => revision === change.revision),
    options,
  );
}

import { z } from "zod";
import { command, type Change } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { snapshotAfter } from "@/lib/store/snapshot";
import type { PendingChange } from "@/lib/store/tables";
import { applyPending, discardPending, pendingInWords } from "./apply-pending";

const choice = z.object({
  /** The ids of pending changes. Without them: all, or for an API key all of its own. */
  ids: z.array(z.string()).optional(),
  /** The revision at which the user looked at them. */
  seen: z.int().optional(),
});

function choose({ actor, state }: Change, { ids, seen }: z.output<typeof choice>): PendingChange[] {
  const open = [...state.pending.values()].filter(
    ({ author }) => actor.kind !== "key" || (author.kind === "key" && author.id === actor.id),
  );
  const wanted = ids && new Set(ids);
  const chosen = wanted ? open.filter(({ id }) => wanted.has(id)) : open;
  if (chosen.length < (wanted?.size ?? 0) || chosen.some(({ revision }) => seen !== undefined && revision > seen)) {
    throw new Refusal(
      "conflict",
      "The pending changes have moved since you looked, so nothing was done. Reload the page and look again.",
    );
  }
  return chosen;
}

/** A preview of the impact holds only for the pending changes as they were, those that are not chosen included. */
async function refuseMovedSince({ before }: Change, seen: number): Promise<void> {
  const [then, now] = [(await snapshotAfter(before, seen)).state.pending, before.state.pending];
  if (then.size === now.size && [...now.values()].every(({ revision }) => revision <= seen)) return;
  throw new Refusal(
    "conflict",
    "The pending changes have moved since the preview, so nothing was applied. Reload the page and look again.",
  );
}

export const applyChanges = command({
  action: "policy.apply",
  input: choice.extend({ previewed: z.boolean().optional() }),
  needs: ["apply", "console.policy"],
  scopes: ["policy"],
  async run(input, change) {
    if (input.previewed) await refuseMovedSince(change, input.seen ?? 0);
    const chosen = choose(change, input);
    await applyPending(change, chosen);
    return {
      result: { applied: chosen.length },
      summary: chosen.length ? `Applied ${pendingInWords(change.before.world, chosen)}` : null,
    };
  },
});

export const discardChanges = command({
  action: "policy.discard",
  input: choice,
  needs: ["update", "console.policy"],
  async run(input, change) {
    const chosen = choose(change, input);
    await discardPending(change, chosen);
    return {
      result: { discarded: chosen.length },
      summary: chosen.length ? `Discarded ${pendingInWords(change.world, chosen)}` : null,
    };
  },
});

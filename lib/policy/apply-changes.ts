import { z } from "zod";
import { command, type Change } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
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

export const applyChanges = command({
  action: "policy.apply",
  input: choice,
  needs: ["apply", "console.policy"],
  scopes: ["policy"],
  async run(input, change) {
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

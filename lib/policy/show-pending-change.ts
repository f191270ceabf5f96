import { z } from "zod";
import { authorshipOf } from "@/lib/four-eyes/authorship";
import { mayEach } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { changedAt } from "./changed-at";
import { describeChange, differencesOf, VERB_TONES } from "./describe-change";

export const showPendingChange = query({
  input: z.object({ id: z.string() }),
  needs: ["read", "console.policy"],
  async run({ id }, reading) {
    const change = reading.state.pending.get(id);
    if (!change) throw new Refusal("not-found", "This change is not pending. It may have been applied or discarded.");
    const words = describeChange(reading, change);
    const { before, ...shown } = words;
    const [mayApply, mayDiscard] = await mayEach(reading, [
      ["apply", "console.policy"],
      ["update", "console.policy"],
    ]);
    const { by, isOwn } = (await authorshipOf(reading, [change])).get(id)!;
    return {
      ...shown,
      id,
      tone: VERB_TONES[words.verb],
      lines: differencesOf(reading, change, words),
      by,
      isOwn,
      at: (await changedAt(reading, [change])).get(change.revision),
      seen: reading.revision,
      mayApply: mayApply! && !isOwn,
      mayDiscard: mayDiscard!,
    };
  },
});

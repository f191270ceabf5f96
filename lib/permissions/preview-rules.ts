import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { askedAt } from "@/lib/model/time";
import { code, optional } from "@/lib/model/values";
import type { Problem } from "@/lib/refusal";
import { snapshotAt } from "@/lib/store/snapshot";
import { matchCounter, type Count } from "./count-matches";
import { MOST_PREVIEWED_RULES } from "./permission-form";
import { reachInput, readReach, readRule, ruleInput } from "./read-form";
import { tryRule, type Trial } from "./try-rule";
import { ruleWords } from "./value-names";

export interface RulePreview {
  sentence?: string;
  /** Why there are no counts. */
  lacking?: string;
  counts?: Count[];
  tried?: Omit<Trial, "counts">;
}

/** Rules as they are being written: each as a sentence, and how many records it matches. */
export const previewRules = query({
  input: reachInput.extend({
    /** Whose holders to try a rule as. */
    permission: optional(code),
    at: askedAt,
    rules: z.array(z.object({ rule: ruleInput, person: optional(code) })).max(MOST_PREVIEWED_RULES),
  }),
  needs: ["read", "console.policy"],
  async run({ permission, at, rules, ...form }, reading): Promise<RulePreview[]> {
    const snapshot = await snapshotAt(reading, at);
    const problems: Problem[] = [];
    const reach = readReach(snapshot.world, form, problems);
    if (problems.length) return rules.map(() => ({ lacking: problems[0]!.message }));
    const count = matchCounter(snapshot, reach);

    async function preview({ rule: written, person }: (typeof rules)[number]): Promise<RulePreview> {
      const { rule, problem } = readRule(snapshot.world, reach, written);
      if (problem) return { lacking: problem.message };
      const { sentence } = await ruleWords(snapshot, reach, rule);
      if (!rule.own) return { sentence, counts: await count(rule) };
      const trial = await tryRule(snapshot, { reach, rule, permission, person }, count);
      if (!trial) return { sentence, lacking: "There is no employee to try it as." };
      const { counts, ...tried } = trial;
      return { sentence, counts, tried };
    }

    // One after another, so that a long permission does not take all of the database's connections.
    const previews: RulePreview[] = [];
    for (const each of rules) previews.push(await preview(each));
    return previews;
  },
});

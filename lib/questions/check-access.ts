import { z } from "zod";
import { indexBy } from "@/lib/engine/cached";
import { query } from "@/lib/guard/use-case";
import { snapshotAt } from "@/lib/store/snapshot";
import { checkRoutinely, explainEach, type Explained } from "./answer";
import { MAY_ASK, momentOf, question, scopesToAsk, type Moment } from "./question";

export interface Answer extends Partial<Explained> {
  allowed: boolean;
  moment: Moment;
}

/** May this person perform this action on this record? All questions are answered from one revision, or from their own time. */
export const checkAccess = query({
  input: z.compile(z.object({ questions: z.array(question) })),
  needs: MAY_ASK,
  scopes: ({ questions }) => scopesToAsk(questions),
  async run({ questions }, reading): Promise<Answer[]> {
    const answers = new Map<object, Answer>();
    for (const [at, some] of indexBy(questions, (each) => [each.at ?? ""])) {
      const snapshot = await snapshotAt(reading, at || undefined);
      const [allowed, moment] = [await checkRoutinely(snapshot, some), momentOf(snapshot)];
      some.forEach((each, index) => answers.set(each, { allowed: allowed[index]!, moment }));
      const curious = some.filter(({ explain }) => explain);
      if (curious.length === 0) continue;
      (await explainEach(snapshot, curious)).forEach((explained, index) =>
        Object.assign(answers.get(curious[index]!)!, explained),
      );
    }
    return questions.map((each) => answers.get(each)!);
  },
});

import { createActionOf, plan } from "@/lib/engine/plan";
import { query } from "@/lib/guard/use-case";
import { MAY_ASK, momentOf, question, scopesToAsk } from "@/lib/questions/question";
import { refuseProblems } from "@/lib/refusal";
import { decide } from "@/lib/store/decide";
import { snapshotAt } from "@/lib/store/snapshot";
import { planCondition } from "./plan-condition";

const ONE_RECORD = "A plan is about records as they are. Ask about proposed values with an evaluation.";

/** The records on which a person may perform an action, as a condition for the caller's own database. */
export const planAccess = query({
  input: question.omit({ id: true }),
  needs: MAY_ASK,
  scopes: (input) => scopesToAsk([input]),
  async run(input, reading) {
    if (input.fields) refuseProblems([{ path: ["resource", "properties"], message: ONE_RECORD }]);
    if (input.changes) refuseProblems([{ path: ["context", "changes"], message: ONE_RECORD }]);
    const snapshot = await snapshotAt(reading, input.at);
    const condition = planCondition(snapshot.world, input.type, await decide(snapshot, (situation) => plan(situation, input)));

    const type = snapshot.world.types.get(input.type);
    const { needs, guards, setNeeds } = type?.freeFields ?? {};
    if (condition !== false && input.action === createActionOf(type) && (needs ?? guards ?? setNeeds)) {
      const message = `Creating a record of ${input.type} depends on its free fields, which no plan can name. Ask with an evaluation.`;
      refuseProblems([{ path: ["action", "name"], message }]);
    }
    return { condition, moment: momentOf(snapshot) };
  },
});

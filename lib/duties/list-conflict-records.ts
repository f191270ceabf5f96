import { z } from "zod";
import { inTense, occasionOf } from "@/lib/audit/occasion";
import { reportOf, withCode } from "@/lib/audit/report";
import { planDuties } from "@/lib/engine/duties";
import { capitalize, personName, uncapitalize } from "@/lib/engine/labels";
import { recordsInWords } from "@/lib/impact/abilities";
import { listNamed } from "@/lib/impact/list-named";
import { openPopulation } from "@/lib/impact/population";
import { defineListing } from "@/lib/listing/define-listing";
import { askedAt } from "@/lib/model/time";
import { code } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { Refusal } from "@/lib/refusal";
import { decide } from "@/lib/store/decide";
import { dutyInWords } from "./duty-words";
import { conflictsHref } from "./links";

/** The records behind one side of one person's conflict. */
export const listConflictRecords = defineListing({
  input: z.object({ rule: code, person: code, duty: z.enum(["first", "second"]), at: askedAt }),
  needs: MAY_ASK,
  async run({ rule: id, person, duty, at }, query, reading, purpose) {
    const occasion = await occasionOf(reading, at);
    const { then } = occasion;
    const rule = reading.world.dutyRules.get(id);
    if (!rule || ![rule.first, rule.second].every(({ type }) => then.world.types.has(type)))
      throw new Refusal("not-found", `There is no rule "${id}".`);
    const type = then.world.types.get(rule[duty].type)!;
    const where = (await decide(then, (situation) => planDuties(situation, person, rule)))[duty === "first" ? 0 : 1];
    const population = await openPopulation([then], type, [where], true);
    const ids = population.ids(await population.sides[0]!.where(where));
    const who = withCode(personName(then.world, person), person);
    const report = await reportOf("Records in a conflict", occasion, {
      question: `Under the rule "${rule.name}", where ${inTense(occasion, "could", "can", "could")} ${who} ${uncapitalize(dutyInWords(then.world, rule[duty]))}?`,
      answer: `${capitalize(recordsInWords(type, ids.length))}.`,
      listing: await listNamed(
        then,
        type,
        ids,
        query,
        purpose === "screen" ? { person, action: rule[duty].action, at: occasion.at } : undefined,
      ),
    });
    return { ...report, back: { label: "Back to the conflicts", href: conflictsHref({ at: occasion.at }) } };
  },
});

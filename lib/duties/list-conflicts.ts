import { z } from "zod";
import { byName, filterOn, namedCell } from "@/lib/audit/cells";
import { inTense, occasionOf, type Occasion } from "@/lib/audit/occasion";
import { reportOf } from "@/lib/audit/report";
import { countInWords, personName } from "@/lib/engine/labels";
import { may } from "@/lib/guard/authorize";
import { personHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import type { Column, RichCell, Row } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code, optional } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { Refusal } from "@/lib/refusal";
import { MAY_MAINTAIN } from "./change-rule";
import { dutyInWords, linkInWords } from "./duty-words";
import { activeRules, findConflicts, type Conflict } from "./find-conflicts";
import { conflictRecordsHref } from "./links";

function standingCell({ then: { world } }: Occasion, { exception, isExcepted }: Conflict): RichCell {
  if (!exception) return { text: "Open", tone: "danger" };
  if (!isExcepted) return { text: "Open", tone: "danger", note: `Its exception ended on ${exception.to}` };
  const note = `Until ${exception.to}, approved by ${personName(world, exception.approver)}: ${exception.reason}`;
  return { text: "Excepted", tone: "neutral", note };
}

function rowOf(occasion: Occasion, conflict: Conflict): Row {
  const { then, at } = occasion;
  const { rule, person, counts } = conflict;
  const duties = (["first", "second"] as const).map((duty, index) => ({
    text: dutyInWords(then.world, rule[duty], counts[index]),
    href: conflictRecordsHref({ rule: rule.id, person, duty, at }),
  }));
  return {
    id: JSON.stringify([rule.id, person]),
    href: personHref(person),
    cells: {
      person: namedCell(then.world.people.get(person)!),
      rule: { text: rule.name, note: rule.through && linkInWords(then.world, rule) },
      duties,
      standing: standingCell(occasion, conflict),
    },
  };
}

/** Today's rules, asked of any date: a rule that was written later still finds what conflicted then. */
export const listConflicts = defineListing({
  input: z.object({ at: askedAt, rule: optional(code) }),
  needs: MAY_ASK,
  async run({ at, rule: asked = "" }, query, reading) {
    const occasion = await occasionOf(reading, at);
    const { people } = occasion.then.world;
    const chosen = reading.world.dutyRules.get(asked);
    if (asked && !chosen) throw new Refusal("not-found", `There is no rule "${asked}".`);
    const rules = chosen ? [chosen] : activeRules(reading.world);
    const conflicts = await findConflicts(occasion.then, rules, reading);
    conflicts.sort((a, b) => Number(a.isExcepted) - Number(b.isExcepted) || byName(people.get(a.person)!, people.get(b.person)!));
    const rows = conflicts.map((conflict) => rowOf(occasion, conflict));
    const columns: Column[] = [
      { id: "person", label: "Person", sortable: true },
      { id: "rule", label: "Rule", sortable: true, look: "prose" },
      { id: "duties", label: "Can", look: "lines" },
      { id: "standing", label: "Status", sortable: true, look: "prose", filter: filterOn(rows, "standing") },
    ];
    const open = conflicts.filter(({ isExcepted }) => !isExcepted).length;
    const under = chosen ? `the rule "${chosen.name}"` : `today's ${countInWords(rules.length, "active rule")}`;
    const report = await reportOf("Segregation of Duties", occasion, {
      question: `Who ${inTense(occasion, "held", "holds", "will hold")} two duties that should be kept apart, under ${under}?`,
      answer: rows.length
        ? `${countInWords(open, "open conflict")}, and ${(rows.length - open).toLocaleString("en")} under an exception.`
        : "Nobody.",
      listing: listRows(columns, rows, query),
    });
    return {
      ...report,
      rule: asked,
      rules: [...reading.world.dutyRules.values()].map(({ id, name }) => ({ value: id, label: name })),
      mayExcept: occasion.at === undefined && (await may(reading, MAY_MAINTAIN)),
    };
  },
});

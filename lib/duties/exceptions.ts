import { randomUUID } from "node:crypto";
import { z } from "zod";
import { namedCell } from "@/lib/audit/cells";
import { checkComingPeriod } from "@/lib/editing/check-choices";
import { writeForm } from "@/lib/editing/write-form";
import { countInWords, personName } from "@/lib/engine/labels";
import { isActive } from "@/lib/engine/world";
import { may } from "@/lib/guard/authorize";
import { command } from "@/lib/guard/use-case";
import { personHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { code, day, setOf, text } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { MAY_MAINTAIN } from "./change-rule";
import { lasts } from "./find-conflicts";

const COLUMNS: Column[] = [
  { id: "person", label: "Person", sortable: true },
  { id: "rule", label: "Rule", sortable: true, look: "prose" },
  { id: "reason", label: "Reason", look: "prose" },
  { id: "approver", label: "Approved by", sortable: true },
  { id: "to", label: "Last day", look: "code", sortable: true },
  { id: "standing", label: "Status", filter: filterOf(["In effect", "Ended"]) },
];

export const listExceptions = defineListing({
  input: z.object({}),
  needs: MAY_ASK,
  async run(_input, query, reading) {
    const { world, day: today } = reading;
    const rows = [...world.dutyExceptions.values()]
      .sort((a, b) => b.to.localeCompare(a.to))
      .map((exception): Row => {
        const { id, person, rule, reason, approver, to } = exception;
        return {
          id,
          href: personHref(person),
          cells: {
            ...{ person: namedCell(world.people.get(person)!), rule: world.dutyRules.get(rule)!.name, reason, to },
            approver: personName(world, approver),
            standing: lasts(exception, today) ? { text: "In effect", tone: "good" } : { text: "Ended", tone: "neutral" },
          },
        };
      });
    return { title: "Duty Exceptions", listing: listRows(COLUMNS, rows, query), mayChange: await may(reading, MAY_MAINTAIN) };
  },
});

export const makeException = command({
  action: "duty-exception.make",
  input: z.object({ rule: code, person: code, reason: text, approver: code, to: day }),
  needs: MAY_MAINTAIN,
  async run(exception, change) {
    const { world, day: today } = change;
    const { rule, person, to } = exception;
    const approver = world.people.get(exception.approver);
    refuseProblems([
      ...checkComingPeriod({ to }, today),
      ...(approver && !isActive(approver, today)
        ? [{ path: ["approver"], message: `${approver.name} is disabled, or has left.` }]
        : []),
    ]);
    await writeForm(change, { dutyExceptions: [{ ...exception, id: randomUUID() }] });
    return {
      result: null,
      summary: `Excepted ${personName(world, person)} from the duty rule "${world.dutyRules.get(rule)!.name}" until ${to}`,
    };
  },
});

/** A report about an earlier date still shows them. */
export const withdrawExceptions = command({
  action: "duty-exception.withdraw",
  input: z.object({ ids: setOf(code) }),
  needs: MAY_MAINTAIN,
  async run({ ids }, change) {
    if (!ids.every((id) => change.world.dutyExceptions.has(id)))
      throw new Refusal("conflict", "One of these was withdrawn already. Reload the page.");
    await writeForm(change, { remove: ids.map((id) => ({ type: "dutyException", id })) });
    return { result: null, summary: ids.length ? `Withdrew ${countInWords(ids.length, "duty exception")}` : null };
  },
});

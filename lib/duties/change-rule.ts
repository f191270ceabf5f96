import { randomUUID } from "node:crypto";
import { z } from "zod";
import { unchangedEntry } from "@/lib/editing/change-entry";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import type { Right } from "@/lib/guard/authorize";
import { command } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { SHIPPED } from "@/lib/presets/shipped";
import { Refusal } from "@/lib/refusal";

export const MAY_MAINTAIN: Right = ["update", "console.settings"];

/** Without an id, the rule is new. */
export const saveDutyRule = command({
  action: "duty-rule.save",
  input: z.looseObject({ id: code.optional(), startedFrom }),
  needs: MAY_MAINTAIN,
  async run({ id: known, startedFrom: revision, ...written }, change) {
    if (known !== undefined) await unchangedEntry(change, "dutyRules", { id: known }, revision, "this rule");
    const id = known ?? randomUUID();
    const { changed } = await writeForm(change, { dutyRules: [{ ...written, id }] });
    const { name } = change.world.dutyRules.get(id)!;
    return { result: null, summary: changed ? `${known ? "Changed" : "Created"} the duty rule "${name}"` : null };
  },
});

/** Its exceptions go with it. */
export const deleteDutyRule = command({
  action: "duty-rule.delete",
  input: z.object({ id: code, startedFrom: startedFrom.optional() }),
  needs: MAY_MAINTAIN,
  async run({ id, startedFrom: revision }, change) {
    const rule = await unchangedEntry(change, "dutyRules", { id }, revision, "this rule");
    if (SHIPPED.dutyRules.has(id)) throw new Refusal("conflict", "A shipped rule cannot be deleted. Switch it off instead.");
    const exceptions = [...change.world.dutyExceptions.values()].filter((each) => each.rule === id);
    await writeForm(change, {
      remove: [{ type: "dutyRule", id }, ...exceptions.map((each) => ({ type: "dutyException", id: each.id }))],
    });
    return { result: null, summary: `Deleted the duty rule "${rule.name}"` };
  },
});

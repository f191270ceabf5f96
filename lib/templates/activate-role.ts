import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { listInWords } from "@/lib/engine/labels";
import { command } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { findTemplate } from "./catalog";
import { draftedUnder, findDrafted, isLoneDraft } from "./drafted-permissions";

/** Activates all of a role's drafts, provided that they are still as the person reviewed them. */
export const activateRole = command({
  action: "template.activate",
  input: z.object({ template: z.string(), prefix: z.string(), startedFrom }),
  needs: ["update", "console.policy"],
  async run({ prefix, ...input }, change) {
    const template = findTemplate(input.template);
    const drafts = findDrafted(change.state, template, prefix).filter((each) => isLoneDraft(change.state, each));
    await refuseStale(change, input.startedFrom, `the role ${prefix}`, ({ state }) =>
      Object.fromEntries(draftedUnder(state, template, prefix).map((permission) => [permission.id, permission])),
    );
    if (drafts.length === 0) throw new Refusal("conflict", `The role ${prefix} has no drafts left to activate.`);
    await writeForm(change, { permissions: drafts.map((draft) => ({ ...draft, status: "active" })) });
    const ids = drafts.map(({ id }) => id);
    return { result: undefined, summary: `Activated version 1 of ${listInWords(ids, "and", ids.length)}` };
  },
});

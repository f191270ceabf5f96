import { z } from "zod";
import { faultInExpression } from "@/lib/bundle/check-expression";
import { conditionInput } from "@/lib/conditions/condition-input";
import { checkUntaken, unchangedEntry } from "@/lib/editing/change-entry";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { command } from "@/lib/guard/use-case";
import { code, optional, text } from "@/lib/model/values";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { SHIPPED } from "@/lib/presets/shipped";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { usesOfScope } from "./scope-uses";
import { usesInWords } from "./scope-words";

/** Without `startedFrom`, the scope is new. `type` is not stored: it says whose fields the condition was built from. */
export const saveScope = command({
  action: "scope.save",
  input: z.object({ id: code, label: optional(text), type: code, when: conditionInput, startedFrom: startedFrom.optional() }),
  needs: ["update", "console.policy"],
  async run({ startedFrom: revision, type, ...scope }, change) {
    const { id } = scope;
    const world = editedWorld(change.state);
    if (revision !== undefined) await unchangedEntry(change, "scopes", { id }, revision);
    const fault = faultInExpression(world, type, scope.when);
    refuseProblems([
      ...(revision === undefined ? checkUntaken(change, "scopes", { id }) : []),
      ...(fault ? [{ path: ["when"], message: fault }] : []),
    ]);
    const { changed } = await writeForm(change, { scopes: [scope] });
    const summary = `${revision === undefined ? "Created" : "Edited"} scope ${id}: ${expressionInWords(world, scope.when, { type })}`;
    return { result: { id, changed }, summary: changed ? summary : null };
  },
});

export const restoreScope = command({
  action: "scope.restore",
  input: z.object({ id: code, startedFrom }),
  needs: ["update", "console.policy"],
  async run({ id, startedFrom: revision }, change) {
    await unchangedEntry(change, "scopes", { id }, revision);
    const shipped = SHIPPED.scopes.get(id);
    if (!shipped) throw new Refusal("conflict", "This scope is your own, so there is no shipped form to restore.");
    const { changed } = await writeForm(change, { scopes: [{ ...shipped }] });
    return { result: null, summary: changed ? `Restored scope ${id} as shipped` : null };
  },
});

export const deleteScope = command({
  action: "scope.delete",
  input: z.object({ id: code, startedFrom }),
  needs: ["update", "console.policy"],
  async run({ id, startedFrom: revision }, change) {
    await unchangedEntry(change, "scopes", { id }, revision);
    const usedBy = usesInWords(usesOfScope(editedWorld(change.state), id));
    if (usedBy) throw new Refusal("conflict", `The scope ${id} is still used by ${usedBy}.`);
    await writeForm(change, { remove: [{ type: "scope", id }] });
    return { result: null, summary: `Deleted scope ${id}` };
  },
});

import { refuseUnseen } from "@/lib/editing/refuse-unseen";
import { writeForm } from "@/lib/editing/write-form";
import { countInWords, listInWords } from "@/lib/engine/labels";
import { command } from "@/lib/guard/use-case";
import { authorizationHref } from "@/lib/links";
import { applyOwn } from "@/lib/policy/apply-own";
import { Refusal } from "@/lib/refusal";
import { copyInput } from "./copy-input";
import { planCopy } from "./plan-copy";

/** Copy Employee Permissions: writes what `previewCopy` showed, for every target or for none. */
export const copyPermissions = command({
  action: "authorization.copy",
  input: copyInput,
  needs: ["update", "console.policy"],
  async run(input, change) {
    const plan = await planCopy(change.before, input);
    refuseUnseen(plan, input.seen);
    const changed = plan.targets.filter(({ outcome }) => outcome === "changed");
    const [first] = changed;
    if (!first) throw new Refusal("conflict", "Nothing was copied: every target is skipped or has these permissions already.");

    await writeForm(change, { authorizations: changed.flatMap(({ entries }) => entries) });
    if (plan.apply) await applyOwn(change);

    const what = countInWords(new Set(plan.lines.map(({ id }) => id)).size, "permission");
    const names = listInWords(
      changed.map(({ name }) => name),
      "and",
      4,
    );
    const copied = `Copied ${what} of ${plan.sourceName} to ${names}${input.mode === "replace" ? ", in place of theirs" : ""}`;
    const state = plan.apply ? "applied at once" : input.status === "draft" ? "as a draft" : "to be applied later";
    const summary = `${copied}, ${state}`;
    const href = changed.length === 1 ? authorizationHref(first.holder, first.entries[0]!.version) : "/authorizations";
    return { result: { changed: changed.length, summary, href }, summary };
  },
});

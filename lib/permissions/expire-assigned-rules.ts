import { z } from "zod";
import { isAssignedRule, isExpiredAssignedRule } from "@/lib/bundle/check-versions";
import { checkRefusalsStay } from "@/lib/cover/check-refusals-stay";
import { writeForm } from "@/lib/editing/write-form";
import { countInWords, listInWords } from "@/lib/engine/labels";
import type { Permission } from "@/lib/engine/model";
import { permissionVersions, standingOf } from "@/lib/engine/permissions/versions";
import { expiryNeedsSecond } from "@/lib/four-eyes/four-eyes";
import { command, type Change } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { applyOwn } from "@/lib/policy/apply-own";
import { discardPending } from "@/lib/policy/apply-pending";
import { Refusal, refuseProblems } from "@/lib/refusal";

/** Expires assigned rules as they are applied, at once and for good. Returns the audit log's sentence, or null if all had expired. */
export async function expireAtOnce(change: Change, asked: readonly string[]): Promise<string | null> {
  const { world, state, day } = change;
  const unfit = asked.filter((id) => !isAssignedRule(world, id));
  refuseProblems(unfit.map((id) => ({ message: `${id} is not an active, applied assigned rule, so it cannot expire.` })));
  const ids = [...new Set(asked)].filter((id) => !isExpiredAssignedRule(world, id));
  if (ids.length === 0) return null;
  const widening = ids.filter((id) => expiryNeedsSecond(world, id, day));
  if (widening.length) {
    throw new Refusal(
      "forbidden",
      `Nothing expired. Four eyes is on, and expiring ${listInWords(widening, "or")} could give someone more access. Expire such a rule on its own page, and ask another administrator to apply that.`,
    );
  }
  refuseProblems(checkRefusalsStay(change, ids));

  // Pending edits of a read-only rule could never be applied, and would block Apply all.
  const edits = [...state.pending.values()].filter(
    ({ collection, key, entry }) =>
      collection === "permissions" && ids.includes(((entry ?? world.permissions.get(key)) as Permission).id),
  );
  await discardPending(change, edits);
  const permissions = ids.flatMap((id) =>
    permissionVersions(world, id)
      .filter((each, _index, versions) => !["draft", "superseded"].includes(standingOf(each, versions, day)))
      .map((each) => ({ ...each, expired: true })),
  );
  await writeForm(change, { permissions });
  await applyOwn(change, { exempt: true });
  const discarded = edits.length ? `, and discarded ${countInWords(edits.length, "pending change")} to that` : "";
  return `Expired the assigned ${ids.length === 1 ? "rule" : "rules"} ${listInWords(ids, "and", 20)} at once${discarded}`;
}

export const expireAssignedRules = command({
  action: "permission.expire",
  input: z.object({ ids: z.array(code).min(1).max(1000) }),
  needs: ["apply", "console.policy"],
  run: async ({ ids }, change) => ({ result: undefined, summary: await expireAtOnce(change, ids) }),
});

import { holderOfKey } from "@/lib/authorizations/holder";
import { unappliedPermissions } from "@/lib/authorizations/plan-notes";
import { checkComingPeriod, checkProcesses } from "@/lib/editing/check-choices";
import { holderName, listInWords } from "@/lib/engine/labels";
import type { AuthorizationLine } from "@/lib/engine/model";
import { refuseProblems, type Problem } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/snapshot";
import type { CopyInput } from "./copy-input";
import { findTargets } from "./find-targets";
import { planTarget, type TargetPlan } from "./plan-target";
import { sourceLines } from "./source-lines";

export interface CopyPlan {
  sourceName: string;
  lines: AuthorizationLine[];
  notes: string[];
  targets: TargetPlan[];
  apply: boolean;
}

/** All that a copy would do. The preview shows it and the command writes it, so they cannot differ. */
export async function planCopy(snapshot: Snapshot, asked: CopyInput): Promise<CopyPlan> {
  const { world, day } = snapshot;
  const input = { ...asked, apply: asked.apply && asked.status === "active" };
  const source = holderOfKey(world, input.source);
  const found = await findTargets(snapshot, input);
  const problems: Problem[] = [];
  if (!source) problems.push({ path: ["source"], message: "Choose the person or group to copy from." });
  if (input.kinds.length === 0) problems.push({ path: ["kinds"], message: "Choose at least one kind." });
  refuseProblems([...problems, ...checkProcesses(world, input.processes), ...found.problems, ...checkComingPeriod(input, day)]);

  const sourceName = holderName(world, source!);
  const { lines, notes } = sourceLines(snapshot, input, source!);
  if (lines.length === 0) {
    const hint = source!.person !== undefined && !input.inherited ? ["What they inherit from groups is not included."] : [];
    const message = [`${sourceName} has nothing to copy for these processes, kinds and days.`, ...hint, ...notes].join(" ");
    refuseProblems([{ path: ["source"], message }]);
  }
  const targets = found.targets.map((holder) => planTarget(snapshot, input, holder, lines));
  const blocked = input.apply ? targets.filter(({ entries }) => unappliedPermissions(snapshot, entries).length > 0) : [];
  if (blocked.length > 0) {
    const names = listInWords(
      blocked.map(({ name }) => name),
      "and",
    );
    const message = `The pending changes for ${names} name a permission that is not applied. Apply that first, or apply the copy later.`;
    refuseProblems([{ path: ["apply"], message }]);
  }
  return { sourceName, lines, notes, targets, apply: input.apply };
}

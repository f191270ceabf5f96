import { pendingAuthorsOf } from "@/lib/authorizations/plan-notes";
import { isExpiredAssignedRule } from "@/lib/bundle/check-versions";
import { holderName, listInWords } from "@/lib/engine/labels";
import type { AuthorizationLine, Holder, Permission } from "@/lib/engine/model";
import { holdersFor } from "@/lib/engine/permissions/holdings";
import { authorizationVersions, permissionVersions, versionInEffect, versionInQuestion } from "@/lib/engine/permissions/versions";
import { firstDayOf, overlapOf } from "@/lib/model/periods";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import type { CopyInput } from "./copy-input";

/** The version that says what a permission is today: the one in question, or else its newest. */
export function permissionToday({ world, state, day }: Snapshot, id: string): Permission {
  const versions = permissionVersions(world, id);
  return versionInQuestion(versions, day) ?? versions[0] ?? permissionVersions(editedWorld(state), id)[0]!;
}

export function isChosen(snapshot: Snapshot, { processes, kinds }: CopyInput, id: string): boolean {
  const { process, kind } = permissionToday(snapshot, id);
  return kinds.includes(kind) && (processes.length === 0 || processes.includes(process));
}

/**
 * The lines to copy, each within both its own period and the copy's. They come from the applied version of today, so that a
 * leaver's permissions can be copied to their successor for the time after.
 */
export function sourceLines(
  snapshot: Snapshot,
  input: CopyInput,
  source: Holder,
): { lines: AuthorizationLine[]; notes: string[] } {
  const { world, state, day } = snapshot;
  const holders = input.inherited ? holdersFor(world, source) : [source];
  const held = holders.flatMap((holder) => {
    const versions = authorizationVersions(world, holder);
    return (versionInEffect(versions, day) ?? versionInEffect(versions, firstDayOf(input, day)))?.permissions ?? [];
  });
  const lines = new Map<string, AuthorizationLine>();
  const [expired, outside] = [new Set<string>(), new Set<string>()];
  for (const { id, ...own } of held.filter((line) => isChosen(snapshot, input, line.id))) {
    const period = overlapOf(own, input);
    if (isExpiredAssignedRule(world, id)) expired.add(id);
    else if (!period || (period.to && period.to < day)) outside.add(id);
    else lines.set(JSON.stringify([id, period]), { id, ...period });
  }
  for (const { id } of lines.values()) outside.delete(id);
  const pending = holders.filter((holder) => pendingAuthorsOf(state, holder)).map((holder) => holderName(world, holder));
  const note = (start: string, names: Iterable<string>): string[] =>
    [...names].length ? [`${start} ${listInWords([...names], "and")}.`] : [];
  return {
    lines: [...lines.values()],
    notes: [
      ...note("Expired assigned rules are skipped:", expired),
      ...note("Lines whose own period is over, or outside this one, are skipped:", outside),
      ...note("Only what is applied is copied, not the pending changes for", pending),
    ],
  };
}

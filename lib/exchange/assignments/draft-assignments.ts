import { planAssignment } from "@/lib/authorizations/plan-assignment";
import { indexBy } from "@/lib/engine/cached";
import { countInWords, holderName, personName } from "@/lib/engine/labels";
import type { Authorization, Permission, Version, World } from "@/lib/engine/model";
import { authorizationVersions, holderKey, permissionVersions } from "@/lib/engine/permissions/versions";
import { keyOf, withPuts } from "@/lib/model/collections";
import { isSame } from "@/lib/model/same";
import { editedWorld } from "@/lib/store/state";
import type { PendingChange } from "@/lib/store/tables";
import type { TableImport } from "../tables/table-kind";
import { withRules } from "./add-lines";
import type { Assignment } from "./assignment";
import { importedRulesOf, permissionFor, ruleIdFor } from "./imported-rules";
import { mergeAssignments, type MergedRule } from "./merge-assignments";

const isDraft = ({ entry }: PendingChange): boolean => entry !== undefined && "status" in entry && entry.status === "draft";

const after = (...lists: (readonly Version[])[]): number => 1 + Math.max(0, ...lists.map((list) => list[0]?.version ?? 0));

/** The version that gives a stored rule its new content, if that differs. */
function nextVersionOf(applied: World, base: World, rule: MergedRule, stored: Permission): Permission | undefined {
  if (rule.levels.size === 0) return { ...stored, expired: true };
  const amended = permissionFor(base, stored.id, stored.version, rule);
  if (isSame(amended, stored)) return undefined;
  if (applied.permissions.get(keyOf(stored))?.status !== "active") return amended;
  return { ...amended, version: after(permissionVersions(applied, stored.id), permissionVersions(base, stored.id)) };
}

/** Adds the assigned rules, and the versions of authorizations, that give people what the rows say. */
export function draftAssignments({ state, day, table, draft, apply }: TableImport, assignments: readonly Assignment[]): void {
  const applied = state.world;
  const pending = [...state.pending.values()];
  // What is applied at once must not carry pending work along, so it builds on the applied policy.
  const base = apply ? withPuts(applied, pending.filter(isDraft)) : editedWorld(state);
  const waiting = indexBy(apply ? pending.filter((change) => !isDraft(change)) : [], ({ collection, key }) => [
    `${collection} ${key.slice(0, key.lastIndexOf("@"))}`,
  ]);
  const newIds = new Set<string>();
  let [keptDates, movedDates] = [0, 0];

  function freeId(stem: string): string {
    const isTaken = (id: string): boolean =>
      newIds.has(id) || after(permissionVersions(applied, id), permissionVersions(base, id)) > 1;
    let id = stem;
    for (let number = 2; isTaken(id); number++) id = `${stem} (${number})`;
    newIds.add(id);
    return id;
  }

  function write(
    collection: "permissions" | "authorizations",
    subject: string,
    versions: (Permission | Authorization)[],
    row: Pick<Assignment, "line" | "person">,
  ): void {
    const isInTheWay = ({ entry }: PendingChange): boolean => !versions.some((version) => isSame(version, entry));
    if (waiting.get(`${collection} ${subject}`)?.some(isInTheWay)) {
      const what = collection === "permissions" ? `The rule ${subject}` : `The authorization of ${holderName(base, row)}`;
      draft.refuse(
        row.line,
        "person",
        `${what} has other changes that wait for Apply. Apply or discard those first, or import without applying.`,
      );
    } else for (const version of versions) draft.add(collection, version, row.line, "person");
  }

  for (const [person, rows] of indexBy(assignments, (row) => [row.person])) {
    const merged = mergeAssignments(importedRulesOf(base, person, day), rows, table.columns);
    keptDates += merged.keptDates;
    movedDates += merged.movedDates;
    const added: string[] = [];
    for (const rule of merged.rules) {
      const { stored, line } = rule;
      const next = stored
        ? nextVersionOf(applied, base, rule, stored)
        : permissionFor(base, freeId(ruleIdFor(person, rule)), 1, rule);
      if (next) write("permissions", next.id, [next], { line, person });
      // Written as it is, it counts as unchanged. That would undo a change that waits, so then it is left out.
      else if (!waiting.has(`permissions ${stored!.id}`)) draft.add("permissions", stored!, line, "person");
      if (!stored) added.push(next!.id);
    }
    if (added.length === 0) continue;
    const versions = authorizationVersions(base, { person });
    const written = planAssignment(applied, base, { person }, day).map((target) => withRules(target, added));
    write("authorizations", holderKey({ person }), written, rows[0]!);
    if (versions[0]?.status === "draft")
      draft.notes.add(
        `The authorization of ${personName(base, person)} has a draft, which is left as it is and lacks the new rules.`,
      );
  }
  if (keptDates)
    draft.notes.add(`In ${countInWords(keptDates, "row")}, an earlier start or end stays, as the table has no column for it.`);
  if (movedDates)
    draft.notes.add(`${countInWords(movedDates, "earlier assignment")} gave way to a row with an overlapping period.`);
}

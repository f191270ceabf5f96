import { z } from "zod";
import { checkAssignments } from "@/lib/bundle/check-versions";
import { exists } from "@/lib/bundle/references";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { relocating, writeForm } from "@/lib/editing/write-form";
import { holderName, listInWords } from "@/lib/engine/labels";
import { authorizationVersions } from "@/lib/engine/permissions/versions";
import { command } from "@/lib/guard/use-case";
import { authorizationHref } from "@/lib/links";
import { keyOf } from "@/lib/model/collections";
import { code } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { holderExists, holderKind, holderOf } from "./holder";
import { linesInput, versionInput } from "./inputs";
import { planAssignment, withLines } from "./plan-assignment";

/** Gives a person or a group more permissions, on top of whatever they have. */
export const assignPermissions = command({
  action: "authorization.assign",
  input: z.object({
    kind: holderKind,
    id: code,
    permissions: linesInput.min(1),
    /** Read only for a holder's first version. */
    first: z.object(versionInput).partial().optional(),
    startedFrom,
  }),
  needs: ["update", "console.policy"],
  async run({ kind, id, permissions: lines, first, startedFrom: revision }, change) {
    const { world, day } = change;
    const edited = editedWorld(change.state);
    const holder = holderOf(kind, id);
    const name = holderName(world, holder);
    if (!holderExists(world, holder)) refuseProblems([{ path: ["id"], message: `There is no ${kind} "${id}".` }]);
    await refuseStale(change, revision, `the authorization of ${name}`, ({ state }) => ({
      versions: authorizationVersions(editedWorld(state), holder),
    }));

    const targets = planAssignment(world, edited, holder, day).map(({ entry }) => entry);
    const [target] = targets;
    // Checked apart from the lines that are kept, so that each problem has its row in the form.
    const added = { ...target!, permissions: lines };
    refuseProblems([
      ...lines.flatMap((line, index): Problem[] =>
        exists(edited, { collection: "permissions", id: line.id })
          ? []
          : [{ path: ["permissions", index, "id"], message: `There is no permission "${line.id}".` }],
      ),
      ...checkAssignments(world, edited, [{ collection: "authorizations", key: keyOf(added), entry: added, path: [] }]),
    ]);

    const next = targets.map((entry) => withLines(entry, lines));
    const given = listInWords([...new Set(lines.map((line) => line.id))], "and");
    if (next.every((entry, index) => entry.permissions === targets[index]!.permissions))
      refuseProblems([{ path: ["permissions", 0, "id"], message: `${name} already has ${given}.` }]);
    const isFirst = authorizationVersions(edited, holder).length === 0;
    await relocating(
      () => writeForm(change, { authorizations: isFirst ? [{ ...next[0], ...first }] : next }),
      (problem) => (isFirst && problem.path ? { ...problem, path: ["first", ...problem.path] } : problem),
    );
    return {
      result: { href: authorizationHref(holder, target!.version), name },
      summary: `Added ${given} to the authorization of ${name}, in version ${target!.version}`,
    };
  },
});

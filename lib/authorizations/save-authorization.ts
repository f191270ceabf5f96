import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import type { Authorization } from "@/lib/engine/model";
import { authorizationVersions } from "@/lib/engine/permissions/versions";
import { command } from "@/lib/guard/use-case";
import { keyOf } from "@/lib/model/collections";
import { checkHolder, holder } from "@/lib/model/policy";
import { Refusal, refuseProblems } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { activationOf } from "@/lib/versions/activation";
import { supersededInWords } from "@/lib/versions/standing-words";
import { subjectInWords } from "@/lib/versions/target";
import { linesInput, versionInput } from "./inputs";

/** Edits a version that is a draft, or is not applied yet. */
export const saveAuthorization = command({
  action: "authorization.save",
  input: z
    .object({
      ...holder,
      version: z.int().min(1),
      ...versionInput,
      permissions: linesInput,
      /** The user has been told that it supersedes a scheduled version. */
      supersede: z.boolean().default(false),
      startedFrom,
    })
    .superRefine(checkHolder),
  needs: ["update", "console.policy"],
  async run({ supersede, startedFrom: revision, ...written }, change) {
    const name = `version ${written.version} of ${subjectInWords(change.world, written)}`;
    const read = ({ state }: Snapshot): Authorization | undefined => editedWorld(state).authorizations.get(keyOf(written));
    await refuseStale(change, revision, name, read);
    const stored = read(change);
    if (!stored) throw new Refusal("not-found", `There is no ${name}.`);

    const entry = { ...written, expired: stored.expired };
    if (entry.status === "active") {
      const { standing, supersedes } = activationOf(entry, authorizationVersions(editedWorld(change.state), entry), change.day);
      if (standing === "superseded")
        refuseProblems([
          {
            path: ["status"],
            message: "A higher version is active, so this one would never take effect. Make a new version from it.",
          },
        ]);
      if (supersedes.length > 0 && !supersede)
        refuseProblems([
          { path: ["supersede"], message: `${supersededInWords(supersedes)} Confirm that, or choose a later start.` },
        ]);
    }
    const { changed } = await writeForm(change, { authorizations: [entry] });
    return { result: { status: entry.status }, summary: changed ? `Changed ${name}` : null };
  },
});

import { z } from "zod";
import { memberControl } from "@/lib/directory/member-control";
import { countInWords, holderName } from "@/lib/engine/labels";
import type { Holder } from "@/lib/engine/model";
import { authorizationVersions } from "@/lib/engine/permissions/versions";
import { query, type Reading } from "@/lib/guard/use-case";
import { editedWorld } from "@/lib/store/state";
import { findHolder, nonEmployeeWarning, type Warning } from "./holder";
import { planAssignment, type Target } from "./plan-assignment";

export interface AssignmentPreview {
  /** What saving will do to the holder's versions. Empty if they have none. */
  effects: string[];
  warning?: Warning;
  /** Who else decides who is in the group. */
  control?: Warning;
}

function effectToday({ entry, source }: Target, name: string): string {
  if (!source) return `No version for ${name} is in effect, so version ${entry.version} will hold only what you add here.`;
  const kept = countInWords(source.permissions.length, "permission");
  const end = source.to ? ` It ends on ${source.to}, and so does what you add.` : "";
  return source === entry
    ? `Version ${entry.version} is not applied yet, so this is added to its ${kept}.${end}`
    : `This makes version ${entry.version}, with the ${kept} of version ${source.version} and what you add.${end}`;
}

const effectLater = ({ entry, source }: Target): string =>
  source === entry
    ? `It is also added to version ${entry.version}, which starts on ${entry.from}.`
    : `That supersedes version ${source!.version}, which starts on ${entry.from}. So that it is not lost, it is carried over as version ${entry.version}, with what you add.`;

export async function previewFor(reading: Reading, holder: Holder): Promise<AssignmentPreview> {
  const { world, state, day } = reading;
  const edited = editedWorld(state);
  const versions = authorizationVersions(edited, holder);
  const [warning, control] = [nonEmployeeWarning(world, holder), await memberControl(reading, holder)];
  if (versions.length === 0) return { effects: [], warning, control };
  const [today, ...later] = planAssignment(world, edited, holder, day);
  const drafts = versions.filter(({ status, version }) => status === "draft" && version > (today.source?.version ?? 0));
  return {
    effects: [
      effectToday(today, holderName(world, holder)),
      ...later.map(effectLater),
      ...drafts.map(
        ({ version }) =>
          `Draft version ${version} is not included.${version < today.entry.version ? " To use it later, make a new version from it." : ""}`,
      ),
    ],
    warning,
    control,
  };
}

/** What a form says, before saving, about giving this holder more permissions. */
export const previewAssignment = query({
  input: z.object({ kind: z.string(), id: z.string() }),
  needs: ["update", "console.policy"],
  run: (input, reading) => previewFor(reading, findHolder(reading.world, input)),
});

import { z } from "zod";
import { refuseStale } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { holderName } from "@/lib/engine/labels";
import { authorizationVersions } from "@/lib/engine/permissions/versions";
import { command, query } from "@/lib/guard/use-case";
import { authorizationHref } from "@/lib/links";
import { newPermissionEditor } from "@/lib/permissions/open-editor";
import { permissionInput, writePermission } from "@/lib/permissions/save-permission";
import { Refusal } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { holderOfKey } from "./holder";
import { planAssignment, withLines } from "./plan-assignment";
import { previewFor } from "./preview-assignment";

const needs = ["update", "console.policy"] as const;

/** The editor for a holder's new rule; or nothing, while the holder is still to be chosen. */
export const openNewRule = query({
  input: z.object({ holder: z.string().catch("") }),
  needs,
  async run({ holder: key }, reading) {
    const holder = holderOfKey(reading.world, key);
    if (!holder) return undefined;
    const editor = newPermissionEditor(reading, "assigned-rule", "");
    return {
      holder: { key, name: holderName(reading.world, holder), href: authorizationHref(holder) },
      editor: { ...editor, form: { ...editor.form, status: "active" as const } },
      preview: await previewFor(reading, holder),
    };
  },
});

/** Creates an assigned rule and adds it to a holder's authorization, both or neither. */
export const assignNewRule = command({
  action: "authorization.assign-rule",
  input: z.intersection(permissionInput, z.object({ holder: z.string() })),
  needs,
  async run({ holder: key, ...form }, change) {
    const { world, day } = change;
    const holder = holderOfKey(world, key);
    if (!holder) throw new Refusal("not-found", "The person or group that this rule is for does not exist.");
    const name = holderName(world, holder);
    await refuseStale(change, form.startedFrom, `the authorization of ${name}`, ({ state }) => ({
      versions: authorizationVersions(editedWorld(state), holder),
    }));

    const { result } = await writePermission(change, { ...form, kind: "assigned-rule", version: undefined });
    const targets = planAssignment(world, editedWorld(change.state), holder, day);
    await writeForm(change, { authorizations: targets.map(({ entry }) => withLines(entry, [{ id: result.id }])) });
    const { version } = targets[0].entry;
    return {
      result: { ...result, href: authorizationHref(holder, version) },
      summary: `Created the assigned rule ${result.id}, and added it to the authorization of ${name}, in version ${version}`,
    };
  },
});

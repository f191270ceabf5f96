import { z } from "zod";
import { memberControl } from "@/lib/directory/member-control";
import { holderName } from "@/lib/engine/labels";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { query } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { describeVersions, entryOfVersion } from "@/lib/versions/describe-versions";
import { versionParameter } from "@/lib/versions/target";
import { findHolder, holderExists, holderOf, nonEmployeeWarning, type HolderKind } from "./holder";
import { previewFor } from "./preview-assignment";
import { permissionOption } from "./search-options";

/** What a link asks to fill in. Junk fills in nothing. */
const prefill = z.string().optional().catch(undefined);

export const showNewAuthorization = query({
  input: z.object({ person: prefill, group: prefill, permission: z.union([z.string(), z.array(z.string())]).optional() }),
  needs: ["update", "console.policy"],
  async run({ person, group, permission = [] }, reading) {
    const { world, state, revision } = reading;
    const kind: HolderKind = person === undefined && group !== undefined ? "group" : "person";
    const id = person ?? group ?? "";
    const holder = holderOf(kind, id);
    const ids = [...new Set([permission].flat())].filter((each) => permissionVersions(editedWorld(state), each).length > 0);
    return {
      kind,
      chosen: holderExists(world, holder)
        ? { id, name: holderName(world, holder), preview: await previewFor(reading, holder) }
        : undefined,
      permissions: ids.map((each) => permissionOption(reading, each)),
      revision,
    };
  },
});

export const showAuthorizationForm = query({
  input: z.object({ kind: z.string(), id: z.string(), version: versionParameter }),
  needs: ["update", "console.policy"],
  async run(input, reading) {
    const { world, day, revision } = reading;
    const holder = findHolder(world, input);
    const versions = describeVersions(reading, "authorizations", holder);
    const info = versions.find(({ version, can }) => (input.version === undefined ? can.edit : version === input.version));
    if (!info) throw new Refusal("not-found", "There is no such version to edit.");
    if (!info.can.edit)
      throw new Refusal("conflict", `Version ${info.version} is applied or deleted, so it cannot be edited. Make a new version.`);
    const entry = entryOfVersion(reading, "authorizations", holder, info.version)!;
    return {
      entry,
      name: holderName(world, holder),
      versions: versions.filter(({ pending }) => pending?.change !== "removed"),
      known: entry.permissions.map(({ id }) => permissionOption(reading, id)),
      warning: nonEmployeeWarning(world, holder),
      control: await memberControl(reading, holder),
      day,
      revision,
    };
  },
});

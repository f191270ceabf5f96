import type { Permission } from "@/lib/engine/model";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { Refusal } from "@/lib/refusal";
import { editedWorld, type State } from "@/lib/store/state";
import { permissionId } from "./answers";
import type { Template } from "./template";

/** The first version of each permission that a template made under a prefix, as it now stands. */
export const draftedUnder = (state: State, { questions }: Template, prefix: string): Permission[] =>
  questions.flatMap((question) =>
    permissionVersions(editedWorld(state), permissionId(prefix, question)).filter(({ version }) => version === 1),
  );

export function findDrafted(state: State, template: Template, prefix: string): Permission[] {
  const permissions = draftedUnder(state, template, prefix);
  if (permissions.length === 0)
    throw new Refusal("not-found", `No permission of the ${template.name} template has the prefix "${prefix}".`);
  return permissions;
}

/** A draft that has other versions by now is activated on its own page, which says what that does to them. */
export const isLoneDraft = (state: State, { id, status }: Permission): boolean =>
  status === "draft" && permissionVersions(editedWorld(state), id).length === 1;

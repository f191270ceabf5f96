import { permissionVersions } from "@/lib/engine/permissions/versions";
import { editedWorld, type State } from "@/lib/store/state";
import { permissionId } from "./answers";
import type { Template } from "./template";

/** Those of a template's ids that exist, applied or pending. Skipped questions count too, so that a prefix stands for one role. */
export const takenIds = (state: State, { questions }: Template, prefix: string): string[] =>
  questions
    .map((question) => permissionId(prefix, question))
    .filter((id) => [state.world, editedWorld(state)].some((world) => permissionVersions(world, id).length > 0));

import { countInWords } from "@/lib/engine/labels";
import type { Day, World } from "@/lib/engine/model";
import { reaches } from "@/lib/engine/permissions/level";
import { permissionVersions, standingOf } from "@/lib/engine/permissions/versions";
import { processSettings, settingsOf } from "@/lib/engine/world";
import { may } from "@/lib/guard/authorize";
import type { Change, Reading } from "@/lib/guard/use-case";
import type { Actor, Author } from "@/lib/model/actor";
import { Refusal } from "@/lib/refusal";
import type { PendingChange } from "@/lib/store/tables";
import { findAllAuthors } from "./authors";

/** It binds people. An API key or the command line is not one pair of eyes, and has none to ask. */
export const isBound = (world: World, actor: Actor): boolean => actor.kind === "person" && settingsOf(world).fourEyes;

export const isAmongAuthors = (actor: Actor, authors: readonly Author[]): boolean =>
  authors.some(({ kind, id }) => kind === actor.kind && id === actor.id);

/** Whether a form may offer to apply what it writes. */
export const mayApplyOwn = async (reading: Reading): Promise<boolean> =>
  !isBound(reading.world, reading.actor) && may(reading, ["apply", "console.policy"]);

/** It goes by the setting as the change found it, so that one import cannot switch it off and apply. */
export async function refuseOwnChanges(change: Change, chosen: readonly PendingChange[]): Promise<void> {
  if (!isBound(change.before.world, change.actor)) return;
  const authors = await findAllAuthors(change, chosen);
  const own = chosen.filter(({ id }) => isAmongAuthors(change.actor, authors.get(id)!));
  if (own.length === 0) return;
  const which =
    own.length < chosen.length
      ? `${own.length} of these ${countInWords(chosen.length, "change")}`
      : own.length === 1
        ? "this change"
        : "these changes";
  const message = own.some(({ revision }) => revision === change.revision)
    ? "Four eyes is on, so nothing was saved. Save it without applying it, and ask another administrator to apply it."
    : `Four eyes is on, and you are an author of ${which}, so nothing was applied. Ask another administrator.`;
  throw new Refusal("forbidden", message);
}

/**
 * Taking access away must not have to wait, so expiring an assigned rule needs no second person, unless it could give
 * someone more: by lifting a No Permission rule, or a rule below the process's default level.
 */
export function expiryNeedsSecond(world: World, id: string, day: Day): boolean {
  if (!settingsOf(world).fourEyes) return false;
  return permissionVersions(world, id).some(
    (version, _index, versions) =>
      ["in-effect", "scheduled"].includes(standingOf(version, versions, day)) &&
      version.rules.some(
        ({ active, level }) => active && (level === "none" || !reaches(level, processSettings(world, version.process).default)),
      ),
  );
}

import type { Authorization, Permission, World } from "@/lib/engine/model";
import { authorizationVersions, permissionVersions } from "@/lib/engine/permissions/versions";
import { entriesOf } from "@/lib/model/collections";
import { differingKeys, isSame } from "@/lib/model/same";
import type { Problem } from "@/lib/refusal";
import { within } from "./check-entries";
import type { EntryEdit } from "./edits";

type Versioned = Permission | Authorization;

const versionsLike = (world: World, entry: Versioned): readonly Versioned[] =>
  "id" in entry ? permissionVersions(world, entry.id) : authorizationVersions(world, entry);

const newestActive = (world: World, id: string): Permission | undefined =>
  permissionVersions(world, id).find(({ status }) => status === "active");

export const isAssignedRule = (world: World, id: string): boolean => newestActive(world, id)?.kind === "assigned-rule";

export const isExpiredAssignedRule = (world: World, id: string): boolean =>
  isAssignedRule(world, id) && newestActive(world, id)!.expired;

function checkVersion(applied: World, next: World, edit: EntryEdit): Problem[] {
  const entry = edit.entry as Versioned | undefined;
  const fixed = entriesOf(applied, edit.collection).get(edit.key) as Versioned | undefined;
  const subject = entry ?? fixed;
  if (!subject || isSame(entry, fixed)) return [];
  if ("id" in subject && isExpiredAssignedRule(applied, subject.id)) {
    return [within(edit, [], `The assigned rule ${subject.id} has expired, and is read-only.`)];
  }
  if (fixed?.status !== "active") return [];
  if (!entry) {
    const revived = versionsLike(next, fixed).find(({ status, version }) => status === "active" && version < fixed.version);
    return revived
      ? [within(edit, [], `Removing this version would bring version ${revived.version} back. Expire it instead.`)]
      : [];
  }
  return differingKeys(fixed, entry)
    .filter((key) => key !== "to" && key !== "expired")
    .map((key) =>
      within(edit, [key], `Version ${fixed.version} is applied, so only its end and expiry can change. Make a new version.`),
    );
}

/** Whether edits leave applied versions as they are. `next` is the world with the edits. */
export const checkVersions = (applied: World, next: World, edits: readonly EntryEdit[]): Problem[] =>
  edits.flatMap((edit) =>
    edit.collection === "permissions" || edit.collection === "authorizations" ? checkVersion(applied, next, edit) : [],
  );

/** An expired assigned rule cannot be assigned. A holder who has it already may keep the line. */
export function checkAssignments(applied: World, edited: World, edits: readonly EntryEdit[]): Problem[] {
  return edits.flatMap((edit) => {
    if (edit.collection !== "authorizations" || !edit.entry) return [];
    const authorization = edit.entry as Authorization;
    const isHeld = (id: string): boolean =>
      authorizationVersions(edited, authorization).some(({ permissions }) => permissions.some((line) => line.id === id));
    return authorization.permissions.flatMap(({ id }, index) =>
      isExpiredAssignedRule(applied, id) && !isHeld(id)
        ? [within(edit, ["permissions", index, "id"], `The assigned rule ${id} has expired, and cannot be assigned.`)]
        : [],
    );
  });
}

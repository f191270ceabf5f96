import { z } from "zod";
import { holderName } from "@/lib/engine/labels";
import type { Authorization, Permission, World } from "@/lib/engine/model";
import { authorizationVersions, permissionVersions } from "@/lib/engine/permissions/versions";
import type { Identity } from "@/lib/model/collections";
import { holder } from "@/lib/model/policy";
import { code, optional } from "@/lib/model/values";

export interface VersionedEntries {
  permissions: Permission;
  authorizations: Authorization;
}

export type VersionedCollection = keyof VersionedEntries;
export type Versioned = VersionedEntries[VersionedCollection];

/** One version of a permission, by `id`, or of an authorization, by `person` or `group`. */
export interface Target extends Identity {
  collection: VersionedCollection;
  version: number;
  /** The revision that the page was read at. With it, a version that has changed since is refused. */
  startedFrom?: number;
}

export const target = z
  .object({
    collection: z.enum(["permissions", "authorizations"]),
    id: optional(code),
    ...holder,
    version: z.int().min(1),
    startedFrom: optional(z.int().min(0)),
  })
  .refine(
    ({ collection, id, person, group }) =>
      [id, person, group].filter(Boolean).length === 1 && (collection === "permissions") === (id !== undefined),
    "Name a permission by its id, and an authorization by one person or one group.",
  );

/** A version's number in a URL. Junk counts as none. */
export const versionParameter = z.coerce.number().int().min(1).optional().catch(undefined);

/** Newest first. */
export const versionsOf = <Name extends VersionedCollection>(
  world: World,
  collection: Name,
  identity: Identity,
): readonly VersionedEntries[Name][] =>
  (collection === "permissions"
    ? permissionVersions(world, identity.id!)
    : authorizationVersions(world, identity)) as readonly VersionedEntries[Name][];

export const identityOf = ({ id, person, group }: Identity): Identity =>
  id !== undefined ? { id } : person !== undefined ? { person } : { group };

/** "permission BUYER", "the authorization of Ana Buyer" */
export const subjectInWords = (world: World, identity: Identity): string =>
  identity.id === undefined ? `the authorization of ${holderName(world, identity)}` : `permission ${identity.id}`;

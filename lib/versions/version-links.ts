import { authorizationHref, permissionHref, withParameters } from "@/lib/links";
import type { Identity } from "@/lib/model/collections";

export const versionHref = (identity: Identity, version?: number, at?: string): string =>
  identity.id === undefined ? authorizationHref(identity, version, at) : permissionHref(identity.id, version, at);

export const editVersionHref = (identity: Identity, version: number): string =>
  withParameters(`${versionHref(identity)}/edit`, { version });

export const compareVersionsHref = (identity: Identity, before?: number, after?: number): string =>
  withParameters(`${versionHref(identity)}/compare`, { before, after });

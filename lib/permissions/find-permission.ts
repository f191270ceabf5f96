import type { Permission } from "@/lib/engine/model";
import { Refusal } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/snapshot";
import { describeVersions, entryOfVersion, leadingVersion, type VersionInfo } from "@/lib/versions/describe-versions";

export interface FoundPermission {
  permission: Permission;
  info: VersionInfo;
  versions: VersionInfo[];
}

/** One version of a permission, by default its leading one. */
export function findPermission(snapshot: Snapshot, id: string, version?: number): FoundPermission {
  const versions = describeVersions(snapshot, "permissions", { id });
  const info = version === undefined ? leadingVersion(versions) : versions.find((each) => each.version === version);
  if (!info) throw new Refusal("not-found", `There is no ${version ? `version ${version} of ` : ""}permission ${id}.`);
  return { permission: entryOfVersion(snapshot, "permissions", { id }, info.version)!, info, versions };
}

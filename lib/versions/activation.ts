import type { Day, Version } from "@/lib/engine/model";
import { scheduledVersionsSupersededBy, standingOf, versionInEffect, type Standing } from "@/lib/engine/permissions/versions";
import type { ScheduledVersion } from "./standing-words";

/** What activating a version would do, once applied. */
export interface Activation {
  standing: Standing;
  /** The version that would be in effect on its first day otherwise. */
  replaces?: number;
  supersedes: ScheduledVersion[];
}

export function activationOf(candidate: Version, versions: readonly Version[], day: Day): Activation {
  const active: Version = { ...candidate, status: "active" };
  const others = versions.filter(({ version }) => version !== candidate.version);
  const all = [active, ...others].sort((a, b) => b.version - a.version);
  const standing = standingOf(active, all, day);
  const replaced = versionInEffect(others, active.from && active.from > day ? active.from : day);
  const supersedes = scheduledVersionsSupersededBy(active, versions, day).map(({ version, from }) => ({ version, from: from! }));
  const isReplaced =
    replaced && replaced.version < active.version && !supersedes.some((each) => each.version === replaced.version);
  return { standing, replaces: isReplaced ? replaced.version : undefined, supersedes };
}

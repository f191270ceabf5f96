import { cached, indexBy } from "../cached";
import type { Authorization, Day, Holder, Permission, Version, World } from "../model";

export const holderKey = ({ person, group }: Holder): string => (person === undefined ? `group:${group}` : `person:${person}`);

function newestFirst<Entry extends Version>(entries: Iterable<Entry>, keyOf: (entry: Entry) => string): Map<string, Entry[]> {
  return indexBy(
    [...entries].sort((a, b) => b.version - a.version),
    (entry) => [keyOf(entry)],
  );
}

/** The versions of each permission, newest first. */
export const permissionsById = cached((permissions: World["permissions"]): ReadonlyMap<string, readonly Permission[]> =>
  newestFirst(permissions.values(), (permission) => permission.id),
);

/** The versions of each holder's authorization, newest first. */
export const authorizationsByHolder = cached((all: World["authorizations"]): ReadonlyMap<string, readonly Authorization[]> =>
  newestFirst(all.values(), holderKey),
);

export const permissionVersions = (world: World, id: string): readonly Permission[] =>
  permissionsById(world.permissions).get(id) ?? [];

export const authorizationVersions = (world: World, holder: Holder): readonly Authorization[] =>
  authorizationsByHolder(world.authorizations).get(holderKey(holder)) ?? [];

/** The highest active version that has started. Whatever becomes of it, an older one never comes back. */
export const versionInQuestion = <Entry extends Version>(versions: readonly Entry[], day: Day): Entry | undefined =>
  versions.find(({ status, from }) => status === "active" && (!from || from <= day));

export function versionInEffect<Entry extends Version>(versions: readonly Entry[], day: Day): Entry | undefined {
  const version = versionInQuestion(versions, day);
  return version && !version.expired && (!version.to || day <= version.to) ? version : undefined;
}

export type Standing = "draft" | "in-effect" | "scheduled" | "superseded" | "ended" | "expired";

/** Where one version stands among all of them, on a day. */
export function standingOf(version: Version, versions: readonly Version[], day: Day): Standing {
  if (version.status === "draft") return "draft";
  if (version.expired) return "expired";
  const start = version.from && version.from > day ? version.from : day;
  if (versionInQuestion(versions, start)?.version !== version.version) return "superseded";
  if (start > day) return "scheduled";
  return version.to && version.to < day ? "ended" : "in-effect";
}

/** The scheduled versions that would never come into effect once this one is active. */
export function scheduledVersionsSupersededBy(candidate: Version, versions: readonly Version[], day: Day): Version[] {
  const others = versions.filter(({ version }) => version !== candidate.version);
  return others.filter(
    (other) =>
      other.version < candidate.version &&
      standingOf(other, others, day) === "scheduled" &&
      (candidate.from ?? "") <= other.from!,
  );
}

import type { Authorization, AuthorizationLine, Day } from "@/lib/engine/model";
import { versionInQuestion } from "@/lib/engine/permissions/versions";

/** What a version still gives, as lines that need no end of the version to stop them. */
function lastingLines({ permissions, expired, to: end }: Authorization, day: Day): AuthorizationLine[] {
  if (expired || (end && end < day)) return [];
  if (!end) return permissions;
  return permissions
    .filter(({ from }) => !from || from <= end)
    .map((line) => ({ ...line, to: line.to && line.to < end ? line.to : end }));
}

/**
 * The versions to write so that a person holds some permissions from now on, and all else on each day as before. A higher
 * version supersedes every scheduled one, so each of those is carried over too. Drafts stay as they are.
 */
export function withLines(
  person: string,
  versions: readonly Authorization[],
  ids: readonly string[],
  { day, nextVersion, isApplied }: { day: Day; nextVersion: number; isApplied: (version: Authorization) => boolean },
): Authorization[] {
  const current = versionInQuestion(versions, day);
  const scheduled = versions.filter((each) => each.from && each.from > day && versionInQuestion(versions, each.from) === each);
  const empty: Authorization = { person, version: 0, status: "active", expired: false, permissions: [] };
  const timeline = [current ?? empty, ...scheduled.toReversed()];
  const canAmend = current !== undefined && !timeline.some(isApplied);
  return timeline.map((version, position) => ({
    ...version,
    version: canAmend ? version.version : nextVersion + position,
    expired: false,
    to: undefined,
    permissions: [...lastingLines(version, day).filter(({ id }) => !ids.includes(id)), ...ids.map((id) => ({ id }))],
  }));
}

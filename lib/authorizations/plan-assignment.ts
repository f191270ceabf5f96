import type { Authorization, AuthorizationLine, Day, Holder, World } from "@/lib/engine/model";
import { authorizationVersions, versionInEffect, versionInQuestion } from "@/lib/engine/permissions/versions";
import { keyOf } from "@/lib/model/collections";

/** A version that more permissions go into, and the one that it continues, if any. */
export interface Target {
  entry: Authorization;
  source?: Authorization;
}

/**
 * Where more permissions for a holder go, today's version first. A version for today would supersede those that start later,
 * so they are carried over above it, and nothing is lost. What has ended or expired is not carried over: it must not come back.
 */
export function planAssignment(applied: World, edited: World, holder: Holder, day: Day): [Target, ...Target[]] {
  const versions = authorizationVersions(edited, holder);
  const current = versionInEffect(versions, day);
  const later = versions
    .filter((each) => each.from && each.from > day && versionInQuestion(versions, each.from) === each)
    .reverse();
  const isOpen = (each: Authorization): boolean => applied.authorizations.get(keyOf(each))?.status !== "active";
  if (current && [current, ...later].every(isOpen))
    return [{ entry: current, source: current }, ...later.map((each) => ({ entry: each, source: each }))];

  const version = Math.max(versions[0]?.version ?? 0, authorizationVersions(applied, holder)[0]?.version ?? 0) + 1;
  return [
    { entry: { ...holder, status: "active", expired: false, permissions: [], ...current, version }, source: current },
    ...later.map((source, index) => ({ entry: { ...source, version: version + 1 + index }, source })),
  ];
}

const includes = (held: AuthorizationLine, line: AuthorizationLine): boolean =>
  held.id === line.id && (held.from ?? "") <= (line.from ?? "") && (!held.to || (line.to !== undefined && line.to <= held.to));

/** Adds the lines that give something more. */
export const withLines = (entry: Authorization, lines: readonly AuthorizationLine[]): Authorization => ({
  ...entry,
  permissions: lines.reduce((all, line) => (all.some((held) => includes(held, line)) ? all : [...all, line]), entry.permissions),
});

import type { Target } from "@/lib/authorizations/plan-assignment";
import type { Authorization, AuthorizationLine } from "@/lib/engine/model";

/** What a version still gives, as lines that need no end of the version to stop them. */
function lastingLines({ permissions, expired, to: end }: Authorization): AuthorizationLine[] {
  if (expired) return [];
  if (!end) return permissions;
  return permissions
    .filter(({ from }) => !from || from <= end)
    .map((line) => ({ ...line, to: line.to && line.to < end ? line.to : end }));
}

/** A version that gives these rules for as long as they last themselves, and all else on each day as before. */
export const withRules = ({ entry }: Target, ids: readonly string[]): Authorization => ({
  ...entry,
  expired: false,
  to: undefined,
  permissions: [...lastingLines(entry).filter(({ id }) => !ids.includes(id)), ...ids.map((id) => ({ id }))],
});

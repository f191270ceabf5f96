import { cached, indexBy } from "@/lib/engine/cached";
import { listInWords, periodInWords, uncapitalize } from "@/lib/engine/labels";
import type { Authorization, Holder, Period } from "@/lib/engine/model";
import { holderKey, permissionVersions, versionInEffect } from "@/lib/engine/permissions/versions";
import { firstDayOf, joined, stretchesOf } from "@/lib/model/periods";
import type { Snapshot } from "@/lib/store/snapshot";
import type { State } from "@/lib/store/state";

/** What a preview says about the versions that a change would write for one holder. */

const pendingByHolder = cached(({ pending, world }: State) =>
  indexBy(
    [...pending.values()].filter(({ collection }) => collection === "authorizations"),
    ({ entry, key }) => [holderKey((entry ?? world.authorizations.get(key)) as Authorization)],
  ),
);

/** Who has pending changes in a holder's authorization, in words; empty if nobody. Drafts change nothing, and do not count. */
export function pendingAuthorsOf(state: State, holder: Holder): string {
  const changes = pendingByHolder(state).get(holderKey(holder)) ?? [];
  const counting = changes.filter(
    ({ entry, key }) => ((entry ?? state.world.authorizations.get(key)) as Authorization).status === "active",
  );
  return listInWords([...new Set(counting.map(({ author }) => author.name))], "and");
}

export function carriedAlongNotes({ state }: Snapshot, holder: Holder, apply: boolean): string[] {
  const authors = pendingAuthorsOf(state, holder);
  return authors ? [`Pending changes by ${authors} are carried along${apply ? ": what stays of them is applied too" : ""}.`] : [];
}

/** The permissions that these versions name, and without which they cannot be applied. */
export const unappliedPermissions = ({ world }: Snapshot, entries: readonly Authorization[]): string[] =>
  [...new Set(entries.flatMap(({ permissions }) => permissions.map(({ id }) => id)))].filter(
    (id) => permissionVersions(world, id).length === 0,
  );

/** A line counts only while its version does. `entries` are the new versions, today's first. */
export function cutShortNotes({ day }: Snapshot, entries: readonly Authorization[], period: Period): string[] {
  const versions = entries.toReversed();
  const gaps = stretchesOf({ from: firstDayOf(period, day), to: period.to }, versions).filter(
    ({ from }) => !versionInEffect(versions, from),
  );
  return joined(gaps).map(
    (gap) =>
      `Their authorization is not in effect ${gap.to ? "from " : ""}${uncapitalize(periodInWords(gap))}, so this gives nothing then.`,
  );
}

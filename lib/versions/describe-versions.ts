import { isAssignedRule, isExpiredAssignedRule } from "@/lib/bundle/check-versions";
import type { Version, World } from "@/lib/engine/model";
import { standingOf, type Standing } from "@/lib/engine/permissions/versions";
import { expiryNeedsSecond } from "@/lib/four-eyes/four-eyes";
import { keyOf, type Identity } from "@/lib/model/collections";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { pendingId } from "@/lib/store/tables";
import { activationOf, type Activation } from "./activation";
import { standingInWords, type StandingWords } from "./standing-words";
import { identityOf, versionsOf, type Target, type VersionedCollection, type VersionedEntries } from "./target";

/** A version without its content: plain data, for the browser too. */
export interface VersionInfo extends Version, StandingWords {
  /** The input of the commands on this version. */
  target: Target;
  /** As it would stand if everything pending were applied. Show `badge`, which says what is true now. */
  standing: Standing;
  appliedStanding?: Standing;
  pending?: { by: string; change: "added" | "changed" | "removed" };
  /** Applied and active: only its end and expiry can change. */
  fixed: boolean;
  /** An assigned rule expires as a whole, without waiting for Apply, unless four eyes stands in the way. */
  expiresAtOnce: boolean;
  /** Missing once it is fixed. */
  activation?: Activation;
  /** What its state allows. Whether the person may is another question. */
  can: Record<"edit" | "activate" | "copy" | "end" | "expire" | "delete", boolean>;
}

/** What the screens show: now, with the pending changes; at another time, only what counted. */
export const shownWorld = ({ tense, state }: Snapshot): World => (tense === "now" ? editedWorld(state) : state.world);

const isLive = (standing?: Standing): boolean => standing === "in-effect" || standing === "scheduled" || standing === "ended";

/** Newest first. One whose deletion is pending is still among them, as it stays until then; it allows nothing. */
export function describeVersions(snapshot: Snapshot, collection: VersionedCollection, identity: Identity): VersionInfo[] {
  const { world, day, tense, state, revision } = snapshot;
  const [edited, applied] = [versionsOf(shownWorld(snapshot), collection, identity), versionsOf(world, collection, identity)];
  const numbers = [...new Set([...edited, ...applied].map(({ version }) => version))].sort((a, b) => b - a);
  const isReadOnly = tense !== "now" || (identity.id !== undefined && isExpiredAssignedRule(world, identity.id));
  const expiresAtOnce =
    identity.id !== undefined && isAssignedRule(world, identity.id) && !expiryNeedsSecond(world, identity.id, day);

  return numbers.map((version): VersionInfo => {
    const [entry, stored] = [edited, applied].map((versions) => versions.find((each) => each.version === version));
    const { description, status, expired, from, to } = (entry ?? stored)!;
    const [standing, appliedStanding] = [entry && standingOf(entry, edited, day), stored && standingOf(stored, applied, day)];
    const target = { collection, ...identityOf(identity), version, startedFrom: revision };
    const change = tense === "now" ? state.pending.get(pendingId({ collection, key: keyOf(target) })) : undefined;
    const fixed = stored?.status === "active";
    const activation = entry && !fixed ? activationOf(entry, edited, day) : undefined;
    const isOpen = entry !== undefined && !isReadOnly;
    const canStop = isOpen && fixed && !expired && (isLive(standing) || isLive(appliedStanding));
    return {
      ...{ version, description, status, expired, from, to, target, appliedStanding, fixed, expiresAtOnce, activation },
      ...standingInWords(standing, appliedStanding),
      standing: (standing ?? appliedStanding)!,
      pending: change && { by: change.author.name, change: !entry ? "removed" : stored ? "changed" : "added" },
      can: {
        edit: isOpen && !fixed,
        activate: isOpen && status === "draft" && activation?.standing !== "superseded",
        copy: isOpen,
        end: canStop,
        expire: expiresAtOnce ? !isReadOnly && fixed && isLive(appliedStanding) : canStop,
        delete: isOpen && !fixed,
      },
    };
  });
}

/** The version that a page shows unless asked for another: the one in effect, or else the newest that is not a draft. */
export const leadingVersion = (versions: readonly VersionInfo[]): VersionInfo | undefined =>
  versions.find(({ appliedStanding }) => appliedStanding === "in-effect") ??
  versions.find(({ status }) => status === "active") ??
  versions[0];

/** The content of one of the versions that `describeVersions` lists. */
export const entryOfVersion = <Name extends VersionedCollection>(
  snapshot: Snapshot,
  collection: Name,
  identity: Identity,
  version: number,
): VersionedEntries[Name] | undefined =>
  [shownWorld(snapshot), snapshot.world]
    .flatMap((world) => versionsOf(world, collection, identity))
    .find((entry) => entry.version === version);

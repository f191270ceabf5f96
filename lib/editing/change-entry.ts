// Saving and deleting one entry that has no versions, a fact or policy alike: a company, a scope, a lifecycle.
import { indexBy } from "@/lib/engine/cached";
import type { CollectionName, Entries, World } from "@/lib/engine/model";
import type { Change } from "@/lib/guard/use-case";
import { COLLECTIONS, entriesOf, entryInWords, keyOf, type Entry, type Identity } from "@/lib/model/collections";
import { describeEntry, type PolicyCollection } from "@/lib/policy/describe-entry";
import { Refusal, refuseProblems, type Problem } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { refuseStale } from "./refuse-stale";
import { writeForm } from "./write-form";

export const noSuchEntry = (collection: CollectionName): Refusal =>
  new Refusal("not-found", `There is no such ${COLLECTIONS[collection].noun}.`);

function policyInWords(world: World, collection: PolicyCollection, entry?: Entry): object | undefined {
  const lines = entry && indexBy(describeEntry(world, collection, entry as Entries[PolicyCollection]), ({ label }) => [label]);
  return lines && Object.fromEntries([...lines].map(([label, some]) => [label, some.map(({ text }) => text)]));
}

/** An entry with its pending change, unless it is gone, or has changed since the revision that a page was read at. */
export async function unchangedEntry<Name extends CollectionName>(
  change: Change,
  collection: Name,
  identity: Identity,
  revision?: number,
  what = entryInWords(collection, identity),
): Promise<Entries[Name]> {
  const read = ({ state }: Snapshot): Entry | undefined => entriesOf(editedWorld(state), collection).get(keyOf(identity));
  if (revision !== undefined) {
    const inWords = (snapshot: Snapshot): object | undefined =>
      policyInWords(editedWorld(change.state), collection as PolicyCollection, read(snapshot));
    // Words say best what has changed, but only the entry itself says whether.
    if (COLLECTIONS[collection].isPolicy) await refuseStale(change, revision, what, inWords, String);
    await refuseStale(change, revision, what, read);
  }
  const entry = read(change);
  if (!entry) throw noSuchEntry(collection);
  return entry as Entries[Name];
}

/** For a new entry. The last key of `identity` is the field that is told. */
export function checkUntaken({ state }: Change, collection: CollectionName, identity: Identity): Problem[] {
  if (!entriesOf(editedWorld(state), collection).has(keyOf(identity))) return [];
  const message =
    identity.id === undefined
      ? `The ${entryInWords(collection, identity)} exists already.`
      : `There is already a ${COLLECTIONS[collection].noun} with the code ${identity.id}.`;
  return [{ path: Object.keys(identity).slice(-1), message }];
}

/** Without `startedFrom`, the entry is new. */
export async function saveEntry<Key extends Identity>(
  change: Change,
  collection: CollectionName,
  identity: Key,
  content: object,
  startedFrom?: number,
): Promise<Done<Key>> {
  if (startedFrom === undefined) refuseProblems(checkUntaken(change, collection, identity));
  else await unchangedEntry(change, collection, identity, startedFrom);
  const { changed } = await writeForm(change, { [collection]: [{ ...identity, ...content }] });
  const summary = `${startedFrom === undefined ? "Created" : "Changed"} ${entryInWords(collection, identity)}`;
  return { result: identity, summary: changed ? summary : null };
}

export async function deleteEntry(
  change: Change,
  collection: CollectionName,
  identity: Identity,
  startedFrom?: number,
): Promise<Done<null>> {
  await unchangedEntry(change, collection, identity, startedFrom);
  await writeForm(change, { remove: [{ type: COLLECTIONS[collection].removedAs, ...identity }] });
  return { result: null, summary: `Deleted ${entryInWords(collection, identity)}` };
}

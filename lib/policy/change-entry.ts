import { refuseStale } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import type { Change } from "@/lib/guard/use-case";
import { indexBy } from "@/lib/engine/cached";
import { COLLECTIONS, entryInWords, keyOf, type Identity } from "@/lib/model/collections";
import { refuseProblems } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";
import { editedWorld } from "@/lib/store/state";
import { describeEntry } from "./describe-entry";
import { noSuchEntry, type Unversioned } from "./show-entry";

async function refuseStaleEntry(change: Change, collection: Unversioned, identity: Identity, revision: number): Promise<void> {
  const [key, world] = [keyOf(identity), editedWorld(change.state)];
  await refuseStale(
    change,
    revision,
    `the ${entryInWords(collection, identity)}`,
    ({ state }) => {
      const entry = editedWorld(state)[collection].get(key);
      const lines = entry && indexBy(describeEntry(world, collection, entry), ({ label }) => [label]);
      return lines && Object.fromEntries([...lines].map(([label, some]) => [label, some.map(({ text }) => text)]));
    },
    String,
  );
  if (!world[collection].has(key)) throw noSuchEntry(collection);
}

/** Without `startedFrom`, the entry is new. The last key of `identity` is the field that is told if it is taken. */
export async function saveEntry(
  change: Change,
  collection: Unversioned,
  identity: Identity,
  content: object,
  startedFrom?: number,
): Promise<Done<null>> {
  const what = entryInWords(collection, identity);
  if (startedFrom !== undefined) await refuseStaleEntry(change, collection, identity, startedFrom);
  else if (editedWorld(change.state)[collection].has(keyOf(identity)))
    refuseProblems([{ path: Object.keys(identity).slice(-1), message: `The ${what} exists already.` }]);
  const { changed } = await writeForm(change, { [collection]: [{ ...identity, ...content }] });
  return { result: null, summary: changed ? `${startedFrom === undefined ? "Created" : "Edited"} the ${what}` : null };
}

export async function deleteEntry(
  change: Change,
  collection: Unversioned,
  identity: Identity,
  startedFrom: number,
): Promise<Done<null>> {
  await refuseStaleEntry(change, collection, identity, startedFrom);
  await writeForm(change, { remove: [{ type: COLLECTIONS[collection].removedAs, ...identity }] });
  return { result: null, summary: `Deleted the ${entryInWords(collection, identity)}` };
}

import { checkEntries, within } from "@/lib/bundle/check-entries";
import { strandedObjects } from "@/lib/bundle/check-objects";
import { checkVersions } from "@/lib/bundle/check-versions";
import type { EntryEdit } from "@/lib/bundle/edits";
import { exists, referencesOf } from "@/lib/bundle/references";
import { countInWords } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { refuseOwnChanges } from "@/lib/four-eyes/four-eyes";
import { entriesOf, entryInWords, withPuts, type Put } from "@/lib/model/collections";
import { Refusal, type Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { editedWorld } from "@/lib/store/state";
import type { PendingChange } from "@/lib/store/tables";
import { writeEntries, writePending } from "@/lib/store/write-entries";

const editsTo = (world: World, puts: readonly Put[]): EntryEdit[] =>
  puts.map(({ collection, key, entry }) => ({ collection, key, entry, before: entriesOf(world, collection).get(key) }));

function refuseAny(problems: Problem[], message: string): void {
  if (problems.length) throw new Refusal("conflict", message, problems);
}

/** What these edits name that only a pending change outside them would create. */
function leftBehind(change: Change, next: World, edits: readonly EntryEdit[]): Problem[] {
  return edits.flatMap((edit) =>
    (edit.entry ? referencesOf(edit.collection, edit.entry) : [])
      .filter((reference) => !exists(next, reference) && exists(editedWorld(change.state), reference))
      .map((reference) => within(edit, [], `It needs ${entryInWords(reference.collection, reference)}, which is pending too.`)),
  );
}

/** Makes pending changes count. The caller has checked the right to. Only what cannot give access may be `exempt` from four eyes. */
export async function applyPending(change: Change, chosen: readonly PendingChange[], { exempt = false } = {}): Promise<void> {
  if (!exempt) await refuseOwnChanges(change, chosen);
  const edits = editsTo(change.world, chosen);
  const next = withPuts(change.world, edits);
  const dependent = "Nothing was applied: these changes depend on others, which must be applied with them.";
  refuseAny(leftBehind(change, next, edits), dependent);
  refuseAny(checkEntries(next, edits), dependent);
  refuseAny(checkVersions(change.world, next, edits), "Nothing was applied: these changes would alter versions that are fixed.");
  refuseAny(await strandedObjects(change, edits), "Nothing was applied: objects are in states that these changes remove.");
  await writeEntries(change, edits);
  await writePending(change, [], chosen);
}

export async function discardPending(change: Change, chosen: readonly PendingChange[]): Promise<void> {
  const edited = editedWorld(change.state);
  const reverts = editsTo(
    edited,
    chosen.map(({ collection, key }) => ({ collection, key, entry: entriesOf(change.world, collection).get(key) })),
  );
  refuseAny(checkEntries(withPuts(edited, reverts), reverts), "Nothing was discarded: other pending changes depend on these.");
  refuseAny(await strandedObjects(change, reverts), "Nothing was discarded: objects are in states that only these changes have.");
  await writePending(change, [], chosen);
}

/** "permission BUYER version 2", or "3 changes". */
export function pendingInWords(applied: World, chosen: readonly PendingChange[]): string {
  const [only] = editsTo(applied, chosen.slice(0, 1));
  return only && chosen.length === 1
    ? entryInWords(only.collection, (only.entry ?? only.before)!)
    : countInWords(chosen.length, "change");
}

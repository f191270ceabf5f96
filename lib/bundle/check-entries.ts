import { capitalize } from "@/lib/engine/labels";
import type { CollectionName, Person, World } from "@/lib/engine/model";
import { COLLECTION_NAMES, COLLECTIONS, entriesOf, entryInWords, type Entry } from "@/lib/model/collections";
import type { Problem } from "@/lib/refusal";
import { checkMeaning } from "./check-meaning";
import { unreadableName, type EntryEdit, type Path } from "./edits";
import { exists, referencesOf } from "./references";

/** A change of one of these can break any other entry. */
const FOUNDATIONS: readonly CollectionName[] = ["types", "processes", "scopes"];

/** Places a problem within an entry: in the bundle if it was written there, otherwise by the entry's name. */
export const within = ({ collection, path: base, entry, before }: EntryEdit, path: Path, message: string): Problem =>
  base ? { path: [...base, ...path], message } : { place: capitalize(entryInWords(collection, (entry ?? before)!)), message };

function checkEntry(world: World, edit: EntryEdit, entry: Entry, unreadable: ReadonlySet<string>): Problem[] {
  const missing = referencesOf(edit.collection, entry).filter((reference) => !exists(world, reference));
  if (missing.length === 0)
    return checkMeaning(world, edit.collection, entry).map(({ path = [], message }) => within(edit, path, message));
  return missing
    .filter(({ collection, id }) => !unreadable.has(unreadableName(COLLECTIONS[collection].removedAs, id)))
    .map(({ collection, id, path }) => within(edit, path, `There is no ${COLLECTIONS[collection].noun} "${id}".`));
}

function checkUntouched(world: World, edits: readonly EntryEdit[]): Problem[] {
  const removals = new Map(
    edits
      .filter(({ entry }) => !entry)
      .map((edit) => [`${edit.collection} ${edit.before && "id" in edit.before && edit.before.id}`, edit]),
  );
  const founding = edits.some(({ collection }) => FOUNDATIONS.includes(collection));
  if (removals.size === 0 && !founding) return [];
  const touched = new Set(edits.map(({ entry }) => entry));
  const problems: Problem[] = [];
  for (const collection of COLLECTION_NAMES) {
    for (const [key, entry] of entriesOf(world, collection)) {
      if (touched.has(entry)) continue;
      const broken = referencesOf(collection, entry).filter((reference) => !exists(world, reference));
      for (const { collection: target, id } of broken) {
        const removal = removals.get(`${target} ${id}`);
        const message = `${capitalize(COLLECTIONS[target].noun)} ${id} is still named by ${entryInWords(collection, entry)}.`;
        if (removal) problems.push(within(removal, [], message));
      }
      if (!founding || broken.length > 0) continue;
      for (const { message } of checkMeaning(world, collection, entry))
        problems.push(within({ collection, key, entry }, [], message));
    }
  }
  return problems;
}

/** People sign in by their address, in any letter case. */
function checkEmails(world: World, edits: readonly EntryEdit[]): Problem[] {
  const addressed = edits.filter(({ collection, entry }) => collection === "people" && (entry as Person | undefined)?.email);
  if (addressed.length === 0) return [];
  const users = new Map<string | undefined, number>();
  for (const { email } of world.people.values()) users.set(email?.toLowerCase(), (users.get(email?.toLowerCase()) ?? 0) + 1);
  return addressed.flatMap((edit) => {
    const { email } = edit.entry as Person;
    return users.get(email!.toLowerCase())! > 1 ? [within(edit, ["email"], `Someone else has the email address ${email}.`)] : [];
  });
}

/** Whether a world that these edits have led to is whole: nothing names what is missing, and the engine can read it all. */
export const checkEntries = (
  world: World,
  edits: readonly EntryEdit[],
  unreadable: ReadonlySet<string> = new Set(),
): Problem[] => [
  ...edits.flatMap((edit) => (edit.entry ? checkEntry(world, edit, edit.entry, unreadable) : [])),
  ...checkUntouched(world, edits),
  ...checkEmails(world, edits),
];

import { capitalize, humanize, listInWords, personName } from "@/lib/engine/labels";
import type { AdministrationLine, CollectionName, World } from "@/lib/engine/model";
import type { DirectoryEntry } from "@/lib/engine/entity";
import { settingsOf } from "@/lib/engine/world";
import { administrationLines } from "@/lib/history/administration-events";
import { fieldLines, personCell } from "@/lib/history/directory-events";
import { verbFor, type HistoryEvent } from "@/lib/history/event";
import type { RichCell } from "@/lib/listing/listing";
import { COLLECTION_NAMES, COLLECTIONS, entriesOf, entryInWords, type Entry, type Identity } from "@/lib/model/collections";
import { isObject, isSame } from "@/lib/model/same";
import { describeEntry, type PolicyCollection } from "@/lib/policy/describe-entry";
import { parametersInWords } from "@/lib/settings/parameters-in-words";
import { editedWorld, type State } from "@/lib/store/state";
import { pendingId } from "@/lib/store/tables";
import { directoryTypeOf } from "@/lib/store/write-entries";
import { diffLines, type Line } from "@/lib/versions/diff-lines";

/** What one revision did to one entry of the directory or of policy. Putting it in words is the costly part. */
export interface EntryChange {
  subject: RichCell;
  describe(): Omit<HistoryEvent, "revision" | "subject">;
}

/** For entries that no screen puts in sentences: a line for each value, labelled with the way to it. */
function plainLines(value: unknown, label = ""): Line[] {
  if (Array.isArray(value) && !value.some(isObject))
    return value.length ? [{ label, text: listInWords(value.map(String), "and"), items: value.map(String) }] : [];
  if (typeof value === "object" && value !== null)
    return Object.entries(value).flatMap(([key, part]) => plainLines(part, label ? `${label}, ${key}` : humanize(key)));
  return value === undefined ? [] : [{ label, text: value === true ? "Yes" : value === false ? "No" : String(value) }];
}

const settingsLines = (world: World): Line[] =>
  Object.entries({ ...parametersInWords(world), "Multi-tenant": settingsOf(world).multiTenant ? "On" : "Off" }).map(
    ([label, text]) => ({ label, text }),
  );

function linesOf(world: World, collection: CollectionName, entry: Entry | undefined): Line[] {
  if (collection === "settings") return settingsLines(world);
  if (!entry) return [];
  if (COLLECTIONS[collection].isPolicy) return describeEntry(world, collection as PolicyCollection, entry as never);
  if (collection === "systemAdministration") return administrationLines(world, entry as AdministrationLine);
  const type = directoryTypeOf(collection);
  if (!type) return plainLines({ ...entry, id: undefined });
  const members =
    "members" in entry
      ? entry.members.map((id) => ({ label: "Member", key: `member ${id}`, text: personCell(world, id).text }))
      : [];
  return [...fieldLines(world, type, entry as DirectoryEntry), ...members];
}

function subjectOf(world: World, collection: CollectionName, entry: Entry): RichCell {
  const identity: Identity = entry;
  const name = identity.person === undefined ? identity.name : personName(world, identity.person);
  return { text: capitalize(entryInWords(collection, identity)), note: name === identity.id ? undefined : name };
}

function differing<Value>(before: ReadonlyMap<string, Value>, after: ReadonlyMap<string, Value>): string[] {
  const keys = before === after ? [] : [...new Set([...before.keys(), ...after.keys()])];
  return keys.filter((key) => before.get(key) !== after.get(key) && !isSame(before.get(key), after.get(key))).sort();
}

/** As on the History tabs, an edit of policy is compared with what its author saw, and an Apply with what had counted. */
export function entryChangesBetween(before: State, after: State): EntryChange[] {
  function change(collection: CollectionName, key: string, worlds: World[], verb?: HistoryEvent["verb"]): EntryChange[] {
    const [old, next] = worlds.map((world) => entriesOf(world, collection).get(key));
    if (!old && !next) return [];
    const describe: EntryChange["describe"] = () => ({
      verb: verb ?? (collection === "settings" ? "Changed" : verbFor(old, next)),
      lines: diffLines(linesOf(worlds[0]!, collection, old), linesOf(worlds[1]!, collection, next)),
    });
    return [{ subject: subjectOf(worlds[next ? 1 : 0]!, collection, (next ?? old)!), describe }];
  }
  const written = new Set<string>();
  const stored = COLLECTION_NAMES.flatMap((collection) =>
    differing(entriesOf(before.world, collection), entriesOf(after.world, collection)).flatMap((key) => {
      written.add(pendingId({ collection, key }));
      return change(collection, key, [before.world, after.world], COLLECTIONS[collection].isPolicy ? "Applied" : undefined);
    }),
  );
  const edited = differing(before.pending, after.pending).flatMap((id) => {
    const { collection, key } = (after.pending.get(id) ?? before.pending.get(id))!;
    if (written.has(id) && !after.pending.has(id)) return [];
    return change(collection, key, [editedWorld(before), editedWorld(after)], after.pending.has(id) ? "Edited" : "Discarded");
  });
  return [...stored, ...edited];
}

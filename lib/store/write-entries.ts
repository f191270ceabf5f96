import { indexBy } from "@/lib/engine/cached";
import { DIRECTORY, entityOfEntry, type DirectoryEntry, type DirectoryType } from "@/lib/engine/entity";
import type { CollectionName } from "@/lib/engine/model";
import { authorOf, type Author } from "@/lib/model/actor";
import { entriesOf, withPuts, type Put } from "@/lib/model/collections";
import type { Change } from "./commit";
import { deleteRows, upsertRows } from "./rows";
import { PENDING_TABLE, pendingId, rowOf, TABLES, type PendingChange } from "./tables";
import { writeRecords } from "./write-records";

export const directoryTypeOf = (collection: CollectionName): DirectoryType | undefined =>
  (Object.keys(DIRECTORY) as DirectoryType[]).find((type) => DIRECTORY[type] === collection);

/** Writes facts or applied policy, unchecked. The directory's copies among the records follow. */
export async function writeEntries(change: Change, puts: readonly Put[]): Promise<void> {
  for (const [name, some] of indexBy(puts, ({ collection }) => [collection])) {
    const collection = name as CollectionName;
    const table = TABLES[collection];
    const key = table.columns.includes("version") ? ["id", "version"] : ["id"];
    const removed = some.flatMap((put) => (put.entry ? [] : (entriesOf(change.world, collection).get(put.key) ?? [])));
    await deleteRows(change.db, table, key, removed.map(rowOf));
    await upsertRows(
      change.db,
      table,
      key,
      some.flatMap(({ entry }) => (entry ? [rowOf(entry)] : [])),
    );

    const type = directoryTypeOf(collection);
    if (!type) continue;
    await writeRecords(
      change,
      some.map(({ key: id, entry }) => ({ type, id, entity: entry && entityOfEntry(type, entry as DirectoryEntry) })),
    );
  }
  change.world = withPuts(change.world, puts);
  change.state = { ...change.state, world: change.world };
}

/** Makes these changes pending, in the actor's name unless `by` another, and forgets the `dropped` ones. Unchecked. */
export async function writePending(
  change: Change,
  puts: readonly Put[],
  dropped: readonly Put[] = [],
  by: Author = change.actor,
): Promise<void> {
  const [author, { revision }] = [authorOf(by), change];
  const added = puts.map(({ collection, key, entry }): PendingChange => ({
    id: pendingId({ collection, key }),
    collection,
    key,
    entry,
    author,
    revision,
  }));
  await deleteRows(
    change.db,
    PENDING_TABLE,
    ["id"],
    dropped.map((put) => ({ id: pendingId(put) })),
  );
  await upsertRows(change.db, PENDING_TABLE, ["id"], added);

  const pending = new Map(change.state.pending);
  for (const put of dropped) pending.delete(pendingId(put));
  for (const each of added) pending.set(each.id, each);
  change.state = { ...change.state, pending };
}

import type { Condition } from "@/lib/engine/condition";
import { DIRECTORY, directoryEntity, isDirectoryType, toEntity } from "@/lib/engine/entity";
import type { RecordType } from "@/lib/engine/model";
import { readsOf } from "@/lib/engine/reads";
import { findAlike, type Alike } from "@/lib/store/find-alike";
import type { Snapshot } from "@/lib/store/snapshot";
import { namesOf } from "./abilities";
import { placesIn, weigher, type Bits } from "./bits";
import { RecordSets } from "./record-sets";

/** The records of a type, ready to be tested in each of several worlds. A place stands for all records that are alike. */
export interface Population {
  sides: RecordSets[];
  count(bits: Bits): number;
  /** Only if it was opened `withIds`. */
  ids(bits: Bits): string[];
}

/** The snapshots must have the same business records. Of the directory's entries, those count that are in all of them. */
export async function openPopulation(
  snapshots: readonly Snapshot[],
  type: RecordType,
  conditions: Iterable<Condition>,
  withIds = false,
): Promise<Population> {
  const worlds = snapshots.map(({ world }) => world);
  const alone = (id: string): Alike => ({ example: toEntity(type.id, id, {}), count: 1, ids: [id] });
  const { id: typeId } = type;
  const alike = isDirectoryType(typeId)
    ? [...worlds[0]![DIRECTORY[typeId]].keys()]
        .filter((id) => worlds.every((world) => world[DIRECTORY[typeId]].has(id)))
        .map(alone)
    : type.stored
      ? await findAlike(snapshots.at(-1)!, typeId, [...readsOf(conditions).fields], withIds)
      : namesOf(worlds, type).map(alone);
  const open = (snapshot: Snapshot): RecordSets =>
    new RecordSets(
      snapshot,
      alike.map(({ example }) => (isDirectoryType(typeId) ? directoryEntity(snapshot.world, typeId, example.id)! : example)),
    );
  const shared =
    Object.values(DIRECTORY).every((name) => worlds.every((world) => world[name] === worlds[0]![name])) && open(snapshots[0]!);
  return {
    sides: snapshots.map((snapshot) => shared || open(snapshot)),
    count: weigher(alike.map(({ count }) => count)),
    ids: (bits) => placesIn(bits).flatMap((place) => alike[place]!.ids!),
  };
}

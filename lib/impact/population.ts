import { any, isAmong, type Condition } from "@/lib/engine/condition";
import { DIRECTORY, directoryEntity, isDirectoryType, toEntity } from "@/lib/engine/entity";
import type { RecordType } from "@/lib/engine/model";
import { readsOf } from "@/lib/engine/reads";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import { findAlike, type Alike, type AlikeOptions } from "@/lib/store/find-alike";
import type { Snapshot } from "@/lib/store/snapshot";
import { namesOf } from "./abilities";
import { placesIn, weigher, type Bits } from "./bits";
import { outerBound } from "./bounds";
import { RecordSets } from "./record-sets";

/** The records of a type, ready to be tested in each of several worlds. A place stands for all records that are alike. */
export interface Population {
  sides: RecordSets[];
  count(bits: Bits): number;
  /** Only if it was opened `withIds`. */
  ids(bits: Bits): string[];
}

/** A rule on codes would tell all records apart. But those whose code passes no test cannot differ by it. */
function likenessUnder(conditions: readonly Condition[], withIds: boolean): [fields: string[], AlikeOptions] {
  const { fields, followed, tests } = readsOf(conditions);
  function naming(field: string): Condition {
    const own = tests.filter(({ path }) => path.field === field);
    const listed = own.flatMap((test) => (test.op === "in" ? [...test.values] : []));
    return own.length > 0 && any([isAmong([own[0]!.path], listed), ...own.filter(({ op }) => op === "range")]);
  }
  const telling = new Map(IDENTITY_FIELDS.filter((field) => !followed.has(field)).map((field) => [field, naming(field)]));
  return [[...fields], { withIds, telling, where: outerBound(conditions) }];
}

/**
 * For testing just these conditions: a record that none of them can hold for may be left out. The snapshots must have the same
 * business records. Of the directory's entries, those count that are in all of them.
 */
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
      ? await findAlike(snapshots.at(-1)!, typeId, ...likenessUnder([...conditions], withIds))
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

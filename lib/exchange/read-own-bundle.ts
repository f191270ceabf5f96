import { collectionRemovedAs, readBundle, type Bundle } from "@/lib/bundle/bundle";
import { indexBy } from "@/lib/engine/cached";
import { all } from "@/lib/engine/condition";
import { nounOf } from "@/lib/engine/labels";
import { demand, may } from "@/lib/guard/authorize";
import type { Change, Reading } from "@/lib/guard/use-case";
import { COLLECTION_NAMES, COLLECTIONS } from "@/lib/model/collections";
import { isObject } from "@/lib/model/same";
import { isStorable } from "@/lib/model/values";
import { having, readReach } from "@/lib/records/stored-type";
import { Refusal, type Problem } from "@/lib/refusal";
import { findRecordIds } from "@/lib/store/find-records";
import { directoryTypeOf } from "@/lib/store/write-entries";

interface Mention {
  type: string;
  id: string;
  path: Problem["path"];
}

/** The records and directory entries that a bundle writes or removes, as far as it can be read. */
function mentionsIn(bundle: Bundle): Mention[] {
  const lists = [...COLLECTION_NAMES.filter((name) => name !== "settings"), "records", "remove"] as const;
  return lists.flatMap((list) =>
    (bundle[list] ?? []).flatMap((written, index) => {
      if (!isObject(written) || written.id === undefined) return [];
      const collection = list === "records" ? undefined : list === "remove" ? collectionRemovedAs(written.type) : list;
      const type = collection ? directoryTypeOf(collection) : String(written.type);
      return type ? [{ type, id: String(written.id), path: [list, index] }] : [];
    }),
  );
}

async function unknownAmong(reading: Reading, mentions: readonly Mention[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [id, some] of indexBy(mentions, ({ type }) => [type])) {
    const type = reading.world.types.get(id);
    if (!type?.stored || type.governedBy === "permissions") continue;
    const named = having(reading.world, id, "id", some.map((each) => each.id).filter(isStorable));
    const known = new Set(await findRecordIds(reading, { type: id, where: all([named, await readReach(reading, type)]) }));
    for (const each of some.filter((mention) => !known.has(mention.id)))
      problems.push({ path: each.path, message: `There is no ${nounOf(type)} "${each.id}". To add one, import a table.` });
  }
  return problems;
}

/**
 * A bundle names everything by id. Under privilege tables and lifecycles, a person without `import-anything` may name only what they can
 * read: otherwise they could choose an id that policy names, or tell a hidden id from a free one.
 */
export async function readOwnBundle({ before, actor }: Change, document: unknown): Promise<Bundle> {
  const [bundle, reading] = [readBundle(document), { ...before, actor }];
  if (actor.kind !== "person" || (await may(reading, ["import-anything", "console.exchange"]))) return bundle;
  // A fault in a merged entry quotes the stored one.
  for (const name of COLLECTION_NAMES.filter(
    (each) => bundle.mode === "merge" && bundle[each] && !directoryTypeOf(each) && each !== "grants",
  ))
    await demand(reading, ["read", COLLECTIONS[name].isPolicy ? "console.policy" : "console.settings"]);
  const problems = await unknownAmong(reading, mentionsIn(bundle));
  if (problems.length) throw new Refusal("forbidden", "A bundle can only change what you may already see.", problems);
  return bundle;
}

import { z } from "zod";
import { indexBy } from "@/lib/engine/cached";
import { DIRECTORY, isDirectoryType, toEntity } from "@/lib/engine/entity";
import type { Entity, World } from "@/lib/engine/model";
import { record } from "@/lib/model/facts";
import { withoutBlanks } from "@/lib/model/fields";
import { pathInWords, tryParse } from "@/lib/model/parse";
import { isObject } from "@/lib/model/same";
import { code } from "@/lib/model/values";
import { loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { collectionRemovedAs, type Bundle } from "./bundle";
import { unreadableName, type Edits, type Path } from "./edits";
import { isLineRemoval } from "./write-price-lines";

type WrittenRecord = z.output<typeof record>;

interface Mention {
  type: string;
  id: string;
  path: Path;
  /** Absent for a removal. */
  written?: WrittenRecord;
}

const removal = z.strictObject({ type: code, id: code });

function whyNotStorable(world: World, type: string): string | undefined {
  if (isDirectoryType(type)) return `These go under "${DIRECTORY[type]}", not "records".`;
  if (!world.types.has(type)) return `There is no record type "${type}".`;
  return world.types.get(type)!.stored ? undefined : `Records of the type "${type}" are not stored.`;
}

function entityOf(written: WrittenRecord, base: Entity | undefined): Entity {
  // A key that is there but blank clears the stored value, which then defaults to the id again.
  const identity = (["code", "name"] as const).flatMap((key) =>
    key in written ? [[key, written[key] ? [written[key]] : []]] : [],
  );
  return toEntity(
    written.type,
    written.id,
    withoutBlanks({ ...base?.fields, ...written.fields, ...Object.fromEntries(identity) }),
  );
}

/** Reads the records of a bundle into `edits`. `world` already has the bundle's own types. */
export async function readRecords(
  snapshot: Snapshot,
  world: World,
  bundle: Bundle,
  { records, problems, unreadable }: Edits,
): Promise<void> {
  const mentions = new Map<string, Mention>();

  function mention(each: Mention): void {
    const { type, id, path } = each;
    const why = whyNotStorable(each.written || !snapshot.world.types.has(type) ? world : snapshot.world, type);
    const first = mentions.get(`${type} ${id}`);
    if (first) problems.push({ path, message: `${id} is given twice; it is also at ${pathInWords(first.path)}.` });
    else if (!why) mentions.set(`${type} ${id}`, each);
    else if (!unreadable.has(unreadableName("type", type))) problems.push({ path: [...path, "type"], message: why });
  }

  bundle.records?.forEach((value, index) => {
    const path = ["records", index];
    const written = tryParse(record, value, path, problems);
    if (written) mention({ type: written.type, id: written.id, path, written });
    else if (isObject(value)) unreadable.add(unreadableName(String(value.type), value.id));
  });
  bundle.remove?.forEach((value, index) => {
    if (isLineRemoval(value) || (isObject(value) && collectionRemovedAs(value.type))) return;
    const identity = tryParse(removal, value, ["remove", index], problems);
    if (identity) mention({ ...identity, path: ["remove", index] });
  });

  for (const [type, some] of indexBy(mentions.values(), (each) => [each.type])) {
    const stored = await loadRecords(
      snapshot,
      type,
      some.map(({ id }) => id),
    );
    for (const { id, path, written } of some) {
      const before = stored.get(id);
      records.push({
        type,
        id,
        path,
        before,
        mentioned:
          written && bundle.mode === "merge"
            ? [...Object.keys(written.fields), ...("code" in written ? ["code"] : [])]
            : undefined,
        entity: written && entityOf(written, bundle.mode === "merge" ? before : undefined),
      });
    }
  }
}

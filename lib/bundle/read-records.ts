import { z } from "zod";
import { DIRECTORY, isDirectoryType } from "@/lib/engine/entity";
import type { Entity, World } from "@/lib/engine/model";
import { record } from "@/lib/model/facts";
import { pathInWords, tryParse } from "@/lib/model/parse";
import { isObject } from "@/lib/model/same";
import { code } from "@/lib/model/values";
import { loadRecords } from "@/lib/store/find-records";
import { eachInTurns } from "@/lib/store/in-turns";
import type { Snapshot } from "@/lib/store/snapshot";
import { collectionRemovedAs, type Bundle } from "./bundle";
import { unreadableName, type Edits, type Path } from "./edits";
import { isPlainRecord, type WrittenRecord } from "./plain-record";
import { isLineRemoval } from "./write-price-lines";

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
  const { type, id } = written;
  const given = base ? { ...base.fields, ...written.fields } : written.fields;
  // A key that is there but blank clears the stored value, which then defaults to the id again.
  const identity = (key: "code" | "name"): readonly string[] =>
    key in written ? [written[key] || id] : given[key]?.length ? given[key] : [id];
  const fields: Record<string, readonly string[]> = {};
  for (const field in given) if (given[field]!.length > 0) fields[field] = given[field]!;
  fields.id = [id];
  fields.code = identity("code");
  fields.name = identity("name");
  return { type, id, fields };
}

/** Reads the records of a bundle into `edits`. `world` already has the bundle's own types. */
export async function readRecords(
  snapshot: Snapshot,
  world: World,
  bundle: Bundle,
  { records, problems, unreadable }: Edits,
): Promise<void> {
  const mentions = new Map<string, Map<string, Mention>>();

  function mention(each: Mention): void {
    const { type, id, path } = each;
    const why = whyNotStorable(each.written || !snapshot.world.types.has(type) ? world : snapshot.world, type);
    const first = mentions.get(type)?.get(id);
    if (first) problems.push({ path, message: `${id} is given twice; it is also at ${pathInWords(first.path)}.` });
    else if (!why) mentions.set(type, (mentions.get(type) ?? new Map<string, Mention>()).set(id, each));
    else if (!unreadable.has(unreadableName("type", type))) problems.push({ path: [...path, "type"], message: why });
  }

  await eachInTurns(bundle.records, (value, index) => {
    const path = ["records", index];
    const written = isPlainRecord(value) ? value : tryParse(record, value, path, problems);
    if (written) mention({ type: written.type, id: written.id, path, written });
    else if (isObject(value)) unreadable.add(unreadableName(String(value.type), value.id));
  });
  await eachInTurns(bundle.remove, (value, index) => {
    if (isLineRemoval(value) || (isObject(value) && collectionRemovedAs(value.type))) return;
    const identity = tryParse(removal, value, ["remove", index], problems);
    if (identity) mention({ ...identity, path: ["remove", index] });
  });

  for (const [type, some] of mentions) {
    const stored = await loadRecords(snapshot, type, some.keys());
    await eachInTurns(some.values(), ({ id, path, written }) => {
      const before = stored.get(id);
      records.push({
        type,
        id,
        path,
        before,
        mentioned:
          written && before && bundle.mode === "merge"
            ? [...Object.keys(written.fields), ...("code" in written ? ["code"] : [])]
            : undefined,
        entity: written && entityOf(written, bundle.mode === "merge" ? before : undefined),
      });
    });
  }
}

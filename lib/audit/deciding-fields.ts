import { codeOf, nameOf, valuesOf } from "@/lib/engine/entity";
import { fieldLabel, humanize, nounOf } from "@/lib/engine/labels";
import type { Entity, RecordType, World } from "@/lib/engine/model";
import { pathOf, readPath, type Path } from "@/lib/engine/path";
import { entryOf } from "@/lib/engine/text";
import { readSetting } from "@/lib/engine/world";
import { decide } from "@/lib/store/decide";
import { loadRecord, loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { withCode, type Fact } from "./report";

const refersOf = (type: RecordType | undefined, field: string): string | undefined => entryOf(type?.fields, field)?.refers;

/** The type of the records that a path's values name, if they name any. */
export const targetOf = (world: World, start: string, { hops, field }: Path): string | undefined =>
  refersOf(world.types.get(hops.at(-1)?.type ?? start), field);

/** The type whose process and attributes decide: its own, or that of the record it follows. */
export function decidingType(world: World, type: RecordType): RecordType {
  const followed = type.follows && world.types.get(refersOf(type, type.follows) ?? "");
  return followed ? decidingType(world, followed) : type;
}

export const recordInWords = (entity: Entity): string =>
  nameOf(entity) === codeOf(entity) || nameOf(entity) === entity.id ? codeOf(entity) : `${codeOf(entity)} (${nameOf(entity)})`;

export async function valuesInWords(then: Snapshot, entity: Entity, texts: readonly string[]): Promise<string> {
  const words = new Set<string>();
  for (const text of texts) {
    const path = pathOf(then.world, entity.type, text);
    const values = await decide(then, ({ lookup }) => readPath(path, entity, lookup));
    const target = targetOf(then.world, entity.type, path);
    const named = target ? await loadRecords(then, target, values) : undefined;
    for (const value of values) {
      const other = named?.get(value);
      const company = text === "company" ? then.world.companies.get(value) : undefined;
      words.add(other ? withCode(nameOf(other), codeOf(other)) : withCode(company?.name ?? value, value));
    }
  }
  return [...words].join(", ");
}

/** The fields that rules can read, as they were. An auditor sees no others. */
export async function decidingFields(then: Snapshot, type: RecordType, entity: Entity): Promise<Fact[]> {
  const { world } = then;
  const facts: Fact[] = [];
  const add = async (label: string, paths: readonly string[]): Promise<unknown> =>
    facts.push([label, await valuesInWords(then, entity, paths)]);

  if (!type.follows) {
    if (entryOf(type.fields, "company")) await add("Company", ["company"]);
    for (const [attribute, paths] of Object.entries(type.attributes ?? {})) {
      if (paths.join() !== "code") await add(humanize(attribute), paths);
    }
    return facts;
  }
  const { follows, overrides } = type;
  if (overrides && readSetting(world, overrides.setting) === true)
    await add(fieldLabel(type, overrides.field), [overrides.field]);
  const followedType = world.types.get(refersOf(type, follows)!)!;
  const followed = await loadRecord(then, followedType.id, valuesOf(entity, follows)[0] ?? "");
  const noun = nounOf(followedType);
  await add(`Has the level of ${noun}`, [follows]);
  const inherited = followed ? await decidingFields(then, followedType, followed) : [];
  return [...facts, ...inherited.map(([label, value]): Fact => [`${label} of the ${noun}`, value])];
}

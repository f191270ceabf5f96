import { z } from "zod";
import { scopeOf } from "@/lib/engine/entity";
import { processLabel, typeLabel } from "@/lib/engine/labels";
import type { Entity, Named, RecordType, World } from "@/lib/engine/model";
import { query } from "@/lib/guard/use-case";
import { compareNaturally, containsText } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code, optional } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { Refusal } from "@/lib/refusal";
import { findRecords } from "@/lib/store/find-records";
import { snapshotAt } from "@/lib/store/snapshot";
import { byName } from "./cells";
import { decidingType, recordInWords } from "./deciding-fields";
import type { Occasion } from "./occasion";

const MOST_OPTIONS = 50;

const isAudited = ({ governedBy, stored }: RecordType): boolean => stored && governedBy === "permissions";

/** The types on whose records people have levels, by name. */
export const auditedTypes = (world: World): RecordType[] =>
  [...world.types.values()].filter(isAudited).sort((a, b) => compareNaturally(typeLabel(a), typeLabel(b)));

/** As it was; or as it is, if it came later. */
export function auditedType({ then, reading }: Occasion, id: string): RecordType {
  const type = then.world.types.get(id) ?? reading.world.types.get(id);
  if (!type) throw new Refusal("invalid", `There is no record type "${id}".`);
  if (!isAudited(type)) throw new Refusal("invalid", `Data permissions do not govern the type ${typeLabel(type)}.`);
  return type;
}

/** What someone who does not know the ERP's words will type. */
const KNOWN_AS = new Map([
  ["erp.business-partner", "Supplier, vendor or customer"],
  ["erp.item", "Article, material or part"],
]);

export function typeOption(world: World, type: RecordType): Option {
  const { process } = decidingType(world, type);
  return { value: type.id, label: typeLabel(type), note: KNOWN_AS.get(type.id) ?? (process && processLabel(world, process)) };
}

export const namedOption = ({ id, name }: Named): Option => ({ value: id, label: name, note: name === id ? undefined : id });

/** By the name of that time. Who or what came later has today's. */
export const namedThen = ({ then, reading }: Occasion, collection: "people" | "groups", id: string): Named =>
  then.world[collection].get(id) ?? reading.world[collection].get(id) ?? { id, name: id };

export const recordOption = (entity: Entity): Option => ({
  value: entity.id,
  label: recordInWords(entity),
  note: scopeOf(entity) ? `Company ${scopeOf(entity)}` : undefined,
});

const search = { at: askedAt, text: z.string().trim().max(200) };

/** The people or groups of a time, for a picker. */
export const findHoldersThen = query({
  input: z.object({ ...search, among: z.enum(["people", "groups"]) }),
  needs: MAY_ASK,
  async run({ at, text, among }, reading): Promise<Option[]> {
    const { world } = await snapshotAt(reading, at);
    const words = text.split(/\s+/);
    const isExact = ({ id }: Named): number => Number(id === text);
    return [...world[among].values()]
      .filter(({ id, name }) => words.every((word) => containsText(`${name} ${id}`, word)))
      .sort((a, b) => isExact(b) - isExact(a) || byName(a, b))
      .slice(0, MOST_OPTIONS)
      .map(namedOption);
  },
});

/** The records of a time, for a picker: code, name and company only. */
export const findRecordsThen = query({
  input: z.object({ ...search, type: optional(code) }),
  needs: MAY_ASK,
  async run({ at, text, type = "" }, reading): Promise<Option[]> {
    const then = await snapshotAt(reading, at);
    if (!then.world.types.get(type)?.stored) return [];
    const containing = text ? [{ text, fields: ["code", "name"] }] : [];
    const found = await findRecords(then, { type, where: true, containing }, { sort: { field: "code" }, limit: MOST_OPTIONS });
    return found.map(recordOption);
  },
});

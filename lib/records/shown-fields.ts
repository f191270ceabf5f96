import { isDirectoryType, valuesOf } from "@/lib/engine/entity";
import { holds } from "@/lib/engine/holds";
import { fieldLabel } from "@/lib/engine/labels";
import type { Entity, FieldDefinition, RecordType } from "@/lib/engine/model";
import { definitionOf, isFreeField, settingsOf } from "@/lib/engine/world";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { decideEach } from "@/lib/store/decide";
import { findRecordIds } from "@/lib/store/find-records";

export interface ShownField extends FieldDefinition {
  name: string;
  label: string;
  /** Readable on every record. Searching, filtering or sorting by any other field would give its values away. */
  open: boolean;
}

/** Until an installation has one of these, a field that refers to them is of no use. */
const OPTIONAL_AREAS = ["organization", "shop.shop", "tenancy.tenant"];

/** A group can have thousands of members, so they have a list of their own. */
const isListedApart = (type: RecordType, field: string): boolean => type.id === "group" && field === "members";

export const isCompany = ({ name, refers, values }: ShownField): boolean => name === "company" && !refers && !values;

/** The declared fields that the actor may read on some record, with code and name first. */
export async function shownFields(reading: Reading, type: RecordType): Promise<ShownField[]> {
  if (type.governedBy === "lifecycle") throw new Error(`The fields of ${type.id} are read through lib/objects.`);
  const inDirectory = isDirectoryType(type.id);
  const fields: ShownField[] = [];
  for (const name of new Set([...(inDirectory ? ["name", "code"] : ["code", "name"]), ...Object.keys(type.fields)])) {
    const definition = definitionOf(type, name)!;
    const { readNeeds, refers = "" } = definition;
    const readable = !readNeeds || (await reachOf(reading, readNeeds, type.id));
    if (readable === false || name === "id" || isListedApart(type, name)) continue;
    if (refers === "tenancy.tenant" && !settingsOf(reading.world).multiTenant) continue;
    if (OPTIONAL_AREAS.includes(refers) && !(await findRecordIds(reading, { type: refers, where: true }, { limit: 1 })).length)
      continue;
    const label = inDirectory && name === "code" ? "ID" : fieldLabel(type, name);
    fields.push({ ...definition, name, label, open: readable === true });
  }
  return fields;
}

export interface ReadRecord {
  /** Without the fields that the actor may not read. */
  entity: Entity;
  mayRead(field: string): boolean;
}

export async function readRecords(reading: Reading, type: RecordType, entities: readonly Entity[]): Promise<ReadRecord[]> {
  const actions = new Set([...Object.values(type.fields), type.freeFields].flatMap((definition) => definition?.readNeeds ?? []));
  if (actions.size === 0) return entities.map((entity) => ({ entity, mayRead: () => true }));
  const reaches = await Promise.all(
    [...actions].map(async (action) => ({ action, on: await reachOf(reading, action, type.id) })),
  );
  return decideEach(reading, entities, ({ lookup }, entity) => {
    const lacking = reaches.filter(({ on }) => !holds(on, entity, lookup));
    const mayRead = (field: string): boolean => !lacking.some(({ action }) => action === definitionOf(type, field)?.readNeeds);
    const fields = Object.fromEntries(Object.entries(entity.fields).filter(([field]) => mayRead(field)));
    return { entity: { ...entity, fields }, mayRead };
  });
}

/** One record as the actor may read it, with the fields that it has for them. */
export async function readRecord(
  reading: Reading,
  type: RecordType,
  stored: Entity,
): Promise<ReadRecord & { fields: ShownField[]; free: { name: string; values: readonly string[] }[] }> {
  const { entity, mayRead } = (await readRecords(reading, type, [stored]))[0]!;
  return {
    entity,
    mayRead,
    fields: (await shownFields(reading, type)).filter(({ name }) => mayRead(name)),
    free: Object.keys(entity.fields)
      .filter((name) => isFreeField(type, name))
      .sort()
      .map((name) => ({ name, values: valuesOf(entity, name) })),
  };
}

import type { Condition } from "@/lib/engine/condition";
import { fieldLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { Entity } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import { recordHref, toSegment, withParameters } from "@/lib/links";
import type { ListingQuery } from "@/lib/listing/listing";
import { isTree, PARENT } from "@/lib/model/trees";
import { recordTable, type RecordTable } from "@/lib/records/record-table";
import { offeredAmong } from "@/lib/records/references";
import { countRecords, findRecordIds } from "@/lib/store/find-records";
import { mayAddTo } from "./may-add-to";
import { assignable, mayUnassignAny, naming, type Relation } from "./relation";

export interface RelatedRecords {
  tabs: { label: string; href: string; current: boolean; count: number }[];
  /** Of the current tab. */
  table: RecordTable;
  field: string;
  exportPath?: string;
  addHref?: string;
  mayAssign: boolean;
  mayRemove: boolean;
}

interface Found extends Relation {
  where: Condition;
  count: number;
  mayAdd: boolean;
  mayAssign: boolean;
}

const PEOPLE_COLUMNS = ["name", "email", "roles"];

const keyOf = ({ type, field }: Relation): string => `${type.id} ${field}`;

/** Those that follow a record are part of it, and are listed as such. Objects are listed only on their own screens. */
function relationsTo({ world }: Reading, target: Entity): Relation[] {
  const relations = [...world.types.values()].flatMap((type) =>
    Object.entries(type.fields).flatMap(([field, definition]) =>
      type.stored && type.governedBy !== "lifecycle" && definition.refers === target.type && field !== type.follows
        ? { type, field, definition, target }
        : [],
    ),
  );
  const rank = ({ type }: Relation): number => (type.id === target.type ? 0 : type.id === "user" ? 1 : 2);
  return relations.sort((a, b) => rank(a) - rank(b) || typePlural(a.type).localeCompare(typePlural(b.type), "en"));
}

async function look(reading: Reading, relation: Relation): Promise<Found[]> {
  const { type, field, definition, target } = relation;
  const where = await naming(reading, relation);
  if (where === false) return [];
  const count = await countRecords(reading, { type: type.id, where });
  const mayAdd = type.governedBy === "privileges" && (await mayAddTo(reading, type, field, [target]))[0]!;
  const candidates = type.governedBy === "privileges" && (await assignable(reading, relation));
  const mayAssign =
    candidates !== false &&
    (await offeredAmong(reading, definition, [target.id])).length > 0 &&
    (await findRecordIds(reading, { type: type.id, where: candidates }, { limit: 1 })).length > 0;
  return count > 0 || mayAdd || mayAssign ? [{ ...relation, where, count, mayAdd, mayAssign }] : [];
}

function labelOf({ type, field }: Relation, all: readonly Relation[]): string {
  if (field === PARENT && isTree(type)) return `${typePlural(type)} below it`;
  const isOnly = all.filter((other) => other.type === type).length === 1;
  return isOnly ? typePlural(type) : `${typePlural(type)}, as ${uncapitalize(fieldLabel(type, field))}`;
}

/** The records that refer to this one, as far as the actor may read them: a count for each reference, and a page of one. */
export async function relatedRecords(
  reading: Reading,
  target: Entity,
  wanted: string | undefined,
  query: ListingQuery,
): Promise<RelatedRecords | undefined> {
  const found: Found[] = [];
  for (const relation of relationsTo(reading, target)) found.push(...(await look(reading, relation)));
  const current = found.find((each) => keyOf(each) === wanted) ?? found.find(({ count }) => count > 0) ?? found[0];
  if (!current) return undefined;

  const { type, field, definition, where, mayAdd, mayAssign } = current;
  const table = await recordTable(reading, type, query, {
    within: where,
    constant: definition.many ? undefined : field,
    usual: type.id === "user" ? [...PEOPLE_COLUMNS, field] : undefined,
  });
  const own = { of: target.id, by: field };
  const cols = query.columns ?? table.listing.columns.filter(({ hidden }) => !hidden).map(({ id }) => id);
  return {
    tabs: found.map((each) => ({
      label: labelOf(each, found),
      href: withParameters(recordHref(target.type, target.id), { related: keyOf(each) }),
      current: each === current,
      count: each.count,
    })),
    table,
    field,
    exportPath: table.may.print
      ? withParameters(`/records/${toSegment(type.id)}/export`, { ...own, cols: cols.join(",") })
      : undefined,
    addHref: mayAdd ? withParameters(`${table.type.href}/new`, own) : undefined,
    mayAssign,
    mayRemove:
      type.governedBy === "privileges" &&
      (await mayUnassignAny(
        reading,
        current,
        table.listing.rows.map(({ id }) => id),
      )),
  };
}

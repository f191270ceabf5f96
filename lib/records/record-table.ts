import { all, type Condition } from "@/lib/engine/condition";
import { codeOf, isDirectoryType } from "@/lib/engine/entity";
import { typePlural } from "@/lib/engine/labels";
import type { Entity, RecordType } from "@/lib/engine/model";
import { demand, mayEach, reachOf, type Reading } from "@/lib/guard/authorize";
import { recordHref } from "@/lib/links";
import type { ListingPage } from "@/lib/listing/define-listing";
import { shownColumns, textsOf, type Cell, type Column, type ListingQuery, type RichCell } from "@/lib/listing/listing";
import { countAndFind } from "@/lib/store/find-records";
import { isOffered } from "./exact-codes";
import { describerFor, numberIn } from "./field-cells";
import { levelColumn } from "./level-column";
import { ownPartColumn } from "./own-records";
import { onlyOrganization } from "./own-organization";
import { columnFor, usualFields, type DerivedColumn } from "./record-columns";
import { searchFor } from "./record-search";
import { isCompany, readRecords, shownFields, type ShownField } from "./shown-fields";
import { actionFor, readReach, rightTo, summaryOf, type TypeSummary } from "./stored-type";

export interface RecordTable extends ListingPage {
  type: TypeSummary;
  may: Record<"create" | "delete" | "print" | "import", boolean>;
}

export interface TableOptions {
  purpose?: "screen" | "file";
  /** Only these, of the records that the actor may see. */
  within?: Condition;
  /** The fields that are shown until the user chooses. */
  usual?: readonly string[];
  /** A field that is the same in every row, and so not shown at first. */
  constant?: string;
  /** Fields that are not offered at all. */
  without?: readonly string[];
  derived?: readonly DerivedColumn[];
}

const MOST_PARTS = 3;

/** Many kinds of record do without these, so they take a column only on a page where some record has one. */
const OFTEN_BLANK = ["name", "description"];

function onScreen(entity: Entity, field: ShownField, parts: readonly RichCell[]): Cell {
  if (field.name === "name" && !isDirectoryType(entity.type) && parts[0]?.text === codeOf(entity)) return undefined;
  if (isCompany(field)) return parts.map(({ text, note }) => note ?? text);
  const shown = parts.slice(0, MOST_PARTS).map(({ text, href }) => ({ text, href }));
  return parts.length > MOST_PARTS ? [...shown, `${parts.length - MOST_PARTS} more`] : shown;
}

/** One page of the records of any stored type, as far as the actor may see them. */
export async function recordTable(
  reading: Reading,
  type: RecordType,
  query: ListingQuery,
  { purpose = "screen", within = true, usual, constant, without = [], derived: given = [] }: TableOptions = {},
): Promise<RecordTable> {
  const { world } = reading;
  if (purpose === "file") await demand(reading, rightTo(world, type, "print"));
  const fields = (await shownFields(reading, type)).filter(({ name }) => !without.includes(name));
  const isAllOwn = !isOffered(type) && (await onlyOrganization(reading, type)) !== undefined;
  const isTelling = (name: string): boolean => name !== constant && !(isAllOwn && name === "organization");
  const atFirst = (usual ?? usualFields(reading, type, fields)).filter(isTelling);
  const stored = await Promise.all(fields.map((field) => columnFor(reading, field, atFirst)));
  const derived = [
    ...given,
    ...(type.governedBy === "permissions" ? [await levelColumn(reading, type)] : []),
    ...(isDirectoryType(type.id) ? [] : ownPartColumn(reading, type, fields)),
  ];
  const columns: Column[] = [...stored, ...derived.map(({ cellsOf, where, ...column }) => column)];

  const { conditions, containing, sort } = await searchFor(reading, type, fields, [...stored, ...derived], query);
  const readable = await readReach(reading, type);
  const printable = await reachOf(reading, actionFor(world, type, "print"), type.id);
  const filter = { type: type.id, where: all([readable, purpose === "screen" || printable, within, ...conditions]), containing };
  const [total, found] = await countAndFind(reading, filter, {
    sort,
    offset: (query.page - 1) * query.pageSize,
    limit: query.pageSize,
  });

  const isShown = (id: string): boolean => shownColumns({ columns, query }).some((column) => column.id === id);
  const shown = fields.filter(({ name }) => isShown(name));
  const entities = (await readRecords(reading, type, found)).map(({ entity }) => entity);
  const describe = await describerFor(reading, shown, entities);
  const cellOf = (entity: Entity, field: ShownField): Cell => {
    const parts = describe(entity, field);
    return numberIn(field, parts) ?? (purpose === "file" ? parts : onScreen(entity, field, parts));
  };
  const rows = entities.map((entity) => ({
    id: entity.id,
    href: recordHref(type.id, entity.id),
    cells: Object.fromEntries(shown.map((field) => [field.name, cellOf(entity, field)])),
  }));
  for (const { id, cellsOf } of derived.filter((column) => isShown(column.id)))
    (await cellsOf(found)).forEach((cell, index) => (rows[index]!.cells[id] = cell));
  const isIdle = ({ id }: Column): boolean =>
    OFTEN_BLANK.includes(id) && id !== query.sort?.column && rows.every(({ cells }) => textsOf(cells[id]).length === 0);
  if (purpose === "screen" && rows.length > 0) for (const column of columns.slice(1).filter(isIdle)) column.hidden = true;

  const [create, remove, imports] = await mayEach(reading, [
    rightTo(world, type, "create"),
    rightTo(world, type, "delete"),
    ["import-anything", "console.exchange"],
  ]);
  return {
    title: typePlural(type),
    type: summaryOf(type),
    listing: { columns, rows, total, query },
    may: { create: create!, delete: remove!, print: printable !== false, import: imports! },
  };
}

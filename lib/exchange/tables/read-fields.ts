import { kept } from "@/lib/engine/cached";
import { isDirectoryType, scopeOf, toEntity, valuesOf, withFields } from "@/lib/engine/entity";
import { nounOf } from "@/lib/engine/labels";
import type { Entity, FieldDefinition, RecordType, World } from "@/lib/engine/model";
import { definitionOf } from "@/lib/engine/world";
import { quoted } from "@/lib/files/refuse-file";
import { onlyOrganization } from "@/lib/records/own-organization";
import { fieldOfColumn } from "./columns";
import { impliedCompany, OR_CREATE } from "./company-checker";
import type { IdentifiedRow } from "./identify-rows";
import { ambiguity, RecordIndex } from "./record-index";
import type { TableImport } from "./table-kind";
import { canBeAdded, UnknownReferences, type UnknownCell } from "./unknown-references";
import { recordsNamedBy } from "./visible-records";

/** A row's cells as fields. A blank cell is an empty field; a column that is absent or refused gives none. */
export interface FieldRow extends IdentifiedRow {
  fields: Record<string, readonly string[]>;
}

const EXACT_DIGITS = 15;
const NONE: readonly string[] = [];

/** Neither another order of a list nor another spelling of a number is a change. */
export function likeStored(
  stored: readonly string[],
  values: readonly string[],
  definition?: FieldDefinition,
): readonly string[] {
  if (stored.length === 0) return values.length > 1 ? [...new Set(values)] : values;
  const isSameNumber = (a: string, b: string): boolean => Math.max(a.length, b.length) <= EXACT_DIGITS && Number(a) === Number(b);
  const given = new Set(
    definition?.as === "number" ? values.map((value) => stored.find((old) => isSameNumber(old, value)) ?? value) : values,
  );
  return [...new Set([...stored.filter((value) => given.has(value)), ...given])];
}

const asEntity = (type: RecordType, { id, stored, fields }: FieldRow): Entity =>
  stored ? withFields(stored, fields) : toEntity(type.id, id, fields);

const MOST_KEPT_CELLS = 50_000;

/** The records that a column's cells could mean. What an earlier part of the table has looked up is not looked up again. */
async function indexFor(
  work: TableImport,
  column: string,
  definition: FieldDefinition,
  cells: Iterable<string>,
): Promise<RecordIndex> {
  const last = work.earlier.named.get(column);
  const kept = last && last.cells.size <= MOST_KEPT_CELLS ? last : { index: new RecordIndex([]), cells: new Set<string>() };
  work.earlier.named.set(column, kept);
  const unknown = [...cells].filter((cell) => !kept.cells.has(cell));
  const isWhole = isDirectoryType(definition.refers!) && kept.cells.size > 0 && !definition.byCode;
  if (!isWhole) kept.index.add(await recordsNamedBy(work, definition.refers!, unknown, definition));
  for (const cell of unknown) kept.cells.add(cell);
  return kept.index;
}

/** The type whose missing records `createMissing` adds for a field. Never a record's parent, which decides access to it. */
export function addedFor(world: World, type: RecordType, field: string): RecordType | undefined {
  const target = world.types.get(definitionOf(type, field)?.refers ?? "");
  return target && target.id !== type.id && field !== type.follows && canBeAdded(target) ? target : undefined;
}

/** Turns one column's ids, codes, names and addresses into ids. Returns the records that it names. */
async function resolveColumn(
  work: TableImport,
  type: RecordType,
  column: string,
  rows: readonly FieldRow[],
  scopeOfRow: (row: FieldRow) => string,
): Promise<RecordIndex> {
  const field = fieldOfColumn(column);
  const definition = definitionOf(type, field)!;
  const target = work.world.types.get(definition.refers!)!;
  const held = ({ stored }: FieldRow): readonly string[] => (stored ? valuesOf(stored, field) : NONE);
  const cells = new Set<string>();
  for (const row of rows) for (const cell of row.values[column] ?? held(row)) cells.add(cell);
  const stored = await indexFor(work, column, definition, cells);
  const index = target === type ? new RecordIndex([...stored.byId.values(), ...rows.map((row) => asEntity(type, row))]) : stored;
  if (!work.table.columns.includes(column)) return index;

  const others = kept(work.earlier.unknown, target.id, () => new UnknownReferences(target));
  const isAddable = work.trusted && addedFor(work.world, type, field) !== undefined;
  const looksLikeList = (text: string): boolean => definition.many === true && text.includes(",");
  const unknown: UnknownCell[] = [];
  // Looking up by name asks no policy, so it is not for those who are bound by one.
  for (const row of work.trusted ? rows : []) {
    for (const text of row.values[column]!) {
      const scope = scopeOfRow(row);
      if (index.meanings(text, scope).length === 0 && !held(row).includes(text)) unknown.push({ text, scope, line: row.line });
    }
  }
  if (unknown.length > 0) await others.lookUp(work, unknown);
  const wanted = isAddable && work.createMissing ? unknown.filter(({ text }) => !looksLikeList(text)) : [];
  if (wanted.length > 0) await others.addMissing(work, column, wanted);

  function idOf(row: FieldRow, text: string): string | undefined {
    const coded = index.meanings(text, scopeOfRow(row));
    const found = coded.length > 0 ? coded : others.meanings(text, scopeOfRow(row));
    if (found.length === 1) return found[0]!.id;
    const hint = looksLikeList(text)
      ? " Separate several with semicolons."
      : isAddable && !work.createMissing
        ? ` ${OR_CREATE}`
        : "";
    const missing = `There is no ${nounOf(target)} ${quoted(text)}.${hint}`;
    return work.draft.refuse(row.line, column, found.length ? `${ambiguity(target, text, found)} Write one of these.` : missing);
  }
  for (const row of rows) {
    const kept = row.stored && new Set(held(row));
    const ids = row.values[column]!.map((text) => (kept?.has(text) ? text : idOf(row, text)));
    if (ids.every((id) => id !== undefined)) row.fields[field] = likeStored(held(row), ids);
  }
  return index;
}

/** Reads the table's columns as fields of a type. `except` names those that are none. */
export async function readFields(
  work: TableImport,
  type: RecordType,
  identified: readonly IdentifiedRow[],
  except: readonly string[] = [],
): Promise<FieldRow[]> {
  const rows = identified.map(({ line, values, id, stored }): FieldRow => ({ line, values, id, stored, fields: {} }));
  const references: string[] = [];
  for (const column of work.table.columns.filter((id) => id !== "id" && !except.includes(id))) {
    const field = fieldOfColumn(column);
    const definition = definitionOf(type, field);
    if (definition?.refers) references.push(column);
    else
      for (const row of rows)
        row.fields[field] = likeStored(row.stored ? valuesOf(row.stored, field) : NONE, row.values[column]!, definition);
  }

  // These two say in which organization or company the other references are looked for.
  const ownScope = (row: FieldRow): string =>
    scopeOf(row.stored ? asEntity(type, row) : { type: type.id, id: row.id, fields: row.fields });
  if (references.includes("organization")) await resolveColumn(work, type, "organization", rows, () => "");
  const own = await onlyOrganization(work, type);
  for (const row of own ? rows : []) {
    const isLeftBlank = row.values.organization ? row.values.organization.length === 0 : !row.stored;
    if (isLeftBlank) row.fields.organization = [own!];
  }
  const company = type.fields.company?.required && !type.fields.company.refers ? impliedCompany(work) : undefined;
  for (const row of company ? rows.filter(({ stored }) => !stored) : []) {
    row.fields.company = [company!];
    work.draft.notes.add(`The table has no Company column, so its new records are in company ${company}.`);
  }
  if (references.length === 0) return rows;
  const followed = type.follows === undefined ? undefined : await resolveColumn(work, type, type.follows, rows, ownScope);
  const scopes = new Map(
    rows.map((row) => {
      const parent = followed?.byId.get(valuesOf(asEntity(type, row), type.follows!)[0] ?? "");
      return [row, ownScope(row) || (parent ? scopeOf(parent) : "")];
    }),
  );
  for (const column of references.filter((id) => id !== "organization" && id !== type.follows))
    await resolveColumn(work, type, column, rows, (row) => scopes.get(row)!);
  return rows;
}

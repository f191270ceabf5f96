import { scopeOf, toEntity, valuesOf, withFields } from "@/lib/engine/entity";
import type { Entity, FieldDefinition, RecordType } from "@/lib/engine/model";
import { definitionOf } from "@/lib/engine/world";
import { quoted } from "@/lib/files/refuse-file";
import { onlyOrganization } from "@/lib/records/own-organization";
import { fieldOfColumn } from "./columns";
import type { IdentifiedRow } from "./identify-rows";
import { ambiguity, nounOf, RecordIndex } from "./record-index";
import type { TableImport } from "./table-kind";
import { recordsNamedBy } from "./visible-records";

/** A row's cells as fields. A blank cell is an empty field; a column that is absent or refused gives none. */
export interface FieldRow extends IdentifiedRow {
  fields: Record<string, readonly string[]>;
}

const EXACT_DIGITS = 15;

/** Neither another order of a list nor another spelling of a number is a change. */
export function likeStored(stored: readonly string[], values: readonly string[], { as }: FieldDefinition = {}): string[] {
  const isSameNumber = (a: string, b: string): boolean => Math.max(a.length, b.length) <= EXACT_DIGITS && Number(a) === Number(b);
  const given = new Set(
    as === "number" ? values.map((value) => stored.find((old) => isSameNumber(old, value)) ?? value) : values,
  );
  return [...new Set([...stored.filter((value) => given.has(value)), ...given])];
}

const asEntity = (type: RecordType, { id, stored, fields }: FieldRow): Entity =>
  stored ? withFields(stored, fields) : toEntity(type.id, id, fields);

/** Turns one column's ids, codes and addresses into ids. Returns the records that it names. */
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
  const held = ({ stored }: FieldRow): readonly string[] => (stored ? valuesOf(stored, field) : []);
  const cells = rows.flatMap((row) => row.values[column] ?? held(row));
  const index = new RecordIndex([
    ...(await recordsNamedBy(work, target.id, cells, definition)),
    ...(target === type ? rows.map((row) => asEntity(type, row)) : []),
  ]);
  for (const row of work.table.columns.includes(column) ? rows : []) {
    const [kept, scope] = [new Set(held(row)), scopeOfRow(row)];
    const ids = row.values[column]!.map((text) => {
      if (kept.has(text)) return text;
      const found = index.meanings(text, scope);
      if (found.length === 1) return found[0]!.id;
      const hint = definition.many && text.includes(",") ? " Separate several with semicolons." : "";
      const missing = `There is no ${nounOf(target)} ${quoted(text)}.${hint}`;
      return work.draft.refuse(
        row.line,
        column,
        found.length ? `${ambiguity(target, text, found)} Write one of these.` : missing,
      );
    });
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
  const rows = identified.map((row): FieldRow => ({ ...row, fields: {} }));
  const references: string[] = [];
  for (const column of work.table.columns.filter((id) => id !== "id" && !except.includes(id))) {
    const field = fieldOfColumn(column);
    const definition = definitionOf(type, field);
    if (definition?.refers) references.push(column);
    else
      for (const row of rows)
        row.fields[field] = likeStored(row.stored ? valuesOf(row.stored, field) : [], row.values[column]!, definition);
  }

  // These two say in which organization or company the other references are looked for.
  const ownScope = (row: FieldRow): string => scopeOf(asEntity(type, row));
  if (references.includes("organization")) await resolveColumn(work, type, "organization", rows, () => "");
  const own = await onlyOrganization(work, type);
  for (const row of own ? rows : []) {
    const isLeftBlank = row.values.organization ? row.values.organization.length === 0 : !row.stored;
    if (isLeftBlank) row.fields.organization = [own!];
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

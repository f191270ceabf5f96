import type { Written } from "@/lib/bundle/bundle";
import { valuesOf } from "@/lib/engine/entity";
import { nounOf, typeLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { RecordType, World } from "@/lib/engine/model";
import { policyKindOf } from "@/lib/engine/plan";
import type { TableRow } from "@/lib/files/table";
import { recordsHref } from "@/lib/links";
import { onlyOrganization } from "@/lib/records/own-organization";
import { codeAliases, fieldColumns, nameColumn, SHORT_NOUNS } from "./columns";
import { companyChecker } from "./company-checker";
import { identifyRows, withoutRepeats } from "./identify-rows";
import { addedFor, readFields, type FieldRow } from "./read-fields";
import { RecordIndex } from "./record-index";
import { storedRows } from "./stored-rows";
import type { Creation, TableImport, TableKind } from "./table-kind";
import { recordsNamedBy } from "./visible-records";

/** What every table of a record type or of the directory has in common. */
export const kindOfType = (type: RecordType): Omit<TableKind, "columns" | "keys" | "toBundle"> => ({
  id: type.id,
  label: typePlural(type),
  href: recordsHref(type.id),
  rights: [
    ["create", type.id],
    [policyKindOf(type).writeAction, type.id],
  ],
  type: type.id,
  toRows: (reading) => storedRows(reading, type),
});

/** The company or organization that a row names, or that goes without saying; undefined if the table has no such column. */
export async function scopeReader(work: TableImport, type?: RecordType): Promise<(row: TableRow) => string | undefined> {
  const cells = work.table.rows.flatMap(({ values }) => values.organization ?? []);
  const organizations = new RecordIndex(await recordsNamedBy(work, "organization", cells, {}));
  const own = type && (await onlyOrganization(work, type));
  return ({ values: { company, organization } }) => {
    const [text = own] = organization ?? [];
    return company?.[0] ?? (text ? (organizations.meanings(text)[0]?.id ?? text) : (company ?? organization) && "");
  };
}

async function toBundle(work: TableImport, type: RecordType): Promise<void> {
  const scopeOf = await scopeReader(work, type);
  const identified = await identifyRows(work, type, {
    column: "code",
    find: (index, code, row) => index.withCode(code, scopeOf(row)),
    scopeOf: (row) => scopeOf(row) ?? "",
  });
  const checkCompany = companyChecker(work);
  for (const row of await readFields(work, type, withoutRepeats(work, nounOf(type), identified))) {
    const { code, name } = row.fields;
    const fields: FieldRow["fields"] = {};
    for (const field in row.fields) if (field !== "code" && field !== "name") fields[field] = row.fields[field]!;
    for (const company of type.fields.company?.refers ? [] : (fields.company ?? [])) {
      if (!row.stored || !valuesOf(row.stored, "company").includes(company)) checkCompany(company, row.line);
    }
    const record: Written = { type: type.id, id: row.id, fields };
    if (code) record.code = code[0] ?? null;
    // A name defaults to the id, which is no name if it was made up here.
    if (name || !row.stored) record.name = name?.[0] ?? (row.values.id?.length ? null : code?.[0]);
    work.draft.add("records", record, row.line);
  }
}

/** The records that a type's columns refer to, and that `createMissing` adds. */
export const referencesCreated = (world: World, type: RecordType): Creation[] =>
  Object.keys(type.fields).flatMap((column): Creation[] => {
    const target = addedFor(world, type, column);
    return target ? [{ what: uncapitalize(typePlural(target)), column, needsTrust: true }] : [];
  });

export const recordsTable = (world: World, type: RecordType): TableKind => ({
  ...kindOfType(type),
  columns: [
    { id: "id", label: "ID", aliases: [`${typeLabel(type)} id`] },
    { id: "code", label: "Code", aliases: [typeLabel(type), ...(SHORT_NOUNS[type.id] ?? [])].flatMap(codeAliases) },
    nameColumn(typeLabel(type), ...(SHORT_NOUNS[type.id] ?? [])),
    ...fieldColumns(type),
  ],
  keys: ["id", "code"],
  creates: [...(type.fields.company ? [{ what: "companies" }] : []), ...referencesCreated(world, type)],
  inParts: ![...Object.values(type.fields), type.freeFields].some((field) => field?.refers === type.id),
  toBundle: (work) => toBundle(work, type),
});

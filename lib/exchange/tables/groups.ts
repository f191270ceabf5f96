import { indexBy } from "@/lib/engine/cached";
import { scopeOf, valuesOf } from "@/lib/engine/entity";
import type { RecordType } from "@/lib/engine/model";
import { isSame } from "@/lib/model/same";
import { codeAliases, fieldColumns, fieldOfColumn, nameColumn, PERSON_ALIASES } from "./columns";
import { directoryEntry } from "./directory-entry";
import { identifyRows } from "./identify-rows";
import { likeStored, readFields, type FieldRow } from "./read-fields";
import { kindOfType, scopeReader } from "./records";
import { storedRows } from "./stored-rows";
import type { TableImport, TableKind } from "./table-kind";

/** The rows of one group as one: all their members, and for the rest what the filled cells agree on. */
function joinRows({ table, draft }: TableImport, rows: readonly FieldRow[]): FieldRow {
  const first = rows[0]!;
  const fields = { ...first.fields };
  for (const column of table.columns.filter((id) => id !== "id" && id !== "members")) {
    const field = fieldOfColumn(column);
    const [filled, ...others] = rows.filter((row) => row.fields[field]?.length);
    if (filled) fields[field] = filled.fields[field]!;
    for (const { line } of others.filter((row) => !isSame(row.fields[field], fields[field])))
      draft.refuse(line, column, `Row ${filled!.line} gives another value for the same group.`);
  }
  const members = rows.flatMap((row) => row.fields.members ?? []);
  if (table.columns.includes("members"))
    fields.members = likeStored(first.stored ? valuesOf(first.stored, "members") : [], members);
  return { ...first, fields };
}

async function toBundle(work: TableImport, type: RecordType): Promise<void> {
  const organizationOf = await scopeReader(work);
  const identified = await identifyRows(work, type, {
    column: "name",
    find: (index, name, row) =>
      index.withOtherName(name).filter((group) => scopeOf(group) === (organizationOf(row) ?? scopeOf(group))),
    fold: (name) => name.toLowerCase(),
    scopeOf: (row) => organizationOf(row) ?? "",
  });
  for (const rows of indexBy(await readFields(work, type, identified), ({ id }) => [id]).values())
    work.draft.add("groups", directoryEntry(type, joinRows(work, rows)), rows[0]!.line);
}

export const groupsTable = (type: RecordType): TableKind => ({
  ...kindOfType(type),
  id: "groups",
  columns: [
    { id: "id", label: "ID", aliases: ["code", "group id", "employee group", ...codeAliases("group")] },
    nameColumn("group"),
    ...fieldColumns(type, { members: ["employee", "employees", "people", "users", "email", "member email", ...PERSON_ALIASES] }),
  ],
  keys: ["id", "name"],
  toBundle: (work) => toBundle(work, type),
  // One row for each member, as a workbook's cell cannot hold a large group.
  toRows: async (reading) =>
    (await storedRows(reading, type)).flatMap((row) =>
      Array.isArray(row.members) && row.members.length ? row.members.map((member) => ({ ...row, members: [member] })) : [row],
    ),
});

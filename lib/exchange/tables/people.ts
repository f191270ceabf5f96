import { startingRoles } from "@/lib/directory/starting-roles";
import { countInWords } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { fieldColumns, nameColumn, PERSON_ALIASES } from "./columns";
import { directoryEntry } from "./directory-entry";
import { identifyRows, withoutRepeats } from "./identify-rows";
import { draftMemberships } from "./memberships";
import { readFields } from "./read-fields";
import { kindOfType } from "./records";
import type { TableImport, TableKind } from "./table-kind";

async function toBundle(work: TableImport, type: RecordType): Promise<void> {
  const { table, draft, trusted } = work;
  const identified = await identifyRows(work, type, {
    column: "email",
    find: (index, email) => index.withOtherName(email),
    fold: (email) => email.toLowerCase(),
  });
  const rows = await readFields(work, type, withoutRepeats(work, "person", identified), ["groups"]);
  const starting = await startingRoles(work);
  for (const row of rows) {
    const isNewMember = !row.stored && starting.length > 0 && row.fields.organization?.length;
    if (isNewMember) row.fields.roles = [...new Set([...starting, ...(row.fields.roles ?? [])])];
    const defaults = row.stored ? {} : { employee: trusted, name: row.values.id?.length ? undefined : row.values.email?.[0] };
    draft.add("people", { ...defaults, ...directoryEntry(type, row) }, row.line);
  }
  const blanks = rows.filter(({ values }) => values.employee?.length === 0).length;
  if (blanks) draft.notes.add(`A blank Employee cell was read as no, in ${countInWords(blanks, "row")}.`);
  if (table.columns.includes("groups")) await draftMemberships(work, rows);
}

export const peopleTable = (type: RecordType): TableKind => ({
  ...kindOfType(type),
  id: "people",
  columns: [
    { id: "id", label: "ID", aliases: ["code", ...PERSON_ALIASES] },
    nameColumn("employee"),
    ...fieldColumns(type),
    { id: "groups", label: "Groups", aliases: ["group", "employee groups", "employee group", "member of"], many: true },
  ],
  keys: ["id", "email"],
  importOnly: ["groups"],
  creates: { what: "groups", column: "groups" },
  toBundle: (work) => toBundle(work, type),
});

import { startingRoles } from "@/lib/directory/starting-roles";
import { directoryEntity, valuesOf } from "@/lib/engine/entity";
import { countInWords } from "@/lib/engine/labels";
import type { RecordType, World } from "@/lib/engine/model";
import { quoted } from "@/lib/files/refuse-file";
import type { TableColumn } from "@/lib/files/table";
import { fieldColumns, nameColumn, PERSON_ALIASES } from "./columns";
import { directoryEntry } from "./directory-entry";
import { identifyRows, withoutRepeats, type IdentifiedRow } from "./identify-rows";
import { draftMemberships } from "./memberships";
import { readFields } from "./read-fields";
import { kindOfType, referencesCreated } from "./records";
import type { TableImport, TableKind } from "./table-kind";

const NAME_PARTS: TableColumn[] = [
  { id: "firstName", label: "First name", aliases: ["given name", "forename"] },
  { id: "lastName", label: "Last name", aliases: ["surname", "family name"] },
];
const ALTERNATIVES = NAME_PARTS.map(({ id }) => id);

/** Beside a first name, a column headed "Name" is the last name, unless it has the first name in it. */
function joinedName({ values: { name, firstName, lastName }, stored }: IdentifiedRow): string | undefined {
  const [whole, first, last] = [name?.[0], firstName?.[0], lastName?.[0]];
  if (whole) return first && !lastName && !whole.includes(first) ? `${first} ${whole}` : whole;
  // Half a name does not replace a whole one.
  return stored && !(first && last) ? undefined : [first, last].filter(Boolean).join(" ") || undefined;
}

/** A staff list has its importer in it too, under a number that their account was not set up with. */
function withOwnRow({ world, actor, draft, table }: TableImport, rows: IdentifiedRow[]): IdentifiedRow[] {
  const own = actor.kind === "person" ? directoryEntity(world, "user", actor.id) : undefined;
  const email = own && valuesOf(own, "email")[0]?.toLowerCase();
  if (!own || !email || rows.some(({ id }) => id === own.id)) return rows;
  return rows.map((row) => {
    if (row.stored || row.values.email?.[0]?.toLowerCase() !== email) return row;
    draft.notes.add(`${table.place(row.line)} has your email address, so it is about you. Your ID stays ${quoted(own.id)}.`);
    return { ...row, id: own.id, stored: own };
  });
}

async function toBundle(work: TableImport, type: RecordType): Promise<void> {
  const { table, draft, trusted } = work;
  const identified = await identifyRows(work, type, {
    column: "email",
    find: (index, email) => index.withOtherName(email),
    fold: (email) => email.toLowerCase(),
  });
  const rows = await readFields(work, type, withoutRepeats(work, "person", withOwnRow(work, identified)), [
    "groups",
    ...ALTERNATIVES,
  ]);
  const starting = await startingRoles(work);
  for (const row of rows) {
    const name = joinedName(row);
    if (name) row.fields.name = [name];
    const isNewMember = !row.stored && starting.length > 0 && row.fields.organization?.length;
    if (isNewMember) row.fields.roles = [...new Set([...starting, ...(row.fields.roles ?? [])])];
    const defaults = row.stored ? {} : { employee: trusted, name: row.values.id?.length ? undefined : row.values.email?.[0] };
    draft.add("people", { ...defaults, ...directoryEntry(type, row) }, row.line);
  }
  const blanks = rows.filter(({ values }) => values.employee?.length === 0).length;
  if (blanks) draft.notes.add(`A blank Employee cell was read as no, in ${countInWords(blanks, "row")}.`);
  if (table.columns.includes("groups")) await draftMemberships(work, rows);
}

export const peopleTable = (world: World, type: RecordType): TableKind => ({
  ...kindOfType(type),
  id: "people",
  columns: [
    { id: "id", label: "ID", aliases: ["code", ...PERSON_ALIASES] },
    nameColumn("employee"),
    ...NAME_PARTS,
    ...fieldColumns(type),
    { id: "groups", label: "Groups", aliases: ["group", "employee groups", "employee group", "member of"], many: true },
  ],
  keys: ["id", "email"],
  importOnly: ["groups"],
  alternatives: ALTERNATIVES,
  creates: [...referencesCreated(world, type), { what: "groups", column: "groups" }],
  toBundle: (work) => toBundle(work, type),
});

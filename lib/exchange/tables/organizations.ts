import type { RecordType } from "@/lib/engine/model";
import { codeAliases, fieldColumns, nameColumn } from "./columns";
import { directoryEntry } from "./directory-entry";
import { identifyRows, withoutRepeats } from "./identify-rows";
import { readFields } from "./read-fields";
import { kindOfType } from "./records";
import type { TableKind } from "./table-kind";

export const organizationsTable = (type: RecordType): TableKind => ({
  ...kindOfType(type),
  id: "organizations",
  columns: [
    { id: "id", label: "ID", aliases: ["code", ...codeAliases("organization")] },
    nameColumn("organization"),
    ...fieldColumns(type),
  ],
  keys: ["id", "name"],
  async toBundle(work) {
    const identified = await identifyRows(work, type, { column: "name", find: (index, name) => index.withOtherName(name) });
    for (const row of await readFields(work, type, withoutRepeats(work, "organization", identified)))
      work.draft.add("organizations", directoryEntry(type, row), row.line);
  },
});

import { compareText } from "@/lib/engine/text";
import { codeAliases, nameColumn } from "./columns";
import { withoutRepeats } from "./identify-rows";
import type { TableKind } from "./table-kind";

export const companiesTable: TableKind = {
  id: "companies",
  label: "Companies",
  href: "/companies",
  rights: [["update", "console.settings"]],
  columns: [
    { id: "id", label: "ID", aliases: ["code", "company id", ...codeAliases("company")], required: true },
    nameColumn("company"),
    { id: "enforced", label: "Enforced", kind: "boolean" },
  ],
  keys: ["id"],
  async toBundle(work) {
    const rows = work.table.rows.map((row) => ({ ...row, id: row.values.id![0]! }));
    for (const { id, line, values } of withoutRepeats(work, "company", rows)) {
      const { name, enforced } = values;
      const given = { ...(name && { name: name[0] ?? null }), ...(enforced && { enforced: enforced[0] !== "false" }) };
      work.draft.add("companies", { id, ...given }, line);
    }
  },
  toRows: async ({ world }) =>
    [...world.companies.values()]
      .sort((a, b) => compareText(a.id, b.id))
      .map(({ id, name, enforced }) => ({ id, name, enforced: String(enforced) })),
};

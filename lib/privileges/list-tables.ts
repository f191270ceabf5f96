import { z } from "zod";
import { occasionOf } from "@/lib/audit/occasion";
import { countInWords } from "@/lib/engine/labels";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { orElse } from "@/lib/model/values";
import { AREA_IDS, AREAS } from "./areas";
import { NO } from "./cell-words";
import { editingOf, typeOptions } from "./editing-choices";
import { privilegesReport } from "./privileges-report";
import { sectionsOf } from "./sections";
import { standpointOf, tablesAt } from "./standpoint";
import { viewTable, type CellView, type TableView } from "./view-table";

const COLUMNS: Column[] = [
  { id: "section", label: "Section" },
  { id: "table", label: "Table" },
  { id: "governs", label: "Governs" },
  { id: "role", label: "Role" },
  { id: "action", label: "Action" },
  { id: "privilege", label: "Privilege" },
  { id: "shipped", label: "Shipped as, if edited" },
];

const inWords = ({ sayings }: CellView): string =>
  sayings.map(({ text, from, overruled }) => `${text}${from ? ` (${from})` : ""}${overruled ? " (overruled)" : ""}`).join("; ") ||
  NO;

/** A file has a row for each cell. */
const rowsOf = (section: string, { id, title, governs, actions, lines }: TableView): Row[] =>
  lines.flatMap(({ role, label, cells }) =>
    cells.map((cell, index) => ({
      id: JSON.stringify([id, role, actions[index]!.value]),
      cells: {
        section,
        table: title,
        governs,
        role: label,
        action: actions[index]!.label,
        privilege: inWords(cell),
        shipped: cell.shipped,
      },
    })),
  );

/** The tables of one area, or of all, as roles by actions. */
export const listTables = defineListing({
  input: z.object({ area: orElse(z.enum([...AREA_IDS, "all"]), "b2b"), at: askedAt }),
  needs: ["read", "console.policy"],
  async run({ area, at }, query, reading, purpose) {
    const occasion = await occasionOf(reading, at);
    const now = await standpointOf(occasion);
    // A file is evidence of what counts.
    const standpoint = purpose === "file" ? { ...now, edited: now.applied } : now;
    const grouped = (area === "all" ? AREA_IDS : [area]).flatMap((each) =>
      sectionsOf(standpoint.applied, tablesAt(standpoint), each).map(([label, tables]) => ({
        label: area === "all" && each !== "own" ? `${AREAS[each]}: ${label}` : label,
        tables,
      })),
    );
    const tables = grouped.flatMap((section) => section.tables);
    const sections = grouped.map(({ label, tables }) => ({ label, tables: tables.map((table) => viewTable(standpoint, table)) }));
    const rows = purpose === "file" ? sections.flatMap(({ label, tables }) => tables.flatMap((view) => rowsOf(label, view))) : [];
    const report = await privilegesReport(
      area === "all" ? "Privilege tables" : `Privilege tables, ${AREAS[area]}`,
      occasion,
      tables,
      {
        question: "What do the applied privilege tables let each role do?",
        answer: countInWords(tables.filter(({ id }) => standpoint.applied.privilegeTables.has(id)).length, "table"),
        listing: listRows(COLUMNS, rows, query),
      },
    );
    const { mayChange } = standpoint;
    return {
      ...report,
      area,
      sections,
      editing: mayChange && purpose === "screen" ? await editingOf(reading, tables) : undefined,
      types: mayChange && area === "own" ? typeOptions(reading.world, (governedBy) => governedBy === "privileges") : undefined,
    };
  },
});

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { CellView } from "@/components/ui/cell-view";
import { type Cell, type Column, type Row, textsOf } from "@/lib/listing/listing";

const LOOKS = {
  plain: "max-w-80 wrap-break-word",
  code: "font-mono text-xs/5 whitespace-nowrap",
  number: "text-right whitespace-nowrap tabular-nums",
  prose: "min-w-72 wrap-anywhere",
  lines: "min-w-72 wrap-anywhere",
};

const noteOf = (part: Cell): string => (typeof part === "object" && "note" in part && part.note) || "";

/** A browser would squeeze a long text to a word a line, and a phone a short one too. */
function roomFor(cell: Cell): string {
  const { length } = textsOf(cell).join(", ");
  const notes = [cell].flat().map(noteOf).join("");
  if (length > 24) return "min-w-44";
  return notes.length > 40 ? "min-w-36" : notes ? "max-sm:min-w-36" : "max-sm:whitespace-nowrap";
}

/** Paper cannot scroll: a wide table breaks words rather than lose columns. */
const MOST_COLUMNS_UNBROKEN = 7;

export function RowCells({ columns, row }: { columns: readonly Column[]; row: Row }): ReactNode {
  const onPaper = clsx("print:min-w-0 print:whitespace-normal", columns.length > MOST_COLUMNS_UNBROKEN && "print:wrap-anywhere");
  return columns.map((column, index) => (
    <td key={column.id} className={clsx(LOOKS[column.look ?? "plain"], !column.look && roomFor(row.cells[column.id]), onPaper)}>
      <CellView cell={row.cells[column.id]} href={index === 0 ? row.href : undefined} inLines={column.look === "lines"} />
    </td>
  ));
}

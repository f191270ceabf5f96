import { clsx } from "clsx";
import type { CSSProperties, ReactNode } from "react";
import { TableFrame } from "@/components/data-table/table-frame";
import { CellView } from "@/components/ui/cell-view";
import { cellInWords, type Column, type Row } from "@/lib/listing/listing";

interface WordsTableProps {
  label: string;
  /** The first names the rows. */
  columns: readonly Column[];
  rows: readonly Row[];
  /** The id of a column that stands out. */
  marked?: string;
}

const NOTHING = ["No", "Nobody", "Same"];

/** A matrix to read: its headings wrap, its first column stays in view, and what gives nothing is quiet. */
export function WordsTable({ label, columns, rows, marked }: WordsTableProps): ReactNode {
  const [first, ...others] = columns;
  return (
    <TableFrame
      label={label}
      style={{ "--least": `${8 + others.length * 7}rem` } as CSSProperties}
      className="*:min-w-(--least) *:table-fixed print:*:min-w-0"
    >
      <thead>
        <tr>
          <th scope="col" className="sticky left-0 w-32 lg:w-56">
            {first!.label}
          </th>
          {others.map(({ id, label }) => (
            <th key={id} scope="col" className={clsx("py-1 whitespace-normal", id === marked && "bg-accent-soft text-accent")}>
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ id, href, cells }) => (
          <tr key={id} className="bg-surface last:*:border-b-0 hover:bg-subtle">
            <th
              scope="row"
              className="sticky left-0 bg-inherit py-2 align-top text-sm font-normal whitespace-normal text-ink print:py-1 print:text-xs"
            >
              <CellView cell={cells[first!.id]} href={href} />
            </th>
            {others.map(({ id }) => (
              <td
                key={id}
                className={clsx(
                  "wrap-break-word",
                  id === marked && "bg-accent-soft/50",
                  NOTHING.includes(cellInWords(cells[id])) && "text-muted",
                )}
              >
                <CellView cell={cells[id]} inLines />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

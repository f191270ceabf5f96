import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Column, Row } from "@/lib/listing/listing";
import { alignDecimals } from "./align-decimals";
import { RowCells } from "./row-cells";
import { TableFrame } from "./table-frame";

interface SimpleTableProps {
  /** Names the table for screen readers. */
  label: string;
  columns: readonly Column[];
  rows: readonly Row[];
  /** What to say when there are no rows. */
  empty?: ReactNode;
  /** Buttons at the end of each row. */
  actions?: (row: Row) => ReactNode;
}

/** A small table, shown whole. */
export function SimpleTable({ label, columns, rows, empty = "None.", actions }: SimpleTableProps): ReactNode {
  if (rows.length === 0) return <div className="rounded-lg border border-dashed px-4 py-5 text-center text-muted">{empty}</div>;
  const aligned = alignDecimals(rows);
  return (
    <TableFrame label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.id} scope="col" className={clsx(column.look === "number" && "text-right")}>
              {column.label}
            </th>
          ))}
          {actions && (
            <th scope="col" className="w-0 print:hidden">
              <span className="sr-only">Actions</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            <RowCells columns={columns} row={aligned(row)} />
            {actions && (
              <td className="py-1 print:hidden">
                <div className="flex justify-end gap-1">{actions(row)}</div>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import type { Column } from "@/lib/listing/listing";
import type { ListingTable } from "./use-listing-table";

const ORDERS = { asc: "ascending", desc: "descending" } as const;

/** A longer heading wraps, rather than take the room of the other columns. */
const LONGEST_UNBROKEN = 20;

function ColumnHeader({ table, column }: { table: ListingTable; column: Column }) {
  const model = table.getColumn(column.id);
  const sorted = model?.getIsSorted();
  return (
    <th
      scope="col"
      aria-sort={sorted ? ORDERS[sorted] : undefined}
      className={clsx(
        column.look === "number" && "text-right",
        column.label.length > LONGEST_UNBROKEN && "min-w-32 whitespace-normal",
      )}
    >
      {column.sortable ? (
        <>
          <button
            type="button"
            onClick={model?.getToggleSortingHandler()}
            className={clsx(
              "group -mx-1 inline-flex min-h-7 items-center gap-1 rounded-sm px-1 text-left hover:text-ink print:hidden",
              column.look === "number" && "flex-row-reverse",
              sorted && "text-ink",
            )}
          >
            {column.label}
            <Icon
              name={!sorted ? "sort" : sorted === "asc" ? "up" : "down"}
              className={clsx("size-3", !sorted && "opacity-50 group-hover:opacity-100")}
            />
          </button>
          {/* Browsers leave buttons out of a header that they repeat on each sheet. */}
          <span className="hidden print:inline">{column.label}</span>
        </>
      ) : (
        column.label
      )}
    </th>
  );
}

interface TableHeadProps {
  table: ListingTable;
  columns: readonly Column[];
  selectable: boolean;
  hasButtons: boolean;
}

export function TableHead({ table, columns, selectable, hasButtons }: TableHeadProps): ReactNode {
  const all = table.getIsAllPageRowsSelected();
  const some = !all && table.getIsSomePageRowsSelected();
  return (
    <thead className="sticky top-0 z-10 print:static">
      <tr>
        {selectable && (
          <th scope="col" className="w-0 pr-0 print:hidden">
            <input
              type="checkbox"
              aria-label="Select all on this page"
              checked={all}
              ref={(box) => {
                if (box) box.indeterminate = some;
              }}
              onChange={table.getToggleAllPageRowsSelectedHandler()}
              className="block size-4"
            />
          </th>
        )}
        {columns.map((column) => (
          <ColumnHeader key={column.id} table={table} column={column} />
        ))}
        {hasButtons && (
          <th scope="col" className="w-0 print:hidden">
            <span className="sr-only">Actions</span>
          </th>
        )}
      </tr>
    </thead>
  );
}

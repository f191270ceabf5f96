"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Noun } from "@/components/ui/counts";
import { Menu, MenuCheck, MenuItem } from "@/components/ui/menu";
import { type Column, type ListingQuery, shownColumns } from "@/lib/listing/listing";
import { writeListingQuery } from "@/lib/listing/listing-query";
import { exportHref } from "./export-href";
import { FilterChip } from "./filter-chip";
import { SearchBox } from "./search-box";
import type { ChangeQuery } from "./use-url-query";

interface TableToolbarProps {
  columns: Column[];
  query: ListingQuery;
  change: ChangeQuery;
  noun: Noun;
  exportPath?: string;
  children?: ReactNode;
}

export function TableToolbar({ columns, query, change, noun, exportPath, children }: TableToolbarProps): ReactNode {
  const params = writeListingQuery(query, useSearchParams());
  const shown = shownColumns({ columns, query }).map((column) => column.id);
  const valuesOf = (column: Column) => query.filters[column.id] ?? [];
  const show = (id: string, on: boolean) =>
    change({ columns: on ? [...shown, id] : shown.filter((other) => other !== id), page: query.page });

  return (
    <div className="flex flex-wrap items-start gap-2">
      <div className="flex min-w-0 grow basis-80 flex-wrap items-center gap-2 max-sm:contents">
        <div className="max-sm:grow max-sm:basis-44 sm:w-60">
          <SearchBox label={`Search ${noun[1]}`} value={query.search} onChange={(search) => change({ search })} />
        </div>
        {/* On a phone the filters take one line, which scrolls. */}
        <div className="order-1 -m-1 flex min-w-full gap-2 overflow-x-auto p-1 *:shrink-0 empty:hidden sm:contents">
          {columns
            .filter((column) => valuesOf(column).length > 0 || (column.filter?.length && shown.includes(column.id)))
            .map((column) => (
              <FilterChip
                key={column.id}
                column={column}
                values={valuesOf(column)}
                onChange={(values) => change({ filters: { ...query.filters, [column.id]: values } })}
              />
            ))}
        </div>
      </div>
      <div className="flex flex-wrap items-center gap-2">
        {children}
        {columns.length > 1 && (
          <Menu
            trigger={
              <Button icon="columns">
                <span className="max-sm:sr-only">Columns</span>
              </Button>
            }
          >
            {columns.slice(1).map(({ id, label }) => (
              <MenuCheck key={id} checked={shown.includes(id)} onChange={(on) => show(id, on)}>
                {label}
              </MenuCheck>
            ))}
            {query.columns && (
              <MenuItem icon="undo" onSelect={() => change({ columns: undefined, page: query.page })}>
                Reset columns
              </MenuItem>
            )}
          </Menu>
        )}
        {exportPath && (
          <Menu
            trigger={
              <Button icon="export">
                <span className="max-sm:sr-only">Export</span>
              </Button>
            }
          >
            <MenuItem download href={exportHref(exportPath, params, "csv")}>
              CSV
            </MenuItem>
            <MenuItem download href={exportHref(exportPath, params, "xlsx")}>
              Excel (XLSX)
            </MenuItem>
          </Menu>
        )}
      </div>
    </div>
  );
}

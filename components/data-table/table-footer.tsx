"use client";

import type { ReactNode } from "react";
import { Select } from "@/components/form/controls";
import { Button } from "@/components/ui/button";
import { countInWords, formatNumber, type Noun } from "@/components/ui/counts";
import type { Listing } from "@/lib/listing/listing";
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from "@/lib/listing/listing-query";
import type { ListingTable } from "./use-listing-table";

const SMALLEST_PAGE_SIZE = 25;

export function TableFooter({ table, listing, noun }: { table: ListingTable; listing: Listing; noun: Noun }): ReactNode {
  const { rows, total, query } = listing;
  const { pageIndex, pageSize } = table.state.pagination;
  const before = (query.page - 1) * query.pageSize;
  const sizes = [...new Set([SMALLEST_PAGE_SIZE, DEFAULT_PAGE_SIZE, 100, LARGEST_PAGE_SIZE, pageSize])].sort((a, b) => a - b);
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 text-muted tabular-nums">
      <p role="status">
        {rows.length < total && `${formatNumber(before + 1)}–${formatNumber(before + rows.length)} of `}
        {countInWords(total, noun)}
      </p>
      {total > Math.min(pageSize, SMALLEST_PAGE_SIZE) && (
        <div className="flex items-center gap-2 print:hidden">
          <Select
            aria-label="Rows per page"
            value={pageSize}
            options={sizes.map((size) => ({ value: String(size), label: `${size} per page` }))}
            onChange={(event) => table.setPageSize(Number(event.target.value))}
            className="border-line-strong"
          />
          {(table.getPageCount() > 1 || pageIndex > 0) && (
            <>
              <span className="px-1 whitespace-nowrap">
                Page {formatNumber(pageIndex + 1)} of {formatNumber(table.getPageCount())}
              </span>
              <Button
                icon="previous"
                aria-label="Previous page"
                disabled={!table.getCanPreviousPage()}
                onClick={() => table.previousPage()}
              />
              <Button icon="next" aria-label="Next page" disabled={!table.getCanNextPage()} onClick={() => table.nextPage()} />
            </>
          )}
        </div>
      )}
    </div>
  );
}

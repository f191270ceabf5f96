import {
  createColumnHelper,
  functionalUpdate,
  type ReactTable,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { useMemo } from "react";
import type { Listing, ListingQuery, Row } from "@/lib/listing/listing";
import type { ChangeQuery } from "./use-url-query";

const features = tableFeatures({ rowPaginationFeature, rowSelectionFeature, rowSortingFeature });
const helper = createColumnHelper<typeof features, Row>();

export type ListingTable = ReactTable<typeof features, Row>;

/** The server sorts and pages; the table turns clicks into the next query, and keeps the selection. */
export function useListingTable(listing: Listing, query: ListingQuery, change: ChangeQuery): ListingTable {
  const columns = useMemo(
    () =>
      helper.columns(
        listing.columns.map(({ id, sortable = false }) =>
          helper.accessor((row) => row.cells[id], { id, enableSorting: sortable }),
        ),
      ),
    [listing.columns],
  );
  const sorting = useMemo(() => (query.sort ? [{ id: query.sort.column, desc: query.sort.descending }] : []), [query.sort]);
  const pagination = useMemo(() => ({ pageIndex: query.page - 1, pageSize: query.pageSize }), [query.page, query.pageSize]);

  return useTable({
    features,
    columns,
    data: listing.rows,
    rowCount: listing.total,
    getRowId: (row) => row.id,
    manualSorting: true,
    manualPagination: true,
    enableMultiSort: false,
    enableSortingRemoval: false,
    sortDescFirst: false,
    state: { sorting, pagination },
    onSortingChange(update) {
      const [first] = functionalUpdate(update, sorting);
      change({ sort: first && { column: first.id, descending: first.desc } });
    },
    onPaginationChange(update) {
      const { pageIndex, pageSize } = functionalUpdate(update, pagination);
      change({ page: pageIndex + 1, pageSize });
    },
  });
}

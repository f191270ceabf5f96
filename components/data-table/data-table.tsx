"use client";

import { clsx } from "clsx";
import { useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { Button } from "@/components/ui/button";
import { countInWords, type Noun } from "@/components/ui/counts";
import { EmptyState, type EmptyStateProps } from "@/components/ui/empty-state";
import { NavigationHint } from "@/components/ui/link";
import { useHydrated } from "@/components/ui/use-hydrated";
import {
  type Column,
  type Listing,
  type ListingQuery,
  narrowingInWords,
  type Row,
  shownColumns,
  textsOf,
} from "@/lib/listing/listing";
import { alignDecimals } from "./align-decimals";
import { type BulkAction, BulkBar } from "./bulk-bar";
import { PrintLink, PrintView } from "./print-view";
import { RowCells } from "./row-cells";
import { TableFooter } from "./table-footer";
import { TableFrame } from "./table-frame";
import { TableHead } from "./table-head";
import { TableToolbar } from "./table-toolbar";
import { useListingTable } from "./use-listing-table";
import { type ChangeQuery, useUrlQuery } from "./use-url-query";

/** A longer table scrolls under its header. In a shorter one that would only hide the last rows. */
const MOST_ROWS_SHOWN_WHOLE = 25;

/** For a table that is edited in place. */
export interface RowEditor {
  /** The ids of further rows, which stand above those of any page. */
  pinned: readonly string[];
  /** A row's cells, and one more for its buttons. */
  cells: (id: string, columns: readonly Column[]) => ReactNode;
}

interface DataTableProps {
  listing: Listing;
  noun: Noun;
  /** A route that answers the page's parameters, and `format`, with a file. */
  exportPath?: string;
  /** What to say when there is nothing yet. */
  empty: EmptyStateProps;
  bulkActions?: readonly BulkAction[];
  /** More controls, beside Columns and Export. */
  toolbar?: ReactNode;
  /** A report offers to print all its rows, and can be printed and exported without any: "nobody" is an answer too. */
  report?: boolean;
  editor?: RowEditor;
}

const narrows = ({ search, filters }: ListingQuery) =>
  search !== "" || Object.values(filters).some((values) => values.length > 0);

function NoRows({ listing, noun, empty, change }: Pick<DataTableProps, "listing" | "noun" | "empty"> & { change: ChangeQuery }) {
  if (listing.total > 0) {
    const action = <Button onClick={() => change({ page: 1 })}>Go to the first page</Button>;
    return (
      <EmptyState
        title="This page is past the end"
        description={`The list has ${countInWords(listing.total, noun)}.`}
        action={action}
      />
    );
  }
  if (!narrows(listing.query)) return <EmptyState {...empty} />;
  const action = <Button onClick={() => change({ search: "", filters: {} })}>Clear search and filters</Button>;
  return (
    <EmptyState icon="search" title={`No ${noun[1]} match`} description="Try other words, or fewer filters." action={action} />
  );
}

function PagedTable({ listing, noun, exportPath, empty, bulkActions = [], toolbar, report, editor }: DataTableProps) {
  const { query, change, pending } = useUrlQuery(listing.query);
  const table = useListingTable(listing, query, change);
  const hydrated = useHydrated();
  const frame = useRef<HTMLDivElement>(null);
  const columns = shownColumns(listing);
  const selectable = bulkActions.length > 0;
  const { rows } = table.getRowModel();
  const aligned = alignDecimals(listing.rows);
  const nameOf = (row: Row) => (columns[0] && textsOf(row.cells[columns[0].id])[0]) || row.id;
  const selected = rows.filter((row) => row.getIsSelected()).map((row) => ({ id: row.id, name: nameOf(row.original) }));
  const nothingYet = !report && listing.total === 0 && !narrows(listing.query) && !narrows(query);

  // A bulk action must never reach rows that are no longer in view.
  const view = useSearchParams().toString();
  const startAfresh = useEffectEvent(() => {
    table.resetRowSelection(true);
    frame.current?.scrollTo({ top: 0 });
  });
  useEffect(() => startAfresh(), [view]);

  return (
    <fieldset role="presentation" disabled={!hydrated} className="min-w-0 space-y-3">
      <NavigationHint pending={pending} />
      <div className="empty:hidden print:hidden">
        {nothingYet ? (
          toolbar
        ) : (
          <TableToolbar columns={listing.columns} query={query} change={change} noun={noun} exportPath={exportPath}>
            {toolbar}
            {report && <PrintLink query={query} />}
          </TableToolbar>
        )}
      </div>
      {narrows(listing.query) && <p className="hidden text-muted print:block">{narrowingInWords(listing)}</p>}
      {rows.length < listing.total && (
        <p className="hidden font-medium print:block">
          This is only one page of {countInWords(listing.total, noun)}.{report && " The Print button gives them all."}
        </p>
      )}
      {rows.length === 0 && !editor?.pinned.length ? (
        <div role="status" className="rounded-lg border">
          <NoRows listing={listing} noun={noun} empty={empty} change={change} />
        </div>
      ) : (
        <>
          <TableFrame
            ref={frame}
            label={noun[1]}
            aria-busy={pending}
            className={clsx(
              "scroll-pt-10 transition-opacity",
              rows.length > MOST_ROWS_SHOWN_WHOLE && "sm:max-h-[max(24rem,100dvh-16rem)]",
              pending && "opacity-60 delay-150",
            )}
          >
            <TableHead table={table} columns={columns} selectable={selectable} hasButtons={editor !== undefined} />
            <tbody>
              {editor?.pinned.map((id) => (
                <tr key={id}>{editor.cells(id, columns)}</tr>
              ))}
              {rows.map((row) => (
                <tr key={row.id} data-selected={row.getIsSelected() || undefined}>
                  {selectable && (
                    <td className="pr-0 print:hidden">
                      <input
                        type="checkbox"
                        aria-label={`Select ${nameOf(row.original)}`}
                        checked={row.getIsSelected()}
                        onChange={row.getToggleSelectedHandler()}
                        className="mt-0.5 block size-4"
                      />
                    </td>
                  )}
                  {editor ? editor.cells(row.id, columns) : <RowCells columns={columns} row={aligned(row.original)} />}
                </tr>
              ))}
            </tbody>
          </TableFrame>
          {rows.length > 0 && <TableFooter table={table} listing={listing} noun={noun} />}
        </>
      )}
      {selected.length > 0 && (
        <BulkBar actions={bulkActions} selected={selected} noun={noun} onClear={() => table.resetRowSelection(true)} />
      )}
    </fieldset>
  );
}

/** One page of a listing, or all of it for paper. Its state is the URL's, so a page can hold only one. */
export function DataTable(props: DataTableProps): ReactNode {
  const { listing, noun, empty } = props;
  return listing.query.print ? <PrintView listing={listing} noun={noun} empty={empty.title} /> : <PagedTable {...props} />;
}

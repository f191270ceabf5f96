"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { ButtonLink } from "@/components/ui/button";
import { countInWords, formatNumber, type Noun } from "@/components/ui/counts";
import { Notice } from "@/components/ui/notice";
import { PrintButton } from "@/components/ui/print-button";
import { useHydrated } from "@/components/ui/use-hydrated";
import { type Listing, type ListingQuery, narrowingInWords, type Row, shownColumns } from "@/lib/listing/listing";
import { DEFAULT_PAGE_SIZE, writeListingQuery } from "@/lib/listing/listing-query";
import { SimpleTable } from "./simple-table";

function useHref(query: ListingQuery) {
  return `${usePathname()}?${writeListingQuery(query, useSearchParams())}`;
}

export function PrintLink({ query }: { query: ListingQuery }): ReactNode {
  return (
    <ButtonLink icon="print" href={useHref({ ...query, print: true })}>
      Print
    </ButtonLink>
  );
}

/** Paper has no use for links, and thousands of them are slow to draw. */
const withoutLinks = ({ id, cells }: Row): Row => ({
  id,
  cells: Object.fromEntries(
    Object.entries(cells).map(([column, cell]) => [
      column,
      typeof cell === "object"
        ? [cell].flat().map((part) => (typeof part === "object" ? { ...part, href: undefined } : part))
        : cell,
    ]),
  ),
});

/** Every row of a listing at once. It opens the browser's print dialog, unless rows are missing: that is to be read first. */
export function PrintView({ listing, noun, empty }: { listing: Listing; noun: Noun; empty: string }): ReactNode {
  const { rows, total, query } = listing;
  const back = useHref({ ...query, print: undefined, pageSize: DEFAULT_PAGE_SIZE });
  const narrowing = narrowingInWords(listing);
  const isWhole = rows.length === total;
  const hydrated = useHydrated();
  useEffect(() => {
    if (hydrated && isWhole) window.print();
  }, [hydrated, isWhole]);

  return (
    <div className="min-w-0 space-y-3">
      <div className="flex flex-wrap items-center gap-2 print:hidden">
        <p className="grow text-muted">Print view</p>
        <ButtonLink icon="previous" href={back}>
          Back to the table
        </ButtonLink>
        <PrintButton />
      </div>
      {!isWhole && (
        <Notice tone="warning" title={`Incomplete: only the first ${formatNumber(rows.length)} of ${countInWords(total, noun)}`}>
          No more can be printed at once. Narrow the table and print it in parts, or export it.
        </Notice>
      )}
      {narrowing && <p className="font-medium">Only rows with {narrowing}</p>}
      <SimpleTable
        label={noun[1]}
        columns={shownColumns(listing)}
        rows={rows.map(withoutLinks)}
        empty={narrowing ? `No ${noun[1]} match` : empty}
      />
      <p className="text-muted">
        {isWhole ? "End of the list" : "The list is cut off here"}: {countInWords(rows.length, noun)}.
      </p>
    </div>
  );
}

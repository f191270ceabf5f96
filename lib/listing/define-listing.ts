import { z } from "zod";
import { writeTable } from "@/lib/files/write-table";
import type { Need } from "@/lib/guard/authorize";
import type { Download } from "@/lib/guard/guard-download";
import { query, type Query, type Reading } from "@/lib/guard/use-case";
import { HEAD_LABEL, headFacts } from "@/lib/log/head";
import { Refusal } from "@/lib/refusal";
import { logEvent } from "@/lib/store/audit-log";
import { cellInWords, narrowingInWords, shownColumns, type Cell, type Listing, type ListingQuery } from "./listing";
import { readListingQuery, type UrlParameters } from "./listing-query";

export interface ListingPage {
  title: string;
  /** For a report: what was asked, of when and by whom. It stands above the table on paper and in files. */
  heading?: [label: string, value: string][];
  listing: Listing;
}

interface Definition<Input, Page> {
  /** The screen's own parameters. Search, filters, sort and page are read apart. */
  input: z.ZodType<Input>;
  needs: Need | ((input: Input, reading: Reading) => Need);
  /** For a file, `query` asks for one page that holds every row, and `purpose` says so. */
  run(input: Input, query: ListingQuery, reading: Reading, purpose: "screen" | "file"): Page | Promise<Page>;
}

const MOST_EXPORTED_ROWS = 250_000;

const exported = (cell: Cell): string | number | string[] =>
  typeof cell === "number" ? cell : Array.isArray(cell) ? cell.map(cellInWords) : cellInWords(cell);

/** A table's screen and its export, from one definition and under one right. */
export function defineListing<Input, Page extends ListingPage>({
  input: own,
  needs: need,
  run: list,
}: Definition<Input, Page>): { show: Query<Page>; download: Query<Download> } {
  const withQuery = (written: unknown): object => ({ ...(written as object), query: readListingQuery(written as UrlParameters) });
  const input = z.preprocess(
    withQuery,
    z.intersection(own, z.object({ query: z.custom<ListingQuery>(), format: z.string().optional() })),
  );

  /** Every report names the log's head, so that a copy which is kept outside can be checked later. */
  async function run(given: Input, asked: ListingQuery, reading: Reading, purpose: "screen" | "file"): Promise<Page> {
    const page = await list(given, asked, reading, purpose);
    if (!page.heading || page.heading.some(([label]) => label === HEAD_LABEL)) return page;
    return { ...page, heading: [...page.heading, ...(await headFacts(reading))] };
  }

  const show = query({ input, needs: need, run: (given, reading) => run(given, given.query, reading, "screen") });

  const download = query({
    input,
    needs: need,
    async run(given, reading): Promise<Download> {
      const { format } = given;
      if (format !== "csv" && format !== "xlsx") throw new Refusal("invalid", "The format is csv or xlsx.");
      const {
        title,
        heading: asked,
        listing,
      } = await run(given, { ...given.query, page: 1, pageSize: MOST_EXPORTED_ROWS }, reading, "file");
      if (listing.total > MOST_EXPORTED_ROWS) {
        throw new Refusal(
          "too-large",
          `An export holds ${MOST_EXPORTED_ROWS.toLocaleString("en")} rows at most. Filter the table first.`,
        );
      }
      const narrowing = narrowingInWords(listing);
      const heading: ListingPage["heading"] = asked && narrowing ? [...asked, ["Only rows with", narrowing]] : asked;
      const columns = shownColumns(listing);
      const rows = listing.rows.map(({ cells }) => columns.map(({ id }) => exported(cells[id])));
      const bytes = await writeTable(format, {
        ...(heading && { title, heading }),
        columns: columns.map(({ label }) => label),
        rows,
      });
      const details = { rows: rows.length, revision: reading.revision, heading };
      await logEvent(reading.store, {
        actor: reading.actor,
        action: "export",
        summary: `Exported ${title} as ${format.toUpperCase()}`,
        details,
      });
      return { name: `${title} ${reading.day}`, format, bytes };
    },
  });
  return { show, download };
}

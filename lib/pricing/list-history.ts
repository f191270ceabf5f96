import { z } from "zod";
import { reportInWords } from "@/lib/bundle/write-report";
import type { Reading } from "@/lib/guard/use-case";
import { EVENT_TONES } from "@/lib/history/event";
import { historyHref, withParameters } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { containsText, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Cell, Column, Listing, ListingQuery, RichCell, Row } from "@/lib/listing/listing";
import { grouped } from "@/lib/model/decimal";
import { lineInWords } from "@/lib/model/price-line";
import { momentInWords } from "@/lib/questions/question";
import { wordsOf } from "@/lib/records/record-search";
import { findLineChanges, tallyLineChanges, type LineChange, type LineTally } from "@/lib/store/price-list-changes";
import { usualDecimals } from "./currency";
import { listHeader } from "./list-header";
import { findList, MAY_READ_LISTS, type ListSummary } from "./price-list";
import { readablePast, signaturesOf, type ReadablePast } from "./readable-past";

/** A revision with more is one row, which leads to its lines. */
const MOST_LINES_LISTED = 10;

interface Entry {
  revision: number;
  change: RichCell;
  what: Cell;
  from?: string;
  to?: string;
}

const badge = (text: "Created" | "Changed" | "Deleted"): RichCell => ({ text, tone: EVENT_TONES[text] });

const sizeOf = ({ added, changed, removed }: LineTally): number => added + changed + removed;

const COLUMNS: Column[] = [
  { id: "when", label: "When", look: "code" },
  { id: "who", label: "Who" },
  { id: "change", label: "Change" },
  { id: "what", label: "What" },
  { id: "from", label: "From" },
  { id: "to", label: "To" },
];

function lineEntry(list: ListSummary, { revision, before, after, ...line }: LineChange): Entry {
  const [from, to] = [before, after].map((price) => (price === null ? undefined : grouped(price, usualDecimals(list.currency))));
  return { revision, change: badge(!from ? "Created" : to ? "Changed" : "Deleted"), what: lineInWords(line), from, to };
}

function tallyEntry(list: ListSummary, tally: LineTally, search: string): Entry {
  const text = reportInWords({ tallies: [{ ...tally, of: "lines", noun: "line", plural: "lines", unchanged: 0 }] })!;
  const href = withParameters(historyHref(list.href), { change: tally.revision, q: search || undefined });
  const verb = tally.added === sizeOf(tally) ? "Created" : tally.removed === sizeOf(tally) ? "Deleted" : "Changed";
  return { revision: tally.revision, change: badge(verb), what: { text, href } };
}

async function signed(reading: Reading, entries: readonly Entry[]): Promise<Row[]> {
  const signatures = await signaturesOf(reading, [...new Set(entries.map(({ revision }) => revision))]);
  return entries.map(({ revision, ...cells }, index) => ({
    id: String(index),
    cells: { ...signatures.get(revision), ...cells },
  }));
}

async function allChanges(reading: Reading, list: ListSummary, past: ReadablePast, query: ListingQuery): Promise<Listing> {
  const words = wordsOf(query.search);
  const tallies = await tallyLineChanges(reading, list.id, past.after, words);
  const revisions = tallies.filter((tally) => sizeOf(tally) <= MOST_LINES_LISTED).map(({ revision }) => revision);
  const entries: Entry[] = [
    ...past.fieldChanges
      .filter(({ label, before = "", after = "" }) => words.every((word) => containsText(`${label} ${before} ${after}`, word)))
      .map(({ revision, isCreation, label, before, after }) => ({
        ...{ revision, what: label, from: before, to: after },
        change: badge(isCreation ? "Created" : "Changed"),
      })),
    ...(await findLineChanges(reading, { list: list.id, revisions, words })).map((change) => lineEntry(list, change)),
    ...tallies.filter((tally) => sizeOf(tally) > MOST_LINES_LISTED).map((tally) => tallyEntry(list, tally, query.search)),
  ];
  const rows = await signed(
    reading,
    entries.sort((a, b) => b.revision - a.revision),
  );
  const filter = filterOf(rows.map(({ cells }) => String(cells.who)));
  const columns = COLUMNS.map((column) => (column.id === "who" ? { ...column, filter } : column));
  return { ...listRows(columns, rows, { ...query, search: "" }), query };
}

async function oneChange(
  reading: Reading,
  list: ListSummary,
  past: ReadablePast,
  query: ListingQuery,
  revision: number,
): Promise<Listing> {
  const words = wordsOf(query.search);
  const isOpen = revision > past.after && revision <= reading.revision;
  const [tally] = isOpen ? await tallyLineChanges({ ...reading, revision }, list.id, revision - 1, words) : [];
  const page = { offset: (query.page - 1) * query.pageSize, limit: query.pageSize };
  const changes = tally ? await findLineChanges(reading, { list: list.id, revisions: [revision], words }, page) : [];
  const rows = await signed(
    reading,
    changes.map((change) => lineEntry(list, change)),
  );
  return { columns: COLUMNS, rows, total: tally ? sizeOf(tally) : 0, query };
}

/** Who changed what in a list, newest first. With `change`, the lines of that one revision. */
export const priceListHistory = defineListing({
  input: z.object({ id: z.string(), change: z.coerce.number().int().optional().catch(undefined) }),
  needs: MAY_READ_LISTS,
  async run({ id, change }, query, reading) {
    const stored = await findList(reading, id);
    const [list, past] = [await listHeader(reading, stored), await readablePast(reading, stored)];
    return {
      title: `History of price list ${list.code}`,
      heading: [
        ["As of", momentInWords(reading)],
        ["Asked by", reading.actor.name],
      ],
      listing: await (change === undefined
        ? allChanges(reading, list, past, query)
        : oneChange(reading, list, past, query, change)),
      list,
      isWhole: past.isWhole,
      isOneChange: change !== undefined,
    };
  },
});

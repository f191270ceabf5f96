import { z } from "zod";
import { zoned } from "@/lib/audit/occasion";
import type { Fact } from "@/lib/audit/report";
import { countInWords, humanize } from "@/lib/engine/labels";
import { historyPage } from "@/lib/history/history-page";
import { defineListing } from "@/lib/listing/define-listing";
import { Refusal } from "@/lib/refusal";
import { actorInWords, askedFacts, eventCell } from "./entry-words";
import { findEntry } from "./find-entries";
import { MAY_READ_LOG } from "./list-entries";
import { revisionEvents } from "./revision-events";

const MOST_THINGS = { screen: 200, file: 10_000 };

/** They are the same in every row. */
const SAID_ABOVE = ["when", "who", "revision"];

const DETAIL_LABELS: Record<string, string> = { action: "Attempted", revision: "Of revision", heading: "Report" };

const detailInWords = (value: unknown): string =>
  Array.isArray(value)
    ? value.map((part) => [part].flat().join(": ")).join("; ")
    : typeof value === "object"
      ? ""
      : String(value);

const detailFacts = ({ seal, ...details }: Record<string, unknown>): Fact[] =>
  Object.entries(details)
    .map(([name, value]): Fact => [DETAIL_LABELS[name] ?? humanize(name), detailInWords(value)])
    .filter(([, text]) => text !== "");

/** One entry, with before and after from the history under its revision. */
export const showEntry = defineListing({
  input: z.object({ number: z.string() }),
  needs: MAY_READ_LOG,
  async run({ number }, query, reading, purpose) {
    const entry = /^[1-9]\d{0,8}$/.test(number) ? await findEntry(reading, Number(number)) : undefined;
    const revision = entry?.revision ?? 0;
    if (!entry || revision > reading.revision) throw new Refusal("not-found", "The log has no such entry.");
    const title = `Log entry ${number}`;
    const { events, total } = revision
      ? await revisionEvents(reading, revision, MOST_THINGS[purpose], query.search)
      : { events: [], total: 0 };
    const { listing } = await historyPage(reading, { title, subjects: "Of", events }, query, purpose);
    const facts: Fact[] = [
      ["When", zoned(reading, entry.at)],
      ["Who", actorInWords(entry)],
      ...(revision ? [["Wrote revision", String(revision)] satisfies Fact] : []),
      ...detailFacts(entry.details),
      ["Hash", entry.hash],
    ];
    const cut =
      events.length < total
        ? `It changed ${countInWords(total, "thing")}, of which ${events.length.toLocaleString("en")} ${events.length === 1 ? "is" : "are"} listed.`
        : undefined;
    const heading: Fact[] = [
      [entry.event, entry.summary],
      ...facts,
      ...(cut ? [["Incomplete", cut] satisfies Fact] : []),
      ...askedFacts(reading),
    ];
    return {
      ...{ title, heading, facts, cut, total, number: entry.number, summary: entry.summary, event: eventCell(entry) },
      listing: { ...listing, columns: listing.columns.filter(({ id }) => !SAID_ABOVE.includes(id)) },
    };
  },
});

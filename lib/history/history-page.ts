import { listInWords } from "@/lib/engine/labels";
import { settingsOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/use-case";
import type { ListingPage } from "@/lib/listing/define-listing";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Cell, Column, ListingQuery, Row } from "@/lib/listing/listing";
import { authorInWords } from "@/lib/model/actor";
import { instantInWords } from "@/lib/model/time";
import { momentInWords } from "@/lib/questions/question";
import { findAuthors } from "@/lib/store/row-changes";
import type { DiffLine } from "@/lib/versions/diff-lines";
import { EVENT_TONES, type HistoryEvent } from "./event";

/** A long list of values is cut short in its sentence, so what came and went is told beside it. */
const side = (text: string | undefined, verb: string, items: readonly string[] = [], most: number): Cell =>
  text && { text, note: items.length ? `${verb}: ${listInWords(items, "and", most)}` : undefined };

const NO_DIFFERENCE: DiffLine = { label: "No difference", change: "same" };

/** Newest first, a row for each thing that changed: who, when, what, from what and to what. */
export async function historyPage(
  reading: Reading,
  { title, subjects, events }: { title: string; subjects: string; events: readonly HistoryEvent[] },
  query: ListingQuery,
  purpose: "screen" | "file",
): Promise<ListingPage> {
  const { timeZone } = settingsOf(reading.world);
  const authors = await findAuthors(
    reading,
    events.map(({ revision }) => revision),
  );
  const most = purpose === "file" ? Infinity : 20;
  const rows = events
    .toSorted((a, b) => b.revision - a.revision)
    .flatMap(({ revision, verb, subject, lines }, position) => {
      const { at, author } = authors.get(revision)!;
      const shared = { when: instantInWords(at, timeZone), who: authorInWords(author), subject, revision };
      const changed = lines.filter(({ change }) => change !== "same");
      return (changed.length ? changed : [NO_DIFFERENCE]).map(({ label, before, after, items }, index): Row => ({
        id: `${position} ${index}`,
        cells: {
          ...shared,
          change: { text: verb, tone: EVENT_TONES[verb] },
          what: label,
          from: side(before, "Removed", items?.removed, most),
          to: side(after, "Added", items?.added, most),
        },
      }));
    });
  const columns: Column[] = [
    { id: "when", label: "When", look: "code", sortable: true, filter: "text" },
    {
      id: "who",
      label: "Who",
      sortable: true,
      filter: filterOf([...authors.values()].map(({ author }) => authorInWords(author))),
    },
    { id: "subject", label: subjects, sortable: true, filter: filterOf(events.map(({ subject }) => subject.text)) },
    { id: "change", label: "Change", filter: filterOf(events.map(({ verb }) => verb)) },
    { id: "what", label: "What" },
    { id: "from", label: "From" },
    { id: "to", label: "To" },
    { id: "revision", label: "Revision", look: "number", hidden: true },
  ];
  const heading: ListingPage["heading"] = [
    ["As of", momentInWords(reading)],
    ["Revision", String(reading.revision)],
    ["Asked by", reading.actor.name],
  ];
  return { title, heading, listing: listRows(columns, rows, query) };
}

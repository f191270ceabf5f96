import { z } from "zod";
import { countInWords, listInWords, uncapitalize } from "@/lib/engine/labels";
import { mayEach } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, RichCell, Row } from "@/lib/listing/listing";
import { authorInWords } from "@/lib/model/actor";
import { indexBy } from "@/lib/engine/cached";
import type { DiffLine } from "@/lib/versions/diff-lines";
import { changedAt } from "./changed-at";
import { changeHref, describeChange, differencesOf, VERB_TONES } from "./describe-change";
import { lastApplied } from "./last-applied";

const MOST_LINES = 5;
/** Keeps within what a spreadsheet's cell can hold. */
const MOST_EXPORTED_LINES = 200;

/** What a new entry says unless someone chose otherwise, or what the row says already. */
const isRoutine = ({ label, before, after }: DiffLine): boolean =>
  ["Person", "Group"].includes(label) ||
  (label === "Status" && after === "Draft") ||
  (before === undefined && ["Status Active", "Period Always", "Documents All documents"].includes(`${label} ${after}`));

function lineInWords({ label, change, before, after, items }: DiffLine, isWhole: boolean): string {
  if (change !== "changed")
    return `${isWhole ? label : `${change === "added" ? "Added" : "Removed"} ${uncapitalize(label)}`}: ${after ?? before}`;
  if (before !== after) return `${label}: ${before} → ${after}`;
  // A long list is cut short, so both sides can read the same.
  const parts = Object.entries(items ?? {}).flatMap(([verb, values]) =>
    values.length ? `${verb} ${listInWords(values, "and")}` : [],
  );
  return `${label}: ${after} (${parts.join("; ")})`;
}

function detailsCell(lines: readonly DiffLine[], href: string, most: number): RichCell[] {
  const isWhole = ["added", "removed"].some((each) => lines.every(({ change }) => change === each));
  const changed = lines.filter((line) => line.change !== "same" && !isRoutine(line));
  const count = changed.length > most ? most - 1 : most;
  const shown = changed.slice(0, count).map((line) => ({ text: lineInWords(line, isWhole) }));
  if (shown.length === 0) return [{ text: isWhole ? "Empty" : "No difference" }];
  return changed.length > most ? [...shown, { text: countInWords(changed.length - count, "more line"), href }] : shown;
}

export const listPendingChanges = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading, purpose) {
    const { pending } = reading.state;
    const times = await changedAt(reading, [...pending.values()]);
    const changes = [...pending.values()]
      .map((change) => ({ change, words: describeChange(reading, change), by: authorInWords(change.author) }))
      .sort((a, b) => b.change.revision - a.change.revision || compareNaturally(a.words.name, b.words.name));
    const rows = changes.map(({ change, words: { name, kind, verb, note, href }, by }): Row => ({
      id: change.id,
      href: href ?? changeHref(change),
      cells: { name, kind, change: { text: verb, tone: VERB_TONES[verb], note }, by, at: times.get(change.revision) },
    }));
    const kinds = indexBy(changes, ({ words }) => [words.kind]);
    const authors = new Set(changes.map(({ by }) => by));
    const columns: Column[] = [
      { id: "name", label: "What", sortable: true },
      { id: "kind", label: "Kind", sortable: true, filter: filterOf(kinds.keys()) },
      { id: "change", label: "Change", sortable: true, filter: filterOf(changes.map(({ words }) => words.verb)) },
      { id: "details", label: "Details", look: "lines" },
      { id: "by", label: "Changed by", sortable: true, filter: filterOf(authors) },
      { id: "at", label: "When", sortable: true },
    ];
    const listing = listRows(columns, rows, query);

    // Comparing is the costly part, so only the rows on show are compared.
    for (const { id, cells } of listing.rows) {
      const change = pending.get(id)!;
      const lines = differencesOf(reading, change, describeChange(reading, change));
      cells.details = detailsCell(lines, changeHref(change), purpose === "file" ? MOST_EXPORTED_LINES : MOST_LINES);
    }
    const [mayApply, mayDiscard] = await mayEach(reading, [
      ["apply", "console.policy"],
      ["update", "console.policy"],
    ]);
    const counts = [...kinds].map(([kind, some]) => countInWords(some.length, uncapitalize(kind)));
    return {
      title: "Pending changes",
      listing,
      count: pending.size,
      summary: `${listInWords(counts, "and")}, changed by ${listInWords([...authors], "and")}`,
      seen: reading.revision,
      last: await lastApplied(reading),
      mayApply: mayApply!,
      mayDiscard: mayDiscard!,
    };
  },
});

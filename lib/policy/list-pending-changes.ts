import { z } from "zod";
import { countInWords, listInWords, uncapitalize } from "@/lib/engine/labels";
import { authorshipOf } from "@/lib/four-eyes/authorship";
import { isBound } from "@/lib/four-eyes/four-eyes";
import { findSwitchesOff } from "@/lib/four-eyes/switches-off";
import { mayEach } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, RichCell, Row } from "@/lib/listing/listing";
import { indexBy } from "@/lib/engine/cached";
import type { DiffLine } from "@/lib/versions/diff-lines";
import { changedAt } from "./changed-at";
import { changeHref, describeChange, differencesOf, VERB_TONES } from "./describe-change";
import { lastApplied } from "./last-applied";

const MOST_LINES = 5;
/** Keeps within what a spreadsheet's cell can hold. */
const MOST_EXPORTED_LINES = 200;

const OWN: RichCell = { text: "Needs someone else", tone: "warning" };
const OF_OTHERS: RichCell = { text: "You may apply" };
const FOUR_EYES: Column = { id: "fourEyes", label: "Four eyes", sortable: true, filter: filterOf([OWN.text, OF_OTHERS.text]) };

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
    const [mayApply, mayDiscard] = await mayEach(reading, [
      ["apply", "console.policy"],
      ["update", "console.policy"],
    ]);
    const authorship = await authorshipOf(reading, [...pending.values()]);
    const times = await changedAt(reading, [...pending.values()]);
    const changes = [...pending.values()]
      .map((change) => ({ change, words: describeChange(reading, change), ...authorship.get(change.id)! }))
      .sort((a, b) => b.change.revision - a.change.revision || compareNaturally(a.words.name, b.words.name));
    const rows = changes.map(({ change, words: { name, kind, verb, note, href }, names, isOwn }): Row => ({
      id: change.id,
      href: href ?? changeHref(change),
      cells: {
        name,
        kind,
        change: { text: verb, tone: VERB_TONES[verb], note },
        fourEyes: isOwn ? OWN : OF_OTHERS,
        by: names.length === 1 ? names[0] : names,
        at: times.get(change.revision),
      },
    }));
    const kinds = indexBy(changes, ({ words }) => [words.kind]);
    const authors = new Set(changes.flatMap(({ names }) => names));
    const columns: Column[] = [
      { id: "name", label: "What", sortable: true },
      { id: "kind", label: "Kind", sortable: true, filter: filterOf(kinds.keys()) },
      { id: "change", label: "Change", sortable: true, filter: filterOf(changes.map(({ words }) => words.verb)) },
      ...(mayApply && isBound(reading.world, reading.actor) ? [FOUR_EYES] : []),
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
    const counts = [...kinds].map(([kind, some]) => countInWords(some.length, uncapitalize(kind)));
    const others = changes.flatMap(({ change, isOwn }) => (isOwn ? [] : change.id));
    return {
      title: "Pending changes",
      listing,
      count: pending.size,
      summary: `${listInWords(counts, "and")}, changed by ${listInWords([...authors], "and")}`,
      seen: reading.revision,
      last: await lastApplied(reading),
      /** Set if four eyes keeps the viewer from applying some: how many, and the ids of the others. */
      own: mayApply && others.length < pending.size ? { count: pending.size - others.length, others } : undefined,
      switchesOff: (await findSwitchesOff(reading)).map(({ text }) => text),
      mayApply: mayApply!,
      mayDiscard: mayDiscard!,
    };
  },
});

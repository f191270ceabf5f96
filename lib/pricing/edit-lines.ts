import { z } from "zod";
import { writeBundle } from "@/lib/bundle/write-bundle";
import { reportInWords } from "@/lib/bundle/write-report";
import { command, type Reading } from "@/lib/guard/use-case";
import { lineInWords, lineKey, PRICE_LINE } from "@/lib/model/price-line";
import { optional } from "@/lib/model/values";
import { Refusal, refuseProblems, type Problem } from "@/lib/refusal";
import { findLinesLike, type StoredLine } from "@/lib/store/price-lines";
import { moneyInWords } from "./currency";
import { findListToChange, MAY_UPDATE_LISTS, summaryOfList, type ListSummary } from "./price-list";
import { postedEdit, readLineEdits, type LineEdit } from "./read-line-edits";

const MOST_EDITS = 1_000;

type Stored = ReadonlyMap<string, StoredLine>;

const byKey = (lines: readonly StoredLine[]): Stored => new Map(lines.map((line) => [lineKey(line), line]));

/** Only a change to the same line is in the way, so that several people can work on one list. */
async function refuseStaleLines(reading: Reading, list: ListSummary, edits: readonly LineEdit[], stored: Stored): Promise<void> {
  const problems: Problem[] = [];
  for (const { index, startedFrom, was } of edits) {
    const now = was && stored.get(lineKey(was));
    if (!was || (now && now.since <= startedFrom)) continue;
    const then =
      now ??
      byKey(await findLinesLike({ ...reading, revision: Math.min(startedFrom, reading.revision) }, [was])).get(lineKey(was));
    const message = now ? `It now costs ${moneyInWords(now.price, list.currency)}.` : "It was removed.";
    if (then) problems.push({ path: ["edits", index, "price"], place: lineInWords(was), message });
  }
  if (problems.length)
    throw new Refusal("stale", "Someone changed these lines while you were editing them. Nothing was saved.", problems);
}

function refuseTwins(edits: readonly LineEdit[], stored: Stored): void {
  const taken = new Set(stored.keys());
  for (const { was } of edits) if (was) taken.delete(lineKey(was));
  // A line that stays where it is has the first claim to its place.
  const stays = ({ was, line }: LineEdit): number =>
    Number(was !== undefined && line !== undefined && lineKey(was) === lineKey(line));
  const problems: Problem[] = [];
  for (const { index, line } of edits.toSorted((a, b) => stays(b) - stays(a))) {
    if (!line) continue;
    if (taken.has(lineKey(line)))
      problems.push({ path: ["edits", index, "item"], message: `There is already a line for ${lineInWords(line)}.` });
    taken.add(lineKey(line));
  }
  refuseProblems(problems);
}

/** Saves what was added, changed and removed in a list's table, as one revision. */
export const editLines = command({
  action: "prices.edit",
  input: z.object({ id: z.string(), currency: optional(z.string()), edits: z.array(postedEdit).min(1).max(MOST_EDITS) }),
  needs: MAY_UPDATE_LISTS,
  async run({ id, currency, edits: posted }, change) {
    const reading = { ...change.before, actor: change.actor };
    const list = summaryOfList(await findListToChange(reading, id));
    if (currency !== list.currency)
      throw new Refusal(
        "stale",
        `Someone changed the list's currency to ${list.currency ?? "none"} while you were editing. Nothing was saved.`,
      );
    const edits = readLineEdits(list, posted);
    const stored = byKey(
      await findLinesLike(
        reading,
        edits.flatMap(({ was, line }) => [was ?? [], line ?? []].flat()),
      ),
    );
    await refuseStaleLines(reading, list, edits, stored);
    refuseTwins(edits, stored);

    const priceLines = edits.flatMap(({ line }) => line ?? []);
    const kept = new Set(priceLines.map(lineKey));
    const remove = edits.flatMap(({ was }) => (was && !kept.has(lineKey(was)) ? [{ type: PRICE_LINE, ...was }] : []));
    const done = reportInWords(await writeBundle(change, { priceLines, remove }));
    return { result: done ?? "Nothing changed", summary: done && `${done} in price list ${list.code}`, details: { id } };
  },
});

import { may } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { containsText } from "@/lib/listing/list-rows";
import { cellInWords } from "@/lib/listing/listing";
import { snapshotAfter } from "@/lib/store/snapshot";
import { entryChangesBetween } from "./entry-events";
import { priceEvents, recordEvents, type SomeEvents, type Wanted } from "./record-events";

/**
 * Before and after of all that one revision changed: at most `limit` each of entries, records and prices. Where there are
 * more, the search chooses among them.
 */
export async function revisionEvents(reading: Reading, revision: number, limit: number, search: string): Promise<SomeEvents> {
  const [before, after] = [await snapshotAfter(reading, revision - 1), await snapshotAfter(reading, revision)];
  // Whoever may export all records learns nothing new from their values here.
  const withValues = await may(reading, ["read", "console.exchange"]);
  const changes = entryChangesBetween(before.state, after.state);

  function entryEvents({ words }: Wanted): SomeEvents {
    const found = changes.filter(({ subject }) => words.every((word) => containsText(cellInWords(subject), word)));
    const events = found.slice(0, limit).map(({ subject, describe }) => ({ revision, subject, ...describe() }));
    return { events, total: found.length };
  }

  const all: SomeEvents = { events: [], total: 0 };
  const words = search.split(/\s+/).filter(Boolean);
  for (const find of [entryEvents, recordEvents.bind(null, after), priceEvents.bind(null, after)]) {
    const first = await find({ limit, words: [], withValues });
    const { events } = first.total > limit && words.length ? await find({ limit, words, withValues }) : first;
    all.events = all.events.concat(events);
    all.total += first.total;
  }
  return all;
}

import { capitalize, countInWords, humanize, listInWords, typeLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { COLLECTIONS } from "@/lib/model/collections";
import type { Edits } from "./edits";

/** What a write did to one collection, or to the records of one type. */
export interface Tally {
  of: string;
  noun: string;
  plural: string;
  added: number;
  changed: number;
  removed: number;
  unchanged: number;
}

export interface WriteReport {
  tallies: Tally[];
  /** The ids of the pending changes among what was written. */
  pending: string[];
}

export function reportOn(
  world: World,
  { entries, records }: Edits,
  changed: ReadonlySet<object>,
  pending: string[],
): WriteReport {
  const tallies = new Map<string, Tally>();
  function count(of: string, nouns: () => Pick<Tally, "noun" | "plural">, edit: { before?: object }, after?: object): void {
    const tally = tallies.get(of) ?? { of, ...nouns(), added: 0, changed: 0, removed: 0, unchanged: 0 };
    tally[!changed.has(edit) ? "unchanged" : !after ? "removed" : edit.before ? "changed" : "added"]++;
    tallies.set(of, tally);
  }
  for (const edit of entries) {
    const { noun, plural } = COLLECTIONS[edit.collection];
    count(edit.collection, () => ({ noun, plural }), edit, edit.entry);
  }
  for (const edit of records) {
    const type = world.types.get(edit.type);
    const nouns = (): Pick<Tally, "noun" | "plural"> => ({
      noun: uncapitalize(type ? typeLabel(type) : humanize(edit.type)),
      plural: uncapitalize(type ? typePlural(type) : `${humanize(edit.type)}s`),
    });
    count(edit.type, nouns, edit, edit.entity);
  }
  return { tallies: [...tallies.values()], pending };
}

export function joinReports(first: WriteReport, second: WriteReport): WriteReport {
  const tallies = new Map(first.tallies.map((tally) => [tally.of, tally]));
  for (const tally of second.tallies) {
    const sum = { ...tally };
    for (const verb of ["added", "changed", "removed", "unchanged"] as const) sum[verb] += tallies.get(tally.of)?.[verb] ?? 0;
    tallies.set(tally.of, sum);
  }
  return { tallies: [...tallies.values()], pending: [...first.pending, ...second.pending] };
}

/** "Added 3 people and 1 group; changed 2 items". Null if nothing changed. */
export function reportInWords({ tallies }: Pick<WriteReport, "tallies">): string | null {
  const parts = (["added", "changed", "removed"] as const).flatMap((verb) => {
    const counts = tallies
      .filter((tally) => tally[verb] > 0)
      .map((tally) => (tally.of === "settings" ? "the settings" : countInWords(tally[verb], tally.noun, tally.plural)));
    return counts.length ? [`${verb} ${listInWords(counts, "and")}`] : [];
  });
  return parts.length ? capitalize(parts.join("; ")) : null;
}

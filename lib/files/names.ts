/** A name without its letter case, accents, spacing and punctuation. */
export const foldName = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}]|[\u0300-\u036f]/gu, "");

interface Named {
  label: string;
  aliases?: readonly string[];
}

/**
 * Finds what a name stands for: id beats label beats alias, and within each the exact spelling beats a loose one.
 * More than one result means that the name is ambiguous.
 */
export function nameFinder<T extends Named>(items: readonly T[], idOf: (item: T) => string): (name: string) => readonly T[] {
  const ranks = [(item: T) => [idOf(item)], (item: T) => [item.label], (item: T) => item.aliases ?? []];
  const spellings = [(name: string) => name, (name: string) => name.toLowerCase(), foldName];
  const indexes = ranks.flatMap((namesOf) =>
    spellings.map((spell) => {
      const index = new Map<string, T[]>();
      for (const item of items) {
        for (const key of new Set(namesOf(item).map(spell))) if (key) index.set(key, [...(index.get(key) ?? []), item]);
      }
      return { index, spell };
    }),
  );
  return (name) => {
    for (const { index, spell } of indexes) {
      const found = index.get(spell(name));
      if (found) return found;
    }
    return [];
  };
}

/** The item that a mistyped or lengthened name most likely means, if any is close. */
export function nearest<T extends Named>(name: string, items: readonly T[], idOf: (item: T) => string): T | undefined {
  const folded = foldName(name).slice(0, 60);
  let best: { item?: T; unlikeness: number } = { unlikeness: 0.5 };
  for (const item of items) {
    for (const known of [idOf(item), item.label, ...(item.aliases ?? [])].map(foldName)) {
      const contains = Math.min(known.length, folded.length) > 2 && (known.includes(folded) || folded.includes(known));
      const unlikeness = Math.min(contains ? 0.4 : 1, editDistance(folded, known) / Math.max(folded.length, known.length));
      if (unlikeness < best.unlikeness || (!best.item && unlikeness === best.unlikeness)) best = { item, unlikeness };
    }
  }
  return best.item;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length]!;
}

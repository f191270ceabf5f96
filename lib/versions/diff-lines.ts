/** One thing that a version says, in words. */
export interface Line {
  label: string;
  text: string;
  /** Lines with the same key are compared with each other. It is the label unless given. */
  key?: string;
  /** The whole of a list that `text` may cut short. */
  items?: readonly string[];
}

export interface DiffLine {
  label: string;
  change: "same" | "added" | "removed" | "changed";
  before?: string;
  after?: string;
  /** For a changed line with `items`. */
  items?: { added: string[]; removed: string[] };
}

const keyOf = ({ key, label }: Line): string => key ?? label;

const contentOf = (line: Line): string => JSON.stringify([keyOf(line), line.text, [...(line.items ?? [])].sort()]);

function missingFrom(items: readonly string[], others: readonly string[]): string[] {
  const present = new Set(others);
  return items.filter((item) => !present.has(item));
}

function compared(before: Line | undefined, after: Line): DiffLine {
  const { label, text } = after;
  if (!before) return { label, change: "added", after: text };
  if (contentOf(before) === contentOf(after)) return { label, change: "same", before: before.text, after: text };
  const items = before.items &&
    after.items && { added: missingFrom(after.items, before.items), removed: missingFrom(before.items, after.items) };
  return { label, change: "changed", before: before.text, after: text, items };
}

/** The lines of `after` in their order, then those that went. Equal lines pair first, so moving a line changes nothing. */
export function diffLines(before: readonly Line[], after: readonly Line[]): DiffLine[] {
  const unpaired = new Set(before.keys());
  const partners = new Map<number, Line>();
  for (const nameOf of [contentOf, keyOf]) {
    const waiting = new Map<string, number[]>();
    for (const index of unpaired) waiting.set(nameOf(before[index]!), [...(waiting.get(nameOf(before[index]!)) ?? []), index]);
    after.forEach((line, index) => {
      const partner = partners.has(index) ? undefined : waiting.get(nameOf(line))?.shift();
      if (partner === undefined) return;
      partners.set(index, before[partner]!);
      unpaired.delete(partner);
    });
  }
  return [
    ...after.map((line, index) => compared(partners.get(index), line)),
    ...[...unpaired].map((index): DiffLine => ({ label: before[index]!.label, change: "removed", before: before[index]!.text })),
  ];
}

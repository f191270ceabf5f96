import type { GridRow } from "../grid";
import type { OpenTable } from "../open-table";
import type { DateOrder, DecimalMark, TableOptions } from "../table";
import { splitAmount } from "./amount";
import { couldBeYearFirst, readDate } from "./date";
import { readNumber } from "./number";
import { type Conventions, valuesIn } from "./value-reader";

const MOST_REMEMBERED = 20_000;

/** Of two ways to read texts, finds the one that some text needs, provided that none needs the other. */
class Proof<Way> {
  private readonly needed = new Set<Way>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly ways: [Way, Way],
    private readonly read: (text: string, way: Way) => unknown,
  ) {}

  note(text: string): void {
    if (this.seen.has(text)) return;
    if (this.seen.size < MOST_REMEMBERED) this.seen.add(text);
    // A text that fits a way which is needed anyhow can prove nothing more.
    for (const way of this.needed) if (this.read(text, way) !== undefined) return;
    const [way, other] = this.ways.filter((candidate) => this.read(text, candidate) !== undefined);
    if (way && !other) this.needed.add(way);
  }

  get way(): Way | undefined {
    return this.needed.size === 1 ? [...this.needed][0] : undefined;
  }
}

/** Learns from each row how a file writes dates and numbers. */
export function conventionFinder(
  { headers, delimiter }: OpenTable,
  { dateOrder, decimal }: TableOptions,
): { note(row: GridRow): void; settle(): Conventions } {
  const dates = new Proof<DateOrder>(["dmy", "mdy"], (text, order) =>
    couldBeYearFirst(text) ? undefined : readDate(text, order),
  );
  const numbers = new Proof<DecimalMark>([".", ","], readNumber);
  const telling = headers.filter(({ column }) => ["date", "number", "amount"].includes(column?.kind ?? ""));
  let hasComma = false;

  function note({ cells }: GridRow): void {
    for (const { column, position } of telling) {
      for (const value of valuesIn(cells[position], column!)) {
        const text = typeof value !== "string" ? undefined : column!.kind === "amount" ? splitAmount(value)?.number : value;
        if (text === undefined) continue;
        (column!.kind === "date" ? dates : numbers).note(text);
        hasComma ||= column!.kind !== "date" && text.includes(",");
      }
    }
  }
  const settle = (): Conventions => ({
    dateOrder: dateOrder ?? dates.way,
    dateOrderGiven: dateOrder !== undefined,
    decimal: decimal ?? numbers.way,
    pointIsLikely: delimiter === "," && !hasComma,
  });
  return { note, settle };
}

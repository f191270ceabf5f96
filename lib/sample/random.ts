/** Seeded, so that every demo has the same people and records under the same ids. */
export class Random {
  constructor(private state: number) {}

  /** Mulberry32. */
  private next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /** Both ends included. */
  between(lowest: number, highest: number): number {
    return lowest + Math.floor(this.next() * (highest - lowest + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new Error("The sample has nothing to pick from.");
    return items[this.between(0, items.length - 1)]!;
  }

  /** At least one, and no item twice. */
  some<Item>(items: readonly Item[], most: number): Item[] {
    return [...new Set(Array.from({ length: this.between(1, most) }, () => this.pick(items)))];
  }

  /** Small amounts are more common than large ones. */
  amount(lowest: number, highest: number): string {
    return (lowest * (highest / lowest) ** this.next()).toFixed(2);
  }
}

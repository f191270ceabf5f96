/** The seeds that a test runs with: its fixed ones, or those of `AMBIT_SEEDS`, such as `17` or `100-400`. */
export function seeds(fixed: number): number[] {
  const [first, last = first] = (process.env.AMBIT_SEEDS ?? `1-${fixed}`).split("-").map(Number) as [number, number?];
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Chance that a seed repeats exactly. */
export class Dice {
  constructor(private state: number) {}

  /** SplitMix32. */
  below(limit: number): number {
    const counter = (this.state = (this.state + 0x9e3779b9) | 0);
    const once = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  maybe<Value>(percent: number, make: () => Value): Value | undefined {
    return this.chance(percent) ? make() : undefined;
  }

  pick<const Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  times<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /** Different items, in any order; fewer if there are not enough. */
  some<Item>(items: readonly Item[], least: number, most: number): Item[] {
    const left = [...new Set(items)];
    return this.times(least, most, () => (left.length ? left.splice(this.below(left.length), 1) : [])).flat();
  }
}

/** Text on which collations, UTF-16 order, array literals, patterns and plain objects go wrong. */
export const AWKWARD = [
  ...["a", "A", "b", "B", "Z", "ab", "a b", "a ", "é", "e\u0301", "10", "9", "NULL", "null", "true"],
  ...["\u{1F600}", "\u{10000}", "\uFF21", "\uFFFD", "\uE000", "it's", '"', "\\", 'a\\"', "{a,b}", ",", "%", "_", "$1"],
  ...["constructor", "__proto__", "toString"],
];

export const NUMBERS = ["-10", "-2", "-0", "0", "0.5", "2", "9", "010", "10", "10.50", "1e2", "100", "1e+21"];

/** A set of places in a list, one bit each. */
export type Bits = Uint32Array;

export const noBits = (size: number): Bits => new Uint32Array(Math.ceil(size / 32));

export function setBit(bits: Bits, place: number): void {
  bits[place >>> 5]! |= 1 << place;
}

export function allBits(size: number): Bits {
  const bits = noBits(size).fill(0xffffffff);
  if (size % 32) bits[bits.length - 1] = 2 ** (size % 32) - 1;
  return bits;
}

export function both(a: Bits, b: Bits): Bits {
  const bits = a.slice();
  for (let word = 0; word < bits.length; word++) bits[word]! &= b[word]!;
  return bits;
}

export function either(a: Bits, b: Bits): Bits {
  const bits = a.slice();
  for (let word = 0; word < bits.length; word++) bits[word]! |= b[word]!;
  return bits;
}

export function without(a: Bits, b: Bits): Bits {
  const bits = a.slice();
  for (let word = 0; word < bits.length; word++) bits[word]! &= ~b[word]!;
  return bits;
}

export function placesIn(bits: Bits): number[] {
  const places: number[] = [];
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word]!; rest !== 0; rest &= rest - 1) places.push(word * 32 + 31 - Math.clz32(rest & -rest));
  }
  return places;
}

function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A way to add up the weights of a set's places. It takes one pass over the words for each binary digit of the weights. */
export function weigher(weights: readonly number[]): (bits: Bits) => number {
  const digits: Bits[] = [];
  weights.forEach((weight, place) => {
    for (let digit = 0; weight >>> digit > 0; digit++) {
      digits[digit] ??= noBits(weights.length);
      if ((weight >>> digit) & 1) setBit(digits[digit]!, place);
    }
  });
  return (bits) =>
    digits.reduce((sum, having, digit) => {
      let count = 0;
      for (let word = 0; word < bits.length; word++) count += countOnes(bits[word]! & having[word]!);
      return sum + count * 2 ** digit;
    }, 0);
}

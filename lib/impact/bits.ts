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

import fc from "fast-check";
import { expect, test } from "vitest";
import { allBits, noBits, placesIn, setBit, weigher, without } from "./bits";

test("a set of bits holds and weighs the same places as a list does", () => {
  const places = fc.array(fc.record({ isIn: fc.boolean(), weight: fc.integer({ min: 1, max: 2_000_000 }) }), {
    maxLength: 100,
    size: "max",
  });
  const agrees = (list) => {
    const bits = noBits(list.length);
    list.forEach(({ isIn }, place) => isIn && setBit(bits, place));
    expect(placesIn(without(allBits(list.length), bits))).toEqual(list.flatMap(({ isIn }, place) => (isIn ? [] : place)));
    expect(weigher(list.map(({ weight }) => weight))(bits)).toBe(
      list.reduce((sum, { isIn, weight }) => sum + (isIn ? weight : 0), 0),
    );
  };
  fc.assert(fc.property(places, agrees), { seed: 1 });
});

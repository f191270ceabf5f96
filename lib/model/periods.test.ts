import { expect, test } from "vitest";
import { joined, overlapOf, stretchesOf } from "./periods";

test("an overlap is never longer than either period, and a single day counts", () => {
  expect(overlapOf({}, {})).toEqual({});
  expect(overlapOf({ from: "2026-01-05" }, { from: "2026-01-01", to: "2026-01-05" })).toEqual({
    from: "2026-01-05",
    to: "2026-01-05",
  });
  expect(overlapOf({ to: "2026-01-04" }, { from: "2026-01-05" })).toBeUndefined();
});

test("stretches end where something starts or ends, and join up again", () => {
  const whole = { from: "2026-01-01", to: "2026-01-31" };
  const stretches = stretchesOf(whole, [{ from: "2026-01-10", to: "2026-01-30" }, { to: "9999-12-31" }, { from: "2026-02-01" }]);
  expect(stretches.map(({ from, to }) => `${from} ${to}`)).toEqual([
    "2026-01-01 2026-01-09",
    "2026-01-10 2026-01-30",
    "2026-01-31 2026-01-31",
  ]);
  expect(joined(stretches)).toEqual([whole]);
  expect(joined([stretches[0]!, stretches[2]!])).toHaveLength(2);
});

import { expect, test } from "vitest";
import { alignDecimals } from "./align-decimals";

test("whole numbers get decimals only in a column that has fractions", () => {
  const rows = [
    { id: "a", cells: { amount: 12480, quantity: 3 } },
    { id: "b", cells: { amount: 5.39, quantity: 4 } },
    { id: "c", cells: {} },
  ];
  expect(rows.map(alignDecimals(rows)).map(({ cells }) => cells)).toEqual([
    { amount: "12,480.00", quantity: 3 },
    { amount: 5.39, quantity: 4 },
    {},
  ]);
});

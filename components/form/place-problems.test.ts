import { expect, test } from "vitest";
import { placeProblems } from "./place-problems";

test("a problem goes to its field, to the nearest one above, or to the summary", () => {
  const lost = [{ path: ["version"], message: "Lost." }, { message: "Nowhere." }];
  const problems = [
    { path: ["rules", 2, "to"], place: "Rule 3", message: "Exact." },
    { path: ["rules", 2, "values", 7], place: "Value 8", message: "Below." },
    { path: ["rules", 3], message: "Row." },
    ...lost,
  ];
  expect(placeProblems(problems, new Set(["rules", "rules.2.to", "rules.2.values"]))).toEqual({
    byField: [
      ["rules.2.to", "Exact."],
      ["rules.2.values", "Value 8: Below."],
      ["rules", "Row."],
    ],
    unplaced: lost,
  });
});

test("a field shows three different messages and counts the rest", () => {
  const problems = [..."AABCDE"].map((letter, index) => ({ path: ["values", index], message: `${letter}.` }));
  expect(placeProblems(problems, new Set(["values"])).byField).toEqual([["values", "A. B. C. And 2 more."]]);
});

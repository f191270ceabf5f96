import { expect, test } from "vitest";
import { diffLines } from "./diff-lines";

const rule = (text: string, key = "rule", items?: string[]) => ({ label: "Rule", key, text, items });
const changes = (...sides: Parameters<typeof diffLines>) =>
  diffLines(...sides).map(({ change, before, after }) => [change, before, after]);

test("marks what was added, removed and changed", () => {
  expect(changes([rule("a", "1"), rule("b", "2"), rule("c", "3")], [rule("a", "1"), rule("B", "2"), rule("d", "4")])).toEqual([
    ["same", "a", "a"],
    ["changed", "b", "B"],
    ["added", undefined, "d"],
    ["removed", "c", undefined],
  ]);
});

test("a line put in front does not make the others look changed", () => {
  expect(changes([rule("a"), rule("b")], [rule("c"), rule("b"), rule("a")]).map(([change]) => change)).toEqual([
    "added",
    "same",
    "same",
  ]);
});

test("finds a change in a list that the text cuts short", () => {
  expect(diffLines([rule("a or 2 more", "1", ["a", "b", "c"])], [rule("a or 2 more", "1", ["a", "d", "b"])])).toMatchObject([
    { change: "changed", items: { added: ["d"], removed: ["c"] } },
  ]);
});

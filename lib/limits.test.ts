import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { limitInWords, LIMITS, type Limit } from "./limits";

test("the manual states every limit, with its number", () => {
  const rows = readFileSync("docs/limits.md", "utf8").matchAll(/^\|.+\| +([\d,]+(?: MB)?) +\| `(\w+)` +\|$/gm);
  expect(Object.fromEntries([...rows].map(([, most, name]) => [name, most]))).toEqual(
    Object.fromEntries(Object.keys(LIMITS).map((name) => [name, limitInWords(name as Limit)])),
  );
});

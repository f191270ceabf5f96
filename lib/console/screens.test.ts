import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { typePlural } from "@/lib/engine/labels";
import { recordsHref } from "@/lib/links";
import { SHIPPED } from "@/lib/presets/shipped";
import { RECORD_SCREEN_CODES, SCREENS } from "./screens";

const coded = [
  ...SCREENS.flatMap(({ codes = [], label, href }) => codes.map((code) => [code, label, href])),
  ...[...RECORD_SCREEN_CODES].flatMap(([type, codes]) =>
    codes.map((code) => [code, typePlural(SHIPPED.types.get(type)), recordsHref(type)]),
  ),
];

test("the manual lists every screen code, with its screen and address", () => {
  const rows = readFileSync("docs/screens.md", "utf8").matchAll(/^\| `(\w+)` +\| (.+?) +\| `(.+?)` +\|$/gm);
  expect([...rows].map((row) => row.slice(1))).toEqual(coded.toSorted());
});

test("a code leads to one screen", () => {
  expect(new Set(coded.map(([code]) => code)).size).toBe(coded.length);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { readDocument } from "./read-document";
import { refusalOf } from "./testing/files";

const read = (text: string, name: string) => readDocument(Buffer.from(text), name);

test("YAML keeps the spelling of what only looks like a number", () => {
  expect(read("007: [007, 1.10, 1e3, 2024-01-01, 0x1F, +1, .inf, 12345678901234567890, no, 12, -1.5, true, ~]", "a.yml")).toEqual(
    {
      "007": ["007", "1.10", "1e3", "2024-01-01", "0x1F", "+1", ".inf", "12345678901234567890", "no", 12, -1.5, true, null],
    },
  );
});

test("accents that are written apart are kept, with a note", () => {
  const notes: string[] = [];
  const text = "a: Zoë q\u0301\nb: Zoe\u0308";
  expect(readDocument(Buffer.from(text), "a.yaml", { onNote: (note) => notes.push(note) })).toEqual({
    a: "Zoë q\u0301",
    b: "Zoe\u0308",
  });
  expect(notes).toEqual([expect.stringMatching(/^Line 2, column 6: .*NFD/)]);
});

test("YAML anchors and merges work", () => {
  expect(read("a: &x {k: 01}\nb: {<<: *x, m: 2}", "bundle")).toEqual({ a: { k: "01" }, b: { k: "01", m: 2 } });
});

test("long YAML lists, which are read in pieces, come out whole and in order", () => {
  const shared = { k: "v" };
  const numbers = (length: number) => Array.from({ length }, (_, index) => index);
  const item = (id: number) => ({ id, text: id % 7 ? "-" : "a\n- b\n", list: numbers(id === 1_000 ? 9_000 : id % 3) });
  const document = { first: shared, items: numbers(3_000).map((id) => (id === 1_500 ? shared : item(id))), last: [[shared]] };
  for (const indentSeq of [true, false])
    expect(read(stringify(document, { indentSeq }).replaceAll("0\n", "0\n\n# note\n"), "a.yaml")).toEqual(document);
});

test("any JSON reads as JSON.parse reads it", () => {
  fc.assert(fc.property(fc.json({ maxDepth: 5 }), (json) => void expect(read(json, "a.json")).toEqual(JSON.parse(json))));
});

test.each([
  ["a.json", '{\n "a": 1,\n "\\u0061": 2}', 'Line 3, column 2: The key "a" appears twice.'],
  ["a.json", '{"a": [1,\r\n  ]}', 'Line 2, column 3: Expected a value, but found "]".'],
  ["a.json", '{"a": "b', "Line 1, column 9: The text has no closing quote"],
  ["a.json", "[12345678901234567890]", "Line 1, column 2: The number"],
  ["a.json", "[".repeat(100_000), "nested more than 200"],
  ["a.json", " \n", "empty"],
  ["a.yaml", "1: a\n'1': b", 'Line 2, column 1: The key "1" appears twice.'],
  ["a.yaml", "a:\n\tb: 1", "Line 2, column 1"],
  ["a.yaml", "a: *b", "Line 1, column 4: No anchor"],
  ["a.yaml", "a: 1\n---\nb: 2", "Line 2, column 1: A second document"],
  ["a.yaml", "a: &a [*a]", "contains itself"],
  ["a.yaml", "[".repeat(100_000), "nested more than 200"],
  [
    "a.yaml",
    `${"- a\n".repeat(9_000)}- {k: 1, k: 2}\n${"- a\n".repeat(9_000)}`,
    'Line 9001, column 10: The key "k" appears twice.',
  ],
  ["a.yaml", `a: &a ${"x".repeat(100_000)}\nb: [${"*a,".repeat(900)}]`, "64 MB of text"],
])("refuses a bad %s (%#)", async (name, text, message) => {
  expect((await refusalOf(() => read(text, name))).message).toContain(message);
});

test("aliases cannot multiply without bound", async () => {
  const levels = Array.from({ length: 12 }, (_, level) => `k${level + 1}: &k${level + 1} [${`*k${level},`.repeat(9)}]`);
  expect((await refusalOf(() => read(["k0: &k0 [x]", ...levels].join("\n"), "a.yaml"))).message).toMatch(/alias/);
});

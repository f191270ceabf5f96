import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { readTable } from "./read-table";
import { refusalOf } from "./testing/files";
import { PEOPLE_COLUMNS } from "./testing/people-columns";
import { writeTable } from "./write-table";

const awkward = fc.constantFrom(
  ..."'\"=+-@;|,\t\r\n \u00a0\u200b\ufeff\ufffd\x01\x1a<&7a😀",
  "_x000D_",
  "_x0041",
  "1.2E+11",
  "sep=",
  ..."\u0301\u0338\u1112\u1161",
);
const text = fc.oneof(
  fc.string({ unit: awkward }),
  fc.string({ unit: "binary" }).filter((value) => !value.includes("\0")),
);
const row = fc.tuple(text, fc.array(text.filter(Boolean), { maxLength: 3 }), fc.double({ noNaN: true, min: -1e30, max: 1e30 }));

test.each(["csv", "xlsx"] as const)("whatever is written as %s reads back unchanged", async (format) => {
  const property = fc.asyncProperty(fc.array(row, { maxLength: 8 }), text, async (rows, title) => {
    const bytes = await writeTable(format, {
      title,
      heading: [["Person", title]],
      columns: ["Person", "Full name", "Groups", "Limit"],
      rows: rows.map((cells) => ["007", ...cells]),
    });
    const table = await readTable({ name: "export", bytes }, PEOPLE_COLUMNS);
    expect(table.problems).toEqual([]);
    expect(table.rows.map(({ values }) => [values.id, values.name, values.groups, Number(values.limit)])).toEqual(
      rows.map(([name, groups, limit]) => [["007"], name ? [name] : [], groups, limit + 0]),
    );
  });
  await fc.assert(property, { numRuns: format === "csv" ? 500 : 100 });
});

test("words that every object knows are text like any other", async () => {
  const words = ["constructor", "__proto__", "valueOf"];
  const bytes = await writeTable("xlsx", { columns: ["id"], rows: words.map((word) => [word]) });
  expect((await readTable({ name: "export", bytes }, PEOPLE_COLUMNS)).rows.flatMap(({ values }) => values.id)).toEqual(words);
});

test.each(["sep=;", "<html>", "```", "Person"])("the title %s does not change how a CSV file is read", async (title) => {
  const bytes = await writeTable("csv", { title, columns: ["id"], rows: [["a,b"]] });
  expect((await readTable({ name: "export", bytes }, PEOPLE_COLUMNS)).rows).toEqual([{ line: 4, values: { id: ["a,b"] } }]);
});

test("no CSV cell starts a formula, even where the file is split at semicolons", async () => {
  const bytes = await writeTable("csv", {
    title: "=t",
    columns: ["@a", "b"],
    rows: [
      ["=1+1", -5],
      ["\t=x", ["-a", "b;c"]],
      ["x;=y", "+1"],
    ],
  });
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(parse(Buffer.from(bytes), { bom: true, relax_column_count: true })).toEqual([
    ["'=t"],
    [""],
    ["'@a", "b"],
    ["'=1+1", "-5"],
    ["'\t'=x", `'-a; "b;c"`],
    ["x;'=y", "'+1"],
  ]);
});

test("another reader finds text cells under a frozen header", async () => {
  const bytes = await writeTable("xlsx", {
    title: "Who/what?",
    columns: ["a", "b"],
    rows: [
      ["=1+1", 2.5],
      ["007", "x\x01y"],
    ],
  });
  expect((await readSheet(Buffer.from(bytes), "Who what")).slice(2)).toEqual([
    ["a", "b"],
    ["=1+1", 2.5],
    ["007", "x\x01y"],
  ]);
  const sheet = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]!);
  expect(sheet).toMatch(/ySplit="3".*frozen/);
  expect(sheet).not.toContain("<f>");
});

test("a cell too long for a workbook is refused, not cut", async () => {
  const refusal = await refusalOf(() => writeTable("xlsx", { columns: ["a"], rows: [["x".repeat(32_768)]] }));
  expect(refusal.message).toMatch(/^Row 2, column A.*CSV/);
});

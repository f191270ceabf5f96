import { expect, test } from "vitest";
import { listLines } from "@/lib/pricing/list-lines";
import { adjustment, importPrices, linesOf, list, TRADERS } from "@/lib/pricing/testing/traders";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { exportFile } from "../export-file";
import { importFile } from "../import-file";
import { exportedBundle } from "../testing/tables";

const ambit = await openSharedTestAmbit();
const { operator, store } = ambit;
const ann = ambit.as("ann");
await ambit.load({
  ...TRADERS,
  records: [list("STD", "acme"), list("b", "bolt", { currency: "USD" }, "STD"), list("X", "acme")],
});

const counts = ({ tallies }) =>
  tallies.map(({ added, changed, removed, unchanged }) => [added, changed, removed, unchanged].join(" "));
const problemsOf = async (work) => (await refusalOf(work)).problems;
const head = () => store.db.revision.findFirst({ orderBy: { number: "desc" } });

test("reads a European sheet into the importer's own list of that code, and keeps compiled policy", async () => {
  const before = await head();
  const text =
    "Price list;SKU;UoM;Min qty;Unit price\nSTD;007;EA;;1.234,50 €\nSTD;007;EA;1.000;EUR 999\nSTD;=B;KG;0,5;123456789012345,123456\nSTD;C;;1;1,234";
  expect(counts(await importPrices(ann, text, { as: undefined }))).toEqual(["4 0 0 0"]);
  expect(await linesOf(ann, "STD")).toEqual([
    "007 EA 1 1,234.50",
    "007 EA 1,000 999.00",
    "=B KG 0.5 123,456,789,012,345.123456",
    "C 1 1.234",
  ]);
  expect(await head()).toMatchObject({ number: before.number + 1, entriesRevision: before.entriesRevision });
});

test("lists every problem by its cell, and saves nothing", async () => {
  const rows = [
    "item;unit;price;currency",
    "A;EA;$5;",
    "B;EA;5;GBP",
    "C;EA;-1;",
    "D;EA;0.1234567;",
    "E;EA;2;",
    "E;EA;3;",
    ";EA;3;",
    "F;EA;;",
  ];
  expect(await problemsOf(importPrices(ann, rows.join("\n"), { into: "X" }))).toEqual([
    'Row 2, column "price": The list is in EUR, not in "$". Ambit converts no currencies.',
    'Row 3, column "currency": The list is in EUR, not in "GBP". Ambit converts no currencies.',
    'Row 4, column "price": -1 is negative.',
    'Row 5, column "price": 0.1234567 has more than 6 decimals. Round it first.',
    "Row 7: E from 1 EA is also in row 6. Keep one of the two.",
    'Row 8, column "item": A value is required.',
    'Row 9, column "price": A value is required.',
  ]);
  expect(await problemsOf(importPrices(ann, "item;price\nA;1,234", { into: "X" }))).toEqual([
    expect.stringContaining("could be 1234 or 1.234"),
  ]);
  expect(await problemsOf(importPrices(ann, "item;Price (USD)\nA;1", { into: "X" }))).toEqual([
    expect.stringContaining('not in "USD"'),
  ]);
  expect(await problemsOf(importPrices(ann, "list,item,price\nSTD,A,1", { into: "X" }))).toEqual([
    expect.stringContaining("another list than X"),
  ]);
  expect(await linesOf(ann, "X")).toEqual([]);
});

test("a code that two organizations have must be told apart on the command line", async () => {
  expect(await problemsOf(importPrices(operator, "list,item,price\nSTD,A,1"))).toEqual([
    expect.stringMatching(/"acme\/STD" or "bolt\/STD"/),
  ]);
  expect((await refusalOf(importPrices(operator, "item,price\nA,1", { into: "STD" }))).message).toMatch(/could mean/);
  await importPrices(operator, "item,price\nA,$1", { into: "bolt/STD" });
  await importPrices(operator, "list,organization,item,price\nSTD,Bolt Trading,B,2");
  expect(await linesOf(ambit.as("bob"), "b")).toEqual(["A 1 1.00", "B 1 2.00"]);
});

test("without a unit column a row is about the item's unit; replacing removes the rest", async () => {
  await importPrices(ann, "item,unit,price\nA,EA,1\nB,EA,2\nB,BOX,20", { into: "X" });
  expect(await problemsOf(importPrices(ann, "item,price\nB,3", { into: "X" }))).toEqual([
    expect.stringContaining("several units"),
  ]);
  expect(counts(await importPrices(ann, "item,price\nA,1.5", { into: "X", replace: true }))).toEqual(["0 1 2 0"]);
  expect(await linesOf(ann, "X")).toEqual(["A EA 1 1.50"]);
  expect((await refusalOf(importPrices(operator, "id\nq", { as: "companies", replace: true }))).message).toMatch(
    /Only a table of prices/,
  );
});

test("adds a missing list only when asked to", async () => {
  const text = "list,item,price,currency\nNEW,A,£1,gbp\nNEW,B,2,GBP";
  expect(await problemsOf(importPrices(ann, text))).toEqual([expect.stringContaining('There is no price list "NEW"')]);
  expect(counts(await importPrices(ann, text, { createMissing: true }))).toEqual(["1 0 0 0", "2 0 0 0"]);
});

test.each(["csv", "xlsx"])("both exports as %s import back unchanged", async (format) => {
  const { bytes } = await exportFile(operator, { as: "prices", format });
  expect(counts(await importFile(operator, { file: { name: `all.${format}`, bytes } }))).toEqual(["0 0 0 9"]);
  const own = await listLines.download(ann, { id: "STD", format });
  expect(counts(await importPrices(ann, "", { into: "STD", file: { name: `own.${format}`, bytes: own.bytes } }))).toEqual([
    "0 0 0 4",
  ]);
});

test("the bundle carries the lines, imports back unchanged and needs the scope records", async () => {
  const bundle = await exportedBundle(operator);
  expect(bundle.priceLines).toContainEqual({
    list: "STD",
    item: "=B",
    unit: "KG",
    quantity: "0.5",
    price: "123456789012345.123456",
  });
  const before = await head();
  await ambit.import(bundle);
  expect(await head()).toEqual(before);
  expect((await refusalOf(ambit.import({ priceLines: bundle.priceLines }, ambit.asKey("k", "directory")))).code).toBe(
    "forbidden",
  );
  const line = { list: "X", item: "Q", price: 1.5 };
  expect(
    await problemsOf(
      ambit.import({
        priceLines: [line, { ...line, quantity: "1.0" }, { ...line, item: "R", price: 1e12 }, { ...line, list: "no" }],
      }),
    ),
  ).toEqual([
    "priceLines[1]: Q from 1 is given twice; it is also at priceLines[0].",
    "priceLines[2].price: A number this large may have lost digits. Put it in quotes.",
    'priceLines[3].list: There is no price list "no".',
  ]);
});

test("a removed list takes its lines into history, and nothing writes them outside a revision", async () => {
  await ambit.import({ records: [adjustment("mine", "acme", "percent", "-1", { priceList: "STD" })] });
  expect((await refusalOf(ambit.import({ remove: [{ type: "b2b.price-list", id: "STD" }] }))).message).toMatch(/still named/);
  await ambit.import({
    remove: [
      { type: "b2b.price-list", id: "STD" },
      { type: "b2b.price-adjustment", id: "mine" },
    ],
  });
  expect(await store.db.priceLine.count({ where: { list: "STD" } })).toBe(0);
  expect(await store.db.priceLineHistory.count({ where: { list: "STD", until: (await head()).number, replaced: false } })).toBe(
    4,
  );
  await expect(store.db.priceLine.updateMany({ data: { price: "1" } })).rejects.toThrow("only within a revision");
  await expect(store.db.priceLine.deleteMany()).rejects.toThrow("only within a revision");
  await expect(store.db.priceLineHistory.deleteMany()).rejects.toThrow("would lose history");
});

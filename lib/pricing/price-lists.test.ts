import { describe, expect, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { editLines } from "./edit-lines";
import { priceListHistory } from "./list-history";
import { listLines } from "./list-lines";
import { listPriceLists } from "./list-price-lists";
import { lookUpPrice } from "./look-up-price";
import { previewRepricing, repriceList } from "./reprice-list";
import { adjustment, importPrices, linesOf, list, TRADERS } from "./testing/traders";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const ann = ambit.as("ann");
await ambit.load({
  ...TRADERS,
  records: [
    list("edited", "acme"),
    list("raised", "acme", { status: "draft" }),
    list("sold", "acme", { createdFor: ["bolt"], validFrom: "2026-01-01", validTo: "2026-12-31" }),
    list("old", "acme", { validTo: "2026-03-01" }),
  ],
});

const line = (item, price, quantity = "1", unit = "EA") => ({ item, unit, quantity, price });
const revision = async () => (await listLines.show(ann, { id: "edited" })).list.revision;
const edit = async (edits, startedFrom?) => {
  const from = startedFrom ?? (await revision());
  return editLines(ann, { id: "edited", currency: "EUR", edits: edits.map((each) => ({ ...each, startedFrom: from })) });
};
const historyOf = async (id, more = {}) =>
  (await priceListHistory.show(ann, { id, ...more })).listing.rows.map(({ cells }) =>
    [cells.who, cells.change, cells.what, cells.from, cells.to].map(cellInWords).filter(Boolean).join(" | "),
  );

describe("editing in the table", () => {
  test("adds, changes, moves and removes lines, with either decimal mark", async () => {
    await edit(
      [line(" A ", "12,5"), line("B", "€ 1.234,50"), line("C", "0.125", ""), line("D", "4")].map((typed) => ({ typed })),
    );
    const done = await edit([
      { was: line("A", "12.5"), typed: line("B", "12.50") },
      { was: line("B", "1234.5"), typed: line("B", "1234.50", "10") },
      { was: line("C", "0.125"), typed: line("C", "1.125") },
      { was: line("D", "4") },
    ]);
    expect(done).toBe("Added 1 price line; changed 2 price lines; removed 2 price lines");
    expect(await linesOf(ann, "edited")).toEqual(["B EA 1 12.50", "B EA 10 1,234.50", "C EA 1 1.125"]);
    expect(await linesOf(ann, "edited", { sort: "-price", size: "2", page: "1" })).toEqual(["B EA 10 1,234.50", "B EA 1 12.50"]);
    expect(await linesOf(ann, "edited", { q: "c" })).toEqual(["C EA 1 1.125"]);
  });

  test("places each problem at its field", async () => {
    const typed = [line("", "1"), line("E", "1.250"), line("F", "$3"), line("G", "3", "-1")].map((each) => ({ typed: each }));
    expect((await refusalOf(edit(typed))).problems).toEqual([
      "edits[0].item: This is required.",
      'edits[1].price: "1.250" could be 1.25 or 1250. Write 1.2500 or 1250.',
      'edits[2].price: The list is in EUR, not in "$". Ambit converts no currencies.',
      "edits[3].quantity: -1 is negative.",
    ]);
    expect((await refusalOf(edit([{ typed: line("C", "9") }]))).problems).toEqual([
      "edits[0].item: There is already a line for C from 1 EA.",
    ]);
  });

  test("refuses an edit of a line that has changed since, and no other", async () => {
    const opened = await revision();
    await edit([{ was: line("B", "12.5"), typed: line("B", "13") }, { was: line("C", "1.125") }]);
    const late = [
      { was: line("B", "12.5"), typed: line("B", "14") },
      { was: line("C", "1.125"), typed: line("C", "2") },
    ];
    expect(await refusalOf(edit(late, opened))).toMatchObject({
      code: "stale",
      problems: ["B from 1 EA: It now costs 13.00 EUR.", "C from 1 EA: It was removed."],
    });
    await edit([{ was: line("B", "1234.5", "10"), typed: line("B", "11", "10") }], opened);
    await edit(late);
    expect(await linesOf(ann, "edited")).toEqual(["B EA 1 14.00", "B EA 10 11.00", "C EA 1 2.00"]);
    expect(
      (
        await refusalOf(
          editLines(ann, { id: "edited", currency: "USD", edits: [{ startedFrom: opened, typed: line("Z", "1") }] }),
        )
      ).code,
    ).toBe("stale");
  });

  test("is all in the history, newest first", async () => {
    expect(await historyOf("edited", { q: "C" })).toEqual([
      "ann | Created | C from 1 EA | 2.00",
      "ann | Deleted | C from 1 EA | 1.125",
      "ann | Changed | C from 1 EA | 0.125 | 1.125",
      "ann | Created | C from 1 EA | 0.125",
      "Command line | Created | Code | edited",
      "Command line | Created | Currency | EUR",
      "Command line | Created | Status | active",
      "Command line | Created | Organization | Acme Tools",
    ]);
  });
});

describe("raising and lowering", () => {
  const asked = { id: "raised", direction: "raise", percent: "0,5 %", rounding: "as-is" };
  const reprice = async (given) => repriceList(ann, { ...given, seen: (await previewRepricing(ann, given)).fingerprint });

  test("is exact, rounds a half up, and does what the preview showed", async () => {
    const many = Array.from({ length: 12 }, (_, index) => `Z${index},100`);
    await importPrices(ann, ["item,price", "A,1", "B,0.0045", "C,99999999999999.99", ...many].join("\n"), { into: "raised" });
    const preview = await previewRepricing(ann, asked);
    expect(preview).toMatchObject({
      lines: 15,
      changed: 14,
      zeroed: 0,
      rounding: expect.stringContaining("by 1.005 and rounded to 2 decimals"),
    });
    expect(preview.rows.slice(0, 3).map(({ cells }) => cells.next)).toEqual(["1.01", "0.0045", "100,499,999,999,999.99"]);
    expect((await previewRepricing(ann, { ...asked, rounding: "2" })).zeroed).toBe(1);
    expect(await repriceList(ann, { ...asked, seen: preview.fingerprint })).toBe("Raised 14 prices by 0.5%");
    expect((await refusalOf(repriceList(ann, { ...asked, seen: preview.fingerprint }))).code).toBe("conflict");
    expect(await reprice({ ...asked, direction: "lower", percent: "50", prefix: "A" })).toBe("Lowered 1 price by 50%");
    expect((await linesOf(ann, "raised")).slice(0, 4)).toEqual([
      "A 1 0.51",
      "B 1 0.0045",
      "C 1 100,499,999,999,999.99",
      "Z0 1 100.50",
    ]);
  });

  test("refuses what no list could hold", async () => {
    for (const more of [{ percent: "0" }, { percent: "-5" }, { percent: "1000" }, { percent: "100", direction: "lower" }])
      expect((await refusalOf(previewRepricing(ann, { ...asked, ...more }))).problems).toEqual([
        expect.stringMatching(/^percent: /),
      ]);
  });

  test("is one row of the history, which leads to its lines", async () => {
    const { what } = (await priceListHistory.show(ann, { id: "raised" })).listing.rows[1].cells;
    expect(what.text).toBe("Changed 14 lines");
    const change = new URL(what.href, "http://localhost").searchParams.get("change");
    expect(await historyOf("raised", { change, size: "1" })).toEqual(["ann | Changed | A from 1 | 1.00 | 1.01"]);
  });
});

test("lists are filtered by how they stand today", async () => {
  const codes = async (standing) =>
    (await listPriceLists.show(ann, { "f.*standing": standing })).listing.rows.map(({ id }) => id);
  expect([await codes("Active"), await codes("Ended"), await codes("Draft"), await codes("Starts later")]).toEqual([
    ["edited", "sold"],
    ["old"],
    ["raised"],
    [],
  ]);
});

describe("a look-up", () => {
  const answerOf = async (person, asked) => (await lookUpPrice(ambit.as(person), { item: "N", ...asked })).answer;
  const priceOf = async (person, asked = {}) => (await answerOf(person, asked)).quotes.map(({ price }) => price).join();

  test("goes from the break through the seller's adjustments to the buyer's own", async () => {
    await importPrices(ann, "list,item,unit,qty,price\nsold,N,EA,1,10\nsold,N,EA,100,9.99\nold,N,EA,1,1");
    const offered = { createdFor: ["bolt"] };
    await ambit.import({
      records: [
        adjustment("1-markup", "bolt", "percent", "10"),
        adjustment("2-pack", "acme", "amount", "0.5", { ...offered, priceList: "sold", item: "N" }),
        adjustment("3-loyal", "acme", "percent", "-2.5", { ...offered, validTo: "2026-06-30" }),
        adjustment("4-dollar", "acme", "amount", "1", { ...offered, currency: "USD" }),
        adjustment("5-other", "acme", "percent", "-50", { ...offered, item: "M" }),
      ],
    });
    const [quote] = (await answerOf("bob", { quantity: "100" })).quotes;
    expect(quote.steps.map(({ cells }) => Object.values(cells).map(cellInWords).join(" "))).toEqual([
      "List price (The break from 100 EA) 9.99",
      "3-loyal (Acme Tools) −2.5% 9.74025",
      "2-pack (Acme Tools) +0.50 10.24025",
      "1-markup (Bolt Trading) +10% 11.264275",
      "Rounded to 2 decimals (A half is rounded up) 11.26",
    ]);
    expect(quote).toMatchObject({ total: "1,126.00 EUR", notes: ["Not applied: 4-dollar. It is in USD."] });
    expect(await priceOf("bob", { quantity: "99,5" })).toBe("11.28 EUR");
    expect([await priceOf("bob", { date: "2026-06-30" }), await priceOf("bob", { date: "2026-07-01" })]).toEqual([
      "11.28 EUR",
      "11.55 EUR",
    ]);
  });

  test("says why a list gives no price", async () => {
    const reasons = async (asked) => (await answerOf("ann", asked)).passedOver.map(({ cells }) => cellInWords(cells.why));
    expect(await reasons({ quantity: "0.5" })).toEqual(["Ended 2026-03-01", "Its first break is at 1 EA"]);
    expect(await reasons({ date: "2025-12-31" })).toEqual(["Starts 2026-01-01"]);
    expect((await lookUpPrice(ann, { item: "N", quantity: "x" })).problem).toBe('Quantity: "x" is not a number.');
  });

  test("gives the seller its own price, or its part of a recipient's; and a superadmin what the recipient gets", async () => {
    expect([await priceOf("ann"), await priceOf("ann", { buyer: "bolt" }), await priceOf("root", { buyer: "bolt" })]).toEqual([
      "10.00 EUR",
      "10.25 EUR",
      "11.28 EUR",
    ]);
  });

  test("is never moved by what another organization creates for the buyer", async () => {
    const spoiling = [
      adjustment("s1", "corex", "percent", "900", { createdFor: ["acme", "bolt"] }),
      adjustment("s2", "bolt", "percent", "-100", { createdFor: ["acme"], priceList: "sold" }),
      list("unasked", "corex", { createdFor: ["acme"] }),
    ];
    await ambit.import({ records: spoiling, priceLines: [{ list: "unasked", item: "N", price: "0.01" }] });
    expect([await priceOf("ann"), await priceOf("bob")]).toEqual(["10.00 EUR,0.10 EUR", "11.28 EUR"]);
  });

  test("can rely on adjustments and periods being whole", async () => {
    const records = [
      adjustment("a", "acme", "percent", "-101"),
      adjustment("b", "acme", "amount", "1"),
      adjustment("c", "acme", "percent", "1e9"),
      list("d", "acme", { validFrom: "2026-02-01", validTo: "2026-01-01" }),
    ];
    expect((await refusalOf(ambit.import({ records }))).problems.map((problem) => problem.split(":")[0])).toEqual([
      "records[0].fields.value",
      "records[1].fields.currency",
      "records[2].fields.value",
      "records[3].fields.validTo",
    ]);
  });
});

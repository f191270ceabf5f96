import { describe, expect, test } from "vitest";
import { searchConsole } from "@/lib/console/search-console";
import { exportFile } from "@/lib/exchange/export-file";
import { deleteRecords } from "@/lib/records/delete-records";
import { searchOptions } from "@/lib/records/search-options";
import { showEditRecordForm } from "@/lib/records/show-record-form";
import { updateRecord } from "@/lib/records/update-record";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { duplicateList } from "./duplicate-list";
import { editLines } from "./edit-lines";
import { listAdjustments } from "./list-adjustments";
import { priceListHistory } from "./list-history";
import { listLines } from "./list-lines";
import { listPriceLists } from "./list-price-lists";
import { lookUpPrice, searchItems } from "./look-up-price";
import { previewRepricing, repriceList } from "./reprice-list";
import { showAdjustment } from "./show-adjustment";
import { showListToChange } from "./show-list-to-change";
import { adjustment, importPrices, linesOf, list, TRADERS } from "./testing/traders";

const type = "b2b.price-list";
const ambit = await openSharedTestAmbit();
const [ann, bob] = [ambit.as("ann"), ambit.as("bob")];
await ambit.load({
  ...TRADERS,
  records: [
    list("secret", "acme", {}, "SECRET"),
    list("offered", "acme", { description: "Secret draft" }, "STD"),
    list("own", "bolt", {}, "STD"),
    adjustment("secret-deal", "acme", "percent", "-40", { createdFor: ["corex"] }),
    adjustment("shared", "acme", "percent", "-10", { createdFor: ["corex", "bolt"] }),
  ],
  priceLines: [
    { list: "secret", item: "SECRET-ITEM", price: "1" },
    { list: "secret", item: "A", price: "777.77" },
    { list: "offered", item: "A", price: "777.77" },
  ],
});
await importPrices(ann, "item,price\nA,100", { into: "offered" });
const offer = (fields) => ambit.import({ mode: "merge", records: [{ type, id: "offered", fields }] }, ann);
await offer({ createdFor: ["bolt"], description: "" });
await offer({ createdFor: ["bolt", "corex"] });
await importPrices(ann, "item,price\nA,200", { into: "offered" });

/** Whatever would show a hidden list, its prices, another recipient or the owner's staff. */
const HIDDEN = /secret|777\.77|corex|"ann"/i;

const repricing = { direction: "raise", percent: "5", rounding: "as-is" };
const READS = {
  lines: (id) => listLines.show(bob, { id }),
  export: (id) => listLines.download(bob, { id, format: "csv" }),
  history: (id) => priceListHistory.show(bob, { id }),
  "history's export": (id) => priceListHistory.download(bob, { id, format: "csv" }),
};
const WRITES = {
  "import page": (id) => showListToChange(bob, { id }),
  "offer page": (id) => showEditRecordForm(bob, { type, id }),
  edit: (id) =>
    editLines(bob, {
      id,
      currency: "EUR",
      edits: [{ startedFrom: 0, typed: { item: "A", unit: "", quantity: "1", price: "0" } }],
    }),
  preview: (id) => previewRepricing(bob, { id, ...repricing }),
  reprice: (id) => repriceList(bob, { id, ...repricing }),
  offer: (id) => updateRecord(bob, { type, id, startedFrom: 0, values: { createdFor: ["bolt"] } }),
  delete: (id) => deleteRecords(bob, { type, ids: [id] }),
  "import into": (id) => importPrices(bob, "item,price\nA,0", { into: id }),
  "import by column": (id) => importPrices(bob, `list,organization,item,price\n${id},acme,A,0`),
  bundle: (id) => ambit.import({ priceLines: [{ list: id, item: "A", price: "0" }] }, bob),
};

describe("another organization's list", () => {
  const duplicate = (id) => duplicateList(bob, { id, code: "COPY" });
  test.each(Object.entries({ ...READS, ...WRITES, duplicate }))("answers %s like one that does not exist", async (_name, ask) => {
    const [hidden, missing] = [await refusalOf(ask("secret")), await refusalOf(ask("absent"))];
    expect(JSON.stringify(hidden).replaceAll("secret", "absent")).toBe(JSON.stringify(missing));
  });

  test("keeps its lines when a bundle removes them, and the report does not tell", async () => {
    const removing = (id) => ambit.import({ remove: [{ type: "b2b.price-line", list: id, item: "A" }] }, bob);
    expect(await removing("secret")).toEqual(await removing("absent"));
    expect((await refusalOf(removing("offered"))).code).toBe("forbidden");
    expect(await linesOf(ann, "secret")).toHaveLength(2);
  });

  test("is in no list, count, search, picker or palette", async () => {
    expect((await listPriceLists.show(bob)).listing).toMatchObject({ total: 2 });
    expect((await listPriceLists.show(bob, { q: "secret" })).listing.total).toBe(0);
    const picker = await searchOptions(bob, { type: "b2b.price-adjustment", field: "priceList", intent: "create", text: "" });
    expect(picker.map(({ value }) => value)).toEqual(["offered", "own"]);
    for (const buyer of ["", "acme"]) expect(await searchItems(bob, { text: "secret", buyer })).toEqual([]);
    expect(await searchItems(ann, { text: "secret" })).toHaveLength(1);
    expect(await searchConsole(bob, "secret")).toEqual([]);
    expect((await searchConsole(ann, "secret")).map(({ href }) => href)).toEqual([
      "/price-lists/secret",
      "/price-adjustments/secret-deal",
    ]);
    expect((await refusalOf(showAdjustment(bob, { id: "secret-deal" }))).code).toBe("not-found");
    expect((await refusalOf(exportFile(bob, { as: "prices" }))).code).toBe("forbidden");
  });

  test.each(["user", "sam"])("and one's own are closed to %s, who has no such privilege", async (person) => {
    for (const page of [listLines.show, priceListHistory.show, lookUpPrice])
      expect((await refusalOf(page(ambit.as(person), { id: "secret" }))).code).toBe("forbidden");
  });
});

describe("a recipient", () => {
  test.each(Object.entries(WRITES))("is refused %s", async (_name, ask) => {
    const refusal = await refusalOf(ask("offered"));
    expect(refusal.code).toBe("forbidden");
    expect(JSON.stringify(refusal)).not.toMatch(HIDDEN);
  });

  test("sees the owner's name and the lines, read-only", async () => {
    expect(await listLines.show(bob, { id: "offered" })).toMatchObject({
      list: { owner: "Acme Tools", may: { update: false } },
      editable: {},
    });
    expect(await linesOf(bob, "offered")).toEqual(["A 1 200.00"]);
    expect(JSON.stringify((await listLines.show(ann, { id: "offered" })).list.details)).toMatch(/corex/);
  });

  test("finds no other recipient on any page or in any file", async () => {
    const every = { cols: "code,name,createdFor,organization,description,*owner", format: "csv" };
    const answers = [
      ...Object.values(READS).map((ask) => ask("offered")),
      ...[listPriceLists, listAdjustments].flatMap(({ show, download }) => [show(bob, every), download(bob, every)]),
      showAdjustment(bob, { id: "shared" }),
      lookUpPrice(bob, { item: "A" }),
    ];
    for (const answer of await Promise.all(answers))
      expect(answer.bytes ? Buffer.from(answer.bytes).toString() : JSON.stringify(answer)).not.toMatch(HIDDEN);
  });

  test("cannot probe for one by search, filter, sort or look-up", async () => {
    const ids = async (asked) => (await listPriceLists.show(bob, asked)).listing.rows.map(({ id }) => id);
    expect(await ids({ q: "corex" })).toEqual([]);
    expect(await ids({ "f.createdFor": "corex" })).toEqual(await ids({ "f.createdFor": "absent" }));
    expect(await ids({ sort: "-createdFor" })).toEqual(await ids({ sort: "createdFor" }));
    expect((await priceListHistory.show(bob, { id: "offered", q: "corex" })).listing.total).toBe(0);
    expect((await lookUpPrice(bob, { item: "A", buyer: "corex" })).answer).toEqual({ quotes: [], passedOver: [], more: 0 });
    expect((await lookUpPrice(bob, { item: "A" })).answer.quotes.map(({ price }) => price)).toEqual(["180.00 EUR"]);
  });

  test("has the history since the offer, without the names of the owner's staff", async () => {
    const { listing, isWhole } = await priceListHistory.show(bob, { id: "offered" });
    expect(isWhole).toBe(false);
    expect(listing.rows.map(({ cells }) => cells)).toMatchObject([
      { who: "Someone outside your organization", from: "100.00", to: "200.00" },
    ]);
    const totals = [];
    for (let change = 0; change < 10; change++)
      totals.push((await priceListHistory.show(bob, { id: "offered", change })).listing.total);
    expect(totals.filter(Boolean)).toEqual([1]);
    expect(JSON.stringify(await priceListHistory.show(ann, { id: "offered" }))).toMatch(/corex.*777\.77/);
  });

  test("duplicates it as a draft of their own, offered to nobody, even under a code that the owner has", async () => {
    expect((await refusalOf(duplicateList(bob, { id: "offered", code: "STD" }))).problems).toEqual([
      expect.stringMatching(/^code: Another price list/),
    ]);
    const { id } = await duplicateList(bob, { id: "offered", code: "SECRET" });
    expect(await linesOf(bob, id)).toEqual(["A 1 200.00"]);
    const { fields } = await ambit.store.db.record.findFirst({ where: { id } });
    expect(fields).toEqual({ organization: ["bolt"], currency: ["EUR"], status: ["draft"] });
    expect(await ambit.who(`read ${type} ${id}`)).toEqual(["bob", "root"]);
  });

  test("cannot keep the owner from deleting it", async () => {
    await ambit.import({ records: [adjustment("hold", "bolt", "percent", "1", { priceList: "offered" })] });
    await deleteRecords(ann, { type, ids: ["offered"] });
    expect(await ambit.list("bob read b2b.price-adjustment")).toEqual(["shared"]);
    expect(await ambit.store.db.priceLine.count({ where: { list: "offered" } })).toBe(0);
  });
});

test("a list that takes the id of a deleted one has none of its past", async () => {
  await ambit.import({ remove: [{ type, id: "secret" }] });
  await ambit.import({ records: [{ ...list("secret", "bolt", {}, "REBORN"), name: "Reborn" }] });
  const { listing } = await priceListHistory.show(bob, { id: "secret" });
  expect(listing.total).toBe(5);
  expect(JSON.stringify(listing)).not.toMatch(HIDDEN);
});

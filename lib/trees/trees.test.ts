import { expect, test } from "vitest";
import { market } from "@/lib/presets/shops/testing/market";
import { createRecord } from "@/lib/records/create-record";
import { listRecords } from "@/lib/records/list-records";
import { searchOptions } from "@/lib/records/search-options";
import { showNewRecordForm } from "@/lib/records/show-record-form";
import { updateRecord } from "@/lib/records/update-record";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { listBranch } from "./list-branch";

const ambit = await openSharedTestAmbit();
await ambit.load(market);

const type = "shop.category";
const treeOf = async (person, parameters = {}) => (await listRecords.show(ambit.as(person), { type, ...parameters })).tree;
const move = async (person, id, parent) =>
  updateRecord(ambit.as(person), { type, id, startedFrom: (await treeOf(person)).revision, values: { parent } });
const category = (id, parent) => ({ type, id, fields: { parent } });

test("a small tree comes whole, from the highest records that the person may read", async () => {
  const { first } = await treeOf("tom");
  expect(first.nodes.map(({ id, parent, children }) => [id, parent, children])).toEqual([
    ["blades", "saws", 0],
    ["drills", "tools", 0],
    ["saws", "tools", 1],
    ["tools", undefined, 2],
  ]);
  expect(first.total).toBe(1);
  expect(first.nodes[3].tags).toMatchObject([{ label: "Shops", values: [{ text: "Tool Shed" }] }]);
  expect(JSON.stringify(first)).not.toMatch(/Catalog|Toys/);
});

test("a search or the list tab gives the table, and other types have no tree", async () => {
  expect((await treeOf("tom", { q: "saw" })).first).toBeUndefined();
  expect((await treeOf("tom", { view: "list" })).first).toBeUndefined();
  expect(await treeOf("tom", { type: "shop.product" })).toBeUndefined();
});

test("adding and moving are offered only to those who may", async () => {
  const offers = async (person, parameters) =>
    (await treeOf(person, parameters)).first.nodes.map(({ addHref, mayMove }) => [addHref !== undefined, mayMove]);
  expect(await offers("tom")).toEqual(Array(4).fill([true, true]));
  expect(await offers("will")).toEqual(Array(4).fill([false, false]));
  expect(await offers("cora", { type: "shop.content" })).toEqual([[true, true]]);
  expect(await offers("tom", { type: "shop.content" })).toEqual([[false, false]]);
});

test("a child starts in its parent's shop", async () => {
  const form = await showNewRecordForm(ambit.as("root"), { type: "shop.content", of: "home", by: "parent" });
  expect(form.initial.values).toMatchObject({ parent: "home", shop: "S1" });
});

test("a manager's category needs a place, and the form says so", async () => {
  const create = (person) => createRecord(ambit.as(person), { type: "shop.category", values: { code: "loose" } });
  expect((await refusalOf(create("tom"))).problems).toEqual([
    "values.parent: Your roles allow no category without parent or shops.",
  ]);
  expect((await create("root")).href).toMatch(/^\/records\/shop.category\/./);
});

test("a hidden branch answers like one that does not exist", async () => {
  const [hidden, unknown] = ["toys", "nothing"].map((parent) => refusalOf(listBranch(ambit.as("tom"), { type, parent })));
  expect(await hidden).toEqual(await unknown);
  expect((await hidden).code).toBe("not-found");
});

test("no cycle is offered, saved or imported", async () => {
  const options = await searchOptions(ambit.as("tom"), { type, id: "saws", field: "parent", intent: "write", text: "" });
  expect(options.map(({ value }) => value)).toEqual(["drills", "tools"]);
  expect((await refusalOf(move("tom", "tools", "blades"))).problems).toEqual([
    "values.parent: tools cannot be placed under something that is below it: that would make a cycle.",
  ]);
  expect((await refusalOf(move("root", "saws", "saws"))).problems[0]).toMatch(/under itself/);
  const loop = { records: [category("a", "b"), category("b", "a"), category("c", "a")] };
  expect((await refusalOf(ambit.import(loop))).problems).toHaveLength(2);
});

test("another system may feed a cycle into a type of one's own, which a person can then only mend", async () => {
  await ambit.load({
    types: [{ id: "folder", fields: { parent: { refers: "folder" } } }],
    privilegeTables: [{ id: "folders", type: "folder", rows: [{ actions: ["read", "update"] }] }],
    records: Object.entries({ a: "b", b: "a", c: null }).map(([id, parent]) => ({ type: "folder", id, fields: { parent } })),
  });
  const save = (id, parent) => updateRecord(ambit.as("tom"), { type: "folder", id, startedFrom: 1e6, values: { parent } });
  await save("c", "a");
  expect((await refusalOf(save("b", "c"))).problems[0]).toMatch(/cycle/);
  await save("b", "");
});

test("a move changes access at once, and the past answers as it did", async () => {
  ambit.setClock("2026-03-04T09:00:00Z");
  await move("mia", "saws", "toys");
  expect(await ambit.list("tom read shop.product")).toEqual(["kit"]);
  expect(await ambit.list("tess read shop.product")).toEqual(["ball", "kit", "saw"]);
  expect(await ambit.list("tom read shop.product", { at: "2026-03-03" })).toEqual(["kit", "saw"]);
  expect((await refusalOf(move("tom", "drills", "toys"))).code).toBe("forbidden");
});

test("a large tree comes a branch and a page at a time", async () => {
  await ambit.import({ records: Array.from({ length: 130 }, (_, index) => category(`bit-${100 + index}`, "drills")) });
  expect((await treeOf("tom")).first).toMatchObject({ total: 1, nodes: [{ id: "tools", children: 1 }] });
  const page = (offset) => listBranch(ambit.as("tom"), { type, parent: "drills", offset });
  const [first, second] = [await page(0), await page(100)];
  expect([first.total, first.nodes.length, second.nodes.length]).toEqual([130, 100, 30]);
  expect(second.nodes[0]).toMatchObject({ id: "bit-200", parent: "drills" });
});

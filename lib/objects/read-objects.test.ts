import { expect, test } from "vitest";
import { searchConsole } from "@/lib/console/search-console";
import { showConsole } from "@/lib/console/show-console";
import { showPerson } from "@/lib/directory/show-person";
import { cellInWords } from "@/lib/listing/listing";
import { deleteRecords } from "@/lib/records/delete-records";
import { listRecords } from "@/lib/records/list-records";
import { showRecord } from "@/lib/records/show-record";
import { updateRecord } from "@/lib/records/update-record";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { connectObjects } from "./change-relationship";
import { showNewObject } from "./create-object";
import { deleteObject } from "./delete-object";
import { listObjects } from "./list-objects";
import { promoteObject } from "./move-object";
import { objectHistory } from "./object-history";
import { searchChoices } from "./search-choices";
import { showObject } from "./show-object";
import { designOffice } from "./testing/design-office";

const ambit = await openSharedTestAmbit();
const [ana, max, gus] = ["ana", "max", "gus"].map(ambit.as);
const merge = (id, fields) => ({ mode: "merge", records: [{ type: "plm.object", id, fields }] });
await ambit.load(designOffice);
await ambit.load({
  mode: "merge",
  types: [{ id: "ticket", fields: { part: { refers: "plm.object" } } }],
  privilegeTables: [{ id: "tickets", type: "ticket", rows: [{ actions: ["read"] }] }],
  records: [
    { type: "plm.object", id: "bracket", code: "CODE-1", fields: { cost: "112", inheritsFrom: ["secret"] } },
    { type: "plm.object", id: "secret", code: "CODE-2" },
    { type: "plm.relationship", id: "r", fields: { kind: "uses", from: "bracket", to: "secret" } },
    { type: "ticket", id: "T", fields: { part: "secret" } },
  ],
});

const names = async (caller, query = {}) =>
  (await listObjects.show(caller, query)).listing.rows.map(({ cells }) => cellInWords(cells.name));
const exported = async (listing, caller, input) =>
  new TextDecoder().decode((await listing.download(caller, { ...input, format: "csv" })).bytes);
const ALL = { cols: "name,kind,revision,state,owner,cost,project,description,code,inheritsFrom,series" };

test("the list holds what the person may show", async () => {
  expect([await names(ana), await names(gus)]).toEqual([
    ["Axle", "Bolt", "Bracket"],
    ["Axle", "Bolt"],
  ]);
});

test("with show and no read, type, name and revision are all there is", async () => {
  const page = await showObject(max, { id: "bracket" });
  expect(page.details.map(({ value }) => cellInWords(value))).toEqual(["Bracket", "Part", "A"]);
  expect(JSON.stringify(page)).not.toMatch(/draft|Designer|Zephyr|steel|112|CODE-1|secret/i);
  expect(await exported(listObjects, max, ALL)).toMatch(/^Bracket,A,Part,*\r?$/m);
  expect((await refusalOf(objectHistory.show(max, { id: "bracket" }))).message).toBe("In this state you lack Read.");
  expect((await refusalOf(showNewObject(max, { original: "bracket" }))).code).toBe("forbidden");
  expect((await searchConsole(max, "Brack")).map(({ label, note }) => [label, note])).toEqual([["Bracket A", "Part"]]);
  expect([await searchConsole(max, "CODE-1"), await searchChoices(max, { field: "vault", text: "" })]).toEqual([[], []]);
});

test("a field counts in a search, a filter or an order only where it is readable", async () => {
  expect(await names(max, { q: "999" })).toEqual(["Bolt"]);
  for (const query of [{ q: "112" }, { q: "Zephyr" }, { "f.cost": "11" }, { "f.state": "draft" }])
    expect(await names(max, query)).toEqual([]);
  expect([await names(max, { q: "Ana" }), await names(max, { "f.disabled": "false" })]).toEqual([
    ["Axle", "Bolt"],
    ["Axle", "Bolt"],
  ]);
  expect(await names(max, { sort: "cost" })).toEqual(["Axle", "Bolt", "Bracket", "Prototype"]);
  expect(await names(max, { sort: "-cost" })).toEqual(["Bolt", "Axle", "Bracket", "Prototype"]);
  expect(await names(ana, { sort: "-project" })).toEqual(["Bracket", "Bolt", "Axle"]);
});

test("an attribute that the person may not read is absent from page, export, search, sort and history", async () => {
  const shown = [
    JSON.stringify(await showObject(ana, { id: "bracket" })),
    JSON.stringify(await showNewObject(ana, { original: "bracket" })),
    JSON.stringify((await listObjects.show(ana, ALL)).listing.rows),
    await exported(listObjects, ana, ALL),
    await exported(objectHistory, ana, { id: "bracket" }),
  ];
  for (const text of shown) expect([/Zephyr/.test(text), text.match(/cost|11[12]|secret|Prototype/i)]).toEqual([true, null]);
  expect(await names(ana, { q: "999" })).toEqual([]);
  for (const query of [{ sort: "-cost" }, { "f.cost": "9" }])
    expect(await names(ana, query)).toEqual(["Axle", "Bolt", "Bracket"]);
  expect(await exported(objectHistory, max, { id: "bolt" })).toContain("999");
});

test("a hidden object is refused exactly like a missing one", async () => {
  const ways = [
    (id) => showObject(ana, { id }),
    (id) => objectHistory.show(ana, { id }),
    (id) => showNewObject(ana, { original: id }),
    (id) => promoteObject(ana, { id, startedFrom: 0 }),
    (id) => deleteObject(ana, { id }),
    (id) => connectObjects(ana, { id: "bracket", end: "from", other: id, kind: "uses" }),
    (id) => ambit.import(merge(id, { description: "x" }), ana),
  ];
  for (const way of ways)
    expect(JSON.stringify(await refusalOf(way("secret")))).toBe(
      JSON.stringify(await refusalOf(way("absent"))).replaceAll("absent", "secret"),
    );
  expect((await searchChoices(ana, { field: "inheritsFrom", text: "" })).map(({ label }) => label)).toEqual([
    "Axle A",
    "Bolt A",
    "Bracket A",
  ]);
  expect(JSON.stringify(await showRecord(ana, { type: "ticket", id: "T" }))).not.toMatch(/Prototype|CODE-2/);
});

test("the screens of other records are no way around", async () => {
  for (const type of ["plm.object", "plm.relationship"]) {
    const input = { type, id: "bracket", ids: ["bracket"], values: {}, startedFrom: 0, format: "csv" };
    for (const operation of [listRecords.show, listRecords.download, showRecord, updateRecord, deleteRecords])
      expect((await refusalOf(operation(ana, input))).code).toBe("not-found");
  }
  expect(JSON.stringify(await showPerson(ana, { id: "ana" }))).not.toMatch(/Bracket|plm\./);
  const links = (await showConsole(ana)).navigation.flatMap(({ items }) => items.map(({ href }) => href));
  expect(links.filter((href) => /plm|objects/.test(href))).toEqual(["/objects"]);
});

test("an import does not tell a right guess of a hidden value from a wrong one", async () => {
  expect(await refusalOf(ambit.import(merge("bracket", { cost: "112" }), ana))).toEqual(
    await refusalOf(ambit.import(merge("bracket", { cost: "1" }), ana)),
  );
  expect((await refusalOf(ambit.import(merge("bracket", { state: "released" }), ana))).message).toBe(
    "State is changed only by promote, demote.",
  );
  expect((await ambit.import(merge("bracket", { description: "Bent twice" }), ana)).tallies[0]!.changed).toBe(1);
});

test("the history of an id starts again when it is used again", async () => {
  await ambit.import({ remove: [{ type: "plm.object", id: "axle" }] });
  await ambit.import(merge("axle", { lifecycle: "part", state: "released", project: "Borealis" }));
  const history = await exported(objectHistory, gus, { id: "axle" });
  expect([history.includes("Borealis"), history.includes("Aurora")]).toEqual([true, false]);
});

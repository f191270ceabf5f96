import { expect, test } from "vitest";
import { cellInWords, shownColumns } from "@/lib/listing/listing";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { listRecords } from "./list-records";

const ambit = await openSharedTestAmbit();
await ambit.load({
  organizations: [{ id: "ACME" }, { id: "BOLT" }],
  people: [
    { id: "ana", name: "Ana", organization: "ACME" },
    { id: "ben", name: "Ben Secret", organization: "BOLT" },
  ],
  types: [{ id: "note", fields: { owner: { refers: "user" } } }],
  privilegeTables: [{ id: "notes", type: "note", rows: [{ actions: ["read"] }] }],
  records: [
    { type: "note", id: "N1", fields: { owner: "ana" } },
    { type: "note", id: "N2", name: "Second", fields: { owner: "ben" } },
  ],
});
const list = async (parameters) => (await listRecords.show(ambit.as("ana"), { type: "note", ...parameters })).listing;

test("Name takes a column only where a record has one, or where it is asked for", async () => {
  const columns = async (parameters) => shownColumns(await list(parameters)).map(({ id }) => id);
  expect(await columns({})).toEqual(["code", "name", "owner"]);
  expect(await columns({ q: "N1" })).toEqual(["code", "owner"]);
  expect(await columns({ q: "N1", cols: "name" })).toEqual(["code", "name"]);
});

test("a person whose name the reader may not know is neither named nor shown as an id", async () => {
  expect((await list({})).rows.map(({ cells }) => cellInWords(cells.owner))).toEqual(["Ana", "Another user"]);
});

import { expect, test } from "vitest";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { countAndFind } from "./find-records";
import { snapshotNow } from "./snapshot";

const ambit = await openSharedTestAmbit();
const AMOUNTS = { A: "10", B: "9.5", C: "-3", D: "2e1", E: "100" };
await ambit.load({
  types: [{ id: "note", fields: { amount: { as: "number" } } }],
  records: Object.entries(AMOUNTS).map(([id, amount]) => ({
    type: "note",
    id,
    name: id === "E" ? "Nut" : "Bolt",
    fields: { amount },
  })),
});

test.each([
  ["bolt", 0, 4, ["D", "A", "B"]],
  ["bolt", 3, 4, ["C"]],
  ["bolt", 6, 4, []],
  ["washer", 0, 0, []],
])("a search for %s from %i is counted whole, and keeps its order", async (text, offset, total, ids) => {
  const filter = { type: "note", where: true, containing: [{ text, fields: ["name"] }] };
  const page = { sort: { field: "amount", numeric: true, descending: true }, offset, limit: 3 };
  const [count, found] = await countAndFind(await snapshotNow(ambit.store), filter, page);
  expect([count, found.map(({ id }) => id)]).toEqual([total, ids]);
});

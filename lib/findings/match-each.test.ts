import { expect, test } from "vitest";
import { isAmong, isBetween } from "@/lib/engine/condition";
import { pathOf } from "@/lib/engine/path";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { matchEach } from "./match-each";

const ambit = await openSharedTestAmbit();
const upTo = (length) => Array.from({ length }, (_, index) => index);
const thing = (id, tag) => ({ type: "thing", id, fields: { tag } });
await ambit.load({
  types: [{ id: "thing", fields: { tag: {} } }],
  records: upTo(2_200).map((index) => thing(`T${index}`, `tag ${index * 2}.`)),
});

test.each([
  { way: "a few", count: 10, kind: "list" },
  { way: "many by an index", count: 70, kind: "list" },
  { way: "many that no index serves", count: 70, kind: "range" },
  { way: "many on few records", count: 200, kind: "list" },
])("rules match what is there now, whatever matched them before: $way", async ({ count, kind }) => {
  async function matched() {
    const snapshot = await snapshotNow(ambit.store);
    const paths = [pathOf(snapshot.world, "thing", "tag")];
    const tags = upTo(count).map((index) => `tag ${index}.`);
    const conditions = tags.map((tag) => (kind === "list" ? isAmong(paths, [tag]) : isBetween(paths, tag, tag)));
    const found = await matchEach(snapshot, "thing", conditions);
    return upTo(count).filter((index) => found.has(conditions[index]));
  }
  const even = upTo(count).filter((index) => index % 2 === 0);
  expect(await matched()).toEqual(even);
  await ambit.load({ records: [thing("T0", "tag 1.")], remove: [{ type: "thing", id: "T1" }] });
  expect(await matched()).toEqual([1, ...even.slice(2)]);
  await ambit.load({ records: [thing("T0", "tag 0."), thing("T1", "tag 2.")] });
});

import { expect, test } from "vitest";
import { openTestAmbit } from "@/lib/testing/test-ambit";

test("a list for create heeds free fields, as a check does", async () => {
  const ambit = await openTestAmbit();
  await ambit.load({
    people: [{ id: "ana" }, { id: "ben", fields: { grade: "7" } }],
    privilegeTables: [{ id: "open", type: "user", rows: [{ actions: ["create"] }] }],
  });
  expect(await ambit.allows("ana create user ben")).toBe(false);
  expect(await ambit.list("ana create user")).toEqual(["ana"]);
});

import { expect, test } from "vitest";
import { any, isBetween, not } from "@/lib/engine/condition";
import { pathOf } from "@/lib/engine/path";
import { AWKWARD, Dice, NUMBERS } from "@/lib/engine/testing/random/dice";
import { byCodePoint, inRange } from "@/lib/engine/testing/reference/conditions";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { findRecordIds } from "./find-records";
import { snapshotNow } from "./snapshot";

const ambit = await openSharedTestAmbit();
const code = (number: number) => `P${String(number).padStart(6, "0")}`;
const upTo = (length: number) => Array.from({ length }, (_, index) => index);
const numbers = upTo(300).map((index) => index * 601);

await ambit.load({
  companies: [{ id: "1" }, { id: "2" }],
  records: numbers.map((number) => ({ type: "erp.project", id: code(number), fields: { company: "1", area: code(number) } })),
});

async function expectToSee(id: string, rules: object[], sees: (number: number) => boolean) {
  await ambit.load({
    people: [{ id, employee: true }],
    permissions: [{ id, kind: "role", process: "project", companies: ["1"], rules }],
    authorizations: [{ person: id, permissions: [id] }],
  });
  expect(await ambit.list(`${id} view erp.project`)).toEqual(numbers.filter(sees).map(code));
  for (const number of [numbers.findLast(sees)!, numbers.find((each) => !sees(each))!]) {
    expect(await ambit.allows(`${id} view erp.project ${code(number)}`, { explain: true })).toBe(sees(number));
  }
}

test("a rule with 100,000 values works in check and list", async () => {
  const values = upTo(100_000).map((index) => code(index * 2));
  await expectToSee("ana", [{ level: "view", attribute: "area", values }], (number) => number % 2 === 0);
});

test("40,000 range rules, more than PostgreSQL has parameters for, work in check and list", async () => {
  const rules = upTo(40_000).map((index) => ({
    level: "view",
    attribute: "area",
    from: code(index * 5),
    to: code(index * 5 + 1),
  }));
  await expectToSee("ben", rules, (number) => number % 5 <= 1);
});

test.each([
  { field: "text", values: AWKWARD.toSorted(byCodePoint) },
  { field: "number", values: NUMBERS },
])("many ranges on a $field field select what each does alone", async ({ field, values }) => {
  const records = [[], ...values.map((value) => [value])].map((own, index) => ({ id: code(index), own }));
  await ambit.load({
    types: [{ id: field, fields: { value: field === "number" ? { as: "number" } : {} } }],
    records: records.map(({ id, own }) => ({ type: field, id, fields: { value: own } })),
  });
  const [snapshot, dice] = [await snapshotNow(ambit.store), new Dice(1)];
  const paths = [pathOf(snapshot.world, field, "value")];
  for (let round = 0; round < 30; round++) {
    const ranges = dice.times(9, 12, () => {
      const start = dice.below(values.length);
      return { from: dice.maybe(96, () => values[start]!), to: values[start + dice.pick([0, 0, 0, 1, 4])] };
    });
    const where = not(any(ranges.map(({ from, to }) => isBetween(paths, from, to))));
    const outside = records.filter(({ own }) => !ranges.some((range) => inRange(own, range, field === "number")));
    expect(await findRecordIds(snapshot, { type: field, where }), JSON.stringify(ranges)).toEqual(outside.map(({ id }) => id));
  }
});

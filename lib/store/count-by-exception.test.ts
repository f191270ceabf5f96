import { expect, test } from "vitest";
import { all, any, isAmong, isBetween, not, type Condition } from "@/lib/engine/condition";
import { holds } from "@/lib/engine/holds";
import { pathOf } from "@/lib/engine/path";
import { Dice } from "@/lib/engine/testing/random/dice";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { byScope } from "./by-scope";
import { RecordSql } from "./condition-to-sql";
import { countByException } from "./count-by-exception";
import { countRecords, findRecords } from "./find-records";
import { snapshotNow } from "./snapshot";
import { Statement } from "./statement";

const ambit = await openSharedTestAmbit();
const dice = new Dice(1);
const VALUES = ["1", "2", "3"];
const TYPES = {
  single: { company: {} },
  several: { company: { many: true } },
  mixed: { company: {}, organization: { refers: "organization" } },
};

const recordsOf = (type, count) =>
  Array.from({ length: count }, (_, index) => {
    const fields = { company: dice.some(VALUES, 0, type === "several" ? 2 : 1), tags: dice.some(VALUES, 0, 2) };
    return { type, id: String(index), fields: type === "mixed" ? { ...fields, organization: dice.some(VALUES, 0, 1) } : fields };
  });
await ambit.load({
  companies: VALUES.map((id) => ({ id })),
  organizations: VALUES.map((id) => ({ id })),
  types: Object.entries(TYPES).map(([id, fields]) => ({ id, fields: { ...fields, tags: { many: true } } })),
  records: Object.keys(TYPES).flatMap((type) => recordsOf(type, 30)),
});
const past = await snapshotNow(ambit.store);
await ambit.load({ records: Object.keys(TYPES).flatMap((type) => recordsOf(type, 15)) });

function randomCondition(type: string, depth: number): Condition {
  if (depth > 0)
    return dice.pick([all, any, (parts) => not(any(parts))])(dice.times(1, 3, () => randomCondition(type, depth - 1)));
  const paths = [pathOf(past.world, type, dice.pick(["company", "company", "tags", "code"]))];
  const bound = () => dice.maybe(70, () => dice.pick(VALUES));
  return dice.chance(85)
    ? isAmong(paths, dice.some(dice.chance(90) ? VALUES : ["", "1"], 1, 2))
    : isBetween(paths, bound(), bound());
}

test.each(Object.keys(TYPES))("a count is the number of records that pass a check, now and before: %s company", async (type) => {
  let byException = 0;
  for (const snapshot of [past, { ...past, tense: "past" }, await snapshotNow(ambit.store)]) {
    const records = await findRecords(snapshot, { type, where: true });
    for (let round = 0; round < 40; round++) {
      const where = randomCondition(type, 2);
      const passing = records.filter((record) => holds(where, record, () => []));
      expect(await countRecords(snapshot, { type, where }), `Round ${round}`).toBe(passing.length);
      if (countByException(new RecordSql(new Statement(), snapshot), type, byScope(past.world, type, where))) byException++;
    }
  }
  expect(byException).toBeGreaterThan(10);
});

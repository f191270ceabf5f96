import { expect, test } from "vitest";
import { check, explain } from "@/lib/engine/decide";
import { valuesOf } from "@/lib/engine/entity";
import { Dice, seeds } from "@/lib/engine/testing/random/dice";
import { DAYS } from "@/lib/engine/testing/random/facts";
import { proposal, question } from "@/lib/engine/testing/random/questions";
import { areaHistory, areaPool } from "@/lib/engine/testing/random/shops-and-tenants";
import { allows } from "@/lib/engine/testing/reference/allows";
import { Ledger } from "@/lib/engine/testing/reference/ledger";
import { situationOf } from "@/lib/engine/testing/situation";
import { trailsOf } from "@/lib/rights/trails";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { compareAt, Tally } from "./testing/compare";

// For other seeds: AMBIT_SEEDS=100-200 npx vitest run lib/questions/agreement-shops-and-tenants.test.ts
const tally = new Tally();
const START = `${DAYS[0]}T09:00:00Z`;

const asWritten = (bundle) => JSON.parse(JSON.stringify(bundle));

function worldOf(seed) {
  const ledger = new Ledger(Date.parse(START));
  const pool = areaPool(new Dice(seed), ledger);
  return { ledger, pool, history: areaHistory(pool) };
}

test.each(seeds(2))("check, list, who-can and explain answer as the model does, now and before: seed %i", async (seed) => {
  const { ledger, pool, history } = worldOf(seed);
  const ambit = await openTestAmbit(START);
  for (const [index, day] of DAYS.slice(0, 3).entries()) {
    const bundle = asWritten({
      ...(index ? history.next() : history.first),
      settings: { multiTenant: (seed + index) % 2 === 0 },
    });
    ledger.now = Date.parse(`${day}T10:00:00Z`);
    ambit.setClock(new Date(ledger.now));
    await ambit.load(bundle);
    ledger.write(bundle, true);
  }
  for (const at of [undefined, DAYS[1], `${DAYS[1]}T09:59:59.999Z`]) await compareAt(ambit.operator, ledger, pool, at, tally);
});

test.skipIf(process.env.AMBIT_SEEDS)("each kind of comparison came out both ways", () => {
  expect(tally.shares()).toHaveLength(8);
  expect(tally.shares().filter(([, share, of]) => share < 0.1 || share > 0.9 || of < 10)).toEqual([]);
});

test.each(seeds(4))("the engine alone answers as the model does, and draws only paths that exist: seed %i", (seed) => {
  const { ledger, pool, history } = worldOf(seed);
  ledger.write(asWritten(history.first), true);
  const scene = { ...ledger.facts, day: DAYS[3] };
  const situation = situationOf(scene, scene.day);
  const isLink = (from, to) => Object.keys(from.fields).some((field) => field !== "id" && valuesOf(from, field).includes(to.id));
  let [allowed, longest] = [0, 0];
  for (const asked of pool.dice.times(1_000, 1_000, (index) => (index % 3 ? question : proposal)(pool, scene))) {
    const expected = allows(scene, asked);
    if (check(situation, asked) !== expected) expect.fail(`The model says ${expected} to ${JSON.stringify(asked)}`);
    allowed += Number(expected);
    if (!expected || asked.fields || asked.changes || asked.action === "create") continue;
    const asker = { ...situation, person: situation.world.people.get(asked.person) };
    for (const { stops } of explain(situation, asked).reasons.flatMap((reason) => trailsOf(asker, reason))) {
      const records = stops.map(({ at }) => at);
      const [last, person] = records.slice(-2);
      expect([records[0].id, person.id]).toEqual([asked.id, asked.person]);
      expect(records.slice(1, -1).every((to, index) => isLink(records[index], to))).toBe(true);
      expect(isLink(person, last) || isLink(last, person)).toBe(true);
      longest = Math.max(longest, stops.length);
    }
  }
  expect(allowed).toBeGreaterThan(100);
  expect(allowed).toBeLessThan(900);
  expect(longest).toBeGreaterThanOrEqual(4);
});

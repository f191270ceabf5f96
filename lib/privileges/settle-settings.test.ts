import { expect, test } from "vitest";
import { check } from "@/lib/engine/decide";
import { Dice, seeds } from "@/lib/engine/testing/random/dice";
import { situationOf } from "@/lib/engine/testing/situation";
import { withPuts } from "@/lib/model/collections";
import { implies, settleSettings } from "./settle-settings";

const IDS = ["a", "b", "c", "d"];
const MODE = { setting: "multiTenant", in: ["true"] };

const situations = [true, false].map((multiTenant) =>
  situationOf({
    settings: { multiTenant },
    people: [{ id: "ana" }],
    types: [{ id: "ticket", fields: {} }],
    records: IDS.map((id) => ({ type: "ticket", id })),
    scopes: [
      { id: "either", when: { any: ["on-premises", { field: "id", in: ["a"] }] } },
      { id: "both", when: { all: [{ field: "id", in: ["a", "b"] }, "either"] } },
    ],
  }),
);

function condition(dice, depth = 3) {
  const part = () => condition(dice, depth - 1);
  if (depth === 0 || dice.chance(30))
    return dice.pick([MODE, "either", "both", dice.chance(50), { field: "id", in: dice.some(IDS, 1, 2) }]);
  return dice.pick([() => ({ not: part() }), () => ({ all: dice.times(0, 3, part) }), () => ({ any: dice.times(0, 3, part) })])();
}

function matching(situation, when) {
  const entry = { id: "t", type: "ticket", rows: [{ actions: ["read"], when }] };
  const world = withPuts({ ...situation.world, privilegeTables: new Map() }, [
    { collection: "privilegeTables", key: "t", entry },
  ]);
  return IDS.filter((id) => check({ ...situation, world }, { person: "ana", action: "read", type: "ticket", id }));
}

test("what is left of a condition in a mode holds when it does, and a switch that is said to open closes nothing", () => {
  let opened = 0;
  for (const seed of seeds(400)) {
    const when = condition(new Dice(seed));
    const left = situations.map(({ world }) => settleSettings(world, when));
    const matched = situations.map((situation) => matching(situation, when));
    expect(
      situations.map((situation, index) => matching(situation, left[index])),
      `seed ${seed}`,
    ).toEqual(matched);
    for (const [from, to] of [
      [0, 1],
      [1, 0],
    ].filter(([a, b]) => implies(left[a], left[b]))) {
      expect(matched[to], `seed ${seed}`).toEqual(expect.arrayContaining(matched[from]));
      if (matched[to].length > matched[from].length) opened++;
    }
  }
  expect(opened).toBeGreaterThan(50);
});

import { expect, test } from "vitest";
import { plan } from "@/lib/engine/plan";
import { Dice, seeds } from "@/lib/engine/testing/random/dice";
import { DAYS } from "@/lib/engine/testing/random/facts";
import { firstFacts, firstPolicy, poolOf } from "@/lib/engine/testing/random/history";
import { question } from "@/lib/engine/testing/random/questions";
import { allows } from "@/lib/engine/testing/reference/allows";
import { find, typeOf, writtenOf } from "@/lib/engine/testing/reference/conditions";
import { Ledger } from "@/lib/engine/testing/reference/ledger";
import { situationOf } from "@/lib/engine/testing/situation";
import { planCondition } from "./plan-condition";
import { selects } from "./testing/read-plan";

const planIn = (situation, ask) => JSON.parse(JSON.stringify(planCondition(situation.world, ask.type, plan(situation, ask))));

test("a plan selects what the reference model allows, under every kind of policy", () => {
  const partial = { privileges: 0, permissions: 0, lifecycle: 0 };
  for (const seed of seeds(3)) {
    const [dice, ledger] = [new Dice(seed), new Ledger(0)];
    const pool = poolOf(dice, ledger);
    for (const make of [firstFacts, firstPolicy]) ledger.write(JSON.parse(JSON.stringify(make(pool, ledger.facts))), true);
    const scene = { ...ledger.facts, day: dice.pick(DAYS) };
    const situation = situationOf(scene, scene.day);
    for (const ask of dice.times(250, 250, () => question(pool, scene))) {
      const type = typeOf(scene, ask.type);
      if (!type || (ask.action === "create" && type.freeFields)) continue;
      const condition = planIn(situation, ask);
      expect(JSON.stringify(condition)).not.toMatch(/"(person|setting|request)":/);
      const ids = writtenOf(scene, ask.type).map(({ id }) => id);
      const allowed = ids.filter((id) => allows(scene, { ...ask, id }));
      const selected = ids.filter((id) => selects(scene, find(scene, ask.type, id), condition));
      expect(selected, JSON.stringify({ seed, ask, condition })).toEqual(allowed);
      if (allowed.length > 0 && allowed.length < ids.length) partial[type.governedBy ?? "privileges"]++;
    }
  }
  expect(Math.min(...Object.values(partial))).toBeGreaterThan(12);
});

function planFollowing(many, ...rules) {
  const situation = situationOf({
    people: [{ id: "ana", employee: true }],
    types: [{ id: "phase", governedBy: "permissions", follows: "of", fields: { of: { refers: "erp.project", many } } }],
    permissions: [{ id: "PLAN", kind: "role", process: "project", rules }],
    authorizations: [{ person: "ana", permissions: ["PLAN"] }],
  });
  return planIn(situation, { person: "ana", action: "view", type: "phase" });
}

const ONLY_P1 = { level: "view", attribute: "project", values: ["P1"] };
const ALL_BUT_P2 = [{ level: "view" }, { level: "none", attribute: "project", values: ["P2"] }];
const HAS_PROJECT = { not: { field: "of.id", blank: true } };

test("a single reference becomes a path, and a missing record does not pass for one that is allowed", () => {
  expect(planFollowing(false, ONLY_P1)).toEqual({ field: "of.code", in: ["P1"] });
  expect(planFollowing(false, ...ALL_BUT_P2)).toEqual({ all: [HAS_PROJECT, { not: { field: "of.code", in: ["P2"] } }] });
});

test("only a reference to several records needs the extension", () => {
  expect(planFollowing(true, ONLY_P1)).toEqual({ all: [HAS_PROJECT, { field: "of", every: { field: "code", in: ["P1"] } }] });
});

import { describe, expect, test } from "vitest";
import { checkerFor } from "./checker";
import { check, explain } from "./decide";
import { holds } from "./holds";
import { plan } from "./plan";
import { simplify } from "./simplify";
import { Dice, seeds } from "./testing/random/dice";
import { DAYS } from "./testing/random/facts";
import { firstFacts, firstPolicy, nextBundle, poolOf } from "./testing/random/history";
import { proposal, question } from "./testing/random/questions";
import { allows } from "./testing/reference/allows";
import { Ledger } from "./testing/reference/ledger";
import type { Bundle, Facts, Question } from "./testing/reference/written";
import { situationOf } from "./testing/situation";

const worlds = seeds(6).map((seed) => {
  const [dice, ledger] = [new Dice(seed), new Ledger(0)];
  const pool = poolOf(dice, ledger);
  const write = (bundle: Bundle) => ledger.write(JSON.parse(JSON.stringify(bundle)), true);
  write(firstFacts(pool));
  write(firstPolicy(pool, ledger.facts));
  for (let step = 0; step < 15; step++) write({ ...nextBundle(pool, ledger), remove: [] });
  const scene = { ...ledger.facts, day: dice.pick(DAYS) };
  const questions = dice.times(600, 600, (index) => (index % 2 ? proposal : question)(pool, scene));
  const situation = situationOf(scene, scene.day);
  return { seed, scene, situation, questions, answers: questions.map((each) => check(situation, each)) };
});

/** The questions whose answers change when every random world is changed like this. */
function effectOf(change: (facts: Facts) => Partial<Facts>) {
  const [granted, revoked]: (Question & { seed: number })[][] = [[], []];
  for (const { seed, scene, questions, answers } of worlds) {
    const changed = situationOf({ ...scene, ...change(scene) }, scene.day);
    questions.forEach((each, index) => {
      if (check(changed, each) !== answers[index]) (answers[index] ? revoked : granted)!.push({ seed, ...each });
    });
  }
  return { granted: granted!, revoked: revoked! };
}

function expectOnlyRevocations(change: (facts: Facts) => Partial<Facts>) {
  const { granted, revoked } = effectOf(change);
  expect(granted).toEqual([]);
  expect(revoked.length).toBeGreaterThan(10);
}

const NOTHING = { granted: [], revoked: [] };

describe.each(worlds)("seed $seed", ({ scene, situation, questions, answers }) => {
  test("check and explain answer as the reference model does", () => {
    const differs = (each: Question, index: number) =>
      allows(scene, each) !== answers[index] || explain(situation, each).allowed !== answers[index];
    expect(questions.filter(differs)).toEqual([]);
  });

  test("kept and compiled plans answer the same, when they are made and when they are found again", () => {
    for (const checker of [checkerFor(situation), checkerFor(situation)])
      expect(questions.filter((each, index) => checker(each) !== answers[index])).toEqual([]);
  });

  test("simplifying a plan changes no answer", () => {
    const differs = (each: Question) =>
      situation.lookup(each.type, [each.id]).some((entity) => {
        const condition = plan(situation, each);
        return holds(condition, entity, situation.lookup) !== holds(simplify(condition), entity, situation.lookup);
      });
    expect(questions.filter(differs)).toEqual([]);
  });
});

test("the random questions are often allowed and often denied", () => {
  const answers = worlds.flatMap((world) => world.answers);
  expect(answers.filter(Boolean).length / answers.length).toSatisfy((share: number) => share > 0.15 && share < 0.85);
});

test("adding a No Permission never grants", () =>
  expectOnlyRevocations(({ permissions }) => ({
    permissions: permissions.map((each) => ({ ...each, rules: [...each.rules, { ...each.rules[0], level: "none" }] })),
  })));

test("adding a deny row never grants", () =>
  expectOnlyRevocations(({ privilegeTables }) => ({
    privilegeTables: privilegeTables.map((each) => ({ ...each, rows: [...each.rows, { ...each.rows[0]!, effect: "deny" }] })),
  })));

test("adding a revoke entry never grants", () =>
  expectOnlyRevocations(({ lifecycles }) => ({
    lifecycles: lifecycles.map((each) => ({
      ...each,
      states: each.states.map(({ entries = [], ...state }) => ({
        ...state,
        entries: [...entries, { ...entries[0]!, revoke: true }],
      })),
    })),
  })));

test("a narrower mask never grants", () =>
  expectOnlyRevocations(({ masks }) => ({ masks: masks.map((each) => ({ ...each, accesses: each.accesses.slice(0, 5) })) })));

test("removing a grant never grants", () => expectOnlyRevocations(() => ({ grants: [] })));

test("closing a screen never grants", () =>
  expectOnlyRevocations(({ settings }) => ({ settings: { ...settings, defaultScreenLevel: "none" } })));

test("a draft changes nothing", () => {
  const draft = { version: 999, status: "draft", from: undefined, to: undefined, expired: false } as const;
  const effect = effectOf(({ permissions, authorizations }) => ({
    permissions: [...permissions, ...permissions.map((each) => ({ ...each, ...draft, rules: [{ level: "modify" as const }] }))],
    authorizations: [...authorizations, ...authorizations.map((each) => ({ ...each, ...draft, permissions: [] }))],
  }));
  expect(effect).toEqual(NOTHING);
});

test.each([{ expired: true }, { to: "2020-01-01" }])("an older version never comes back: %j", (ending) => {
  const newest = { version: 999, status: "active", from: undefined, ...ending } as const;
  const withoutAny = effectOf(() => ({ authorizations: [] }));
  expect(withoutAny.revoked.length).toBeGreaterThan(10);
  expect(effectOf(({ permissions: all }) => ({ permissions: [...all, ...all.map((each) => ({ ...each, ...newest }))] }))).toEqual(
    withoutAny,
  );
  expect(
    effectOf(({ authorizations: all }) => ({ authorizations: [...all, ...all.map((each) => ({ ...each, ...newest }))] })),
  ).toEqual(withoutAny);
});

test("the order of rules, rows and entries changes nothing", () => {
  const effect = effectOf(({ permissions, authorizations, privilegeTables, systemAdministration, lifecycles }) => ({
    lifecycles: lifecycles.map((each) => ({
      ...each,
      states: each.states.map((state) => ({ ...state, entries: state.entries!.toReversed() })),
    })),
    permissions: permissions.map((each) => ({ ...each, rules: each.rules.toReversed() })).reverse(),
    privilegeTables: privilegeTables.map((each) => ({ ...each, rows: each.rows.toReversed() })).reverse(),
    authorizations: authorizations.toReversed(),
    systemAdministration: systemAdministration.toReversed(),
  }));
  expect(effect).toEqual(NOTHING);
});

test("a disabled person is denied everything", () => {
  const { granted, revoked } = effectOf(({ people }) => ({ people: people.map((each) => ({ ...each, disabled: true })) }));
  expect(granted).toEqual([]);
  expect(revoked).toHaveLength(worlds.flatMap(({ answers }) => answers.filter(Boolean)).length);
});

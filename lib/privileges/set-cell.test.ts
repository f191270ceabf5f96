import { expect, test } from "vitest";
import { check } from "@/lib/engine/decide";
import { Dice, seeds } from "@/lib/engine/testing/random/dice";
import { situationOf } from "@/lib/engine/testing/situation";
import { withPuts } from "@/lib/model/collections";
import { privilegeTable } from "@/lib/model/policy";
import { SHIPPED } from "@/lib/presets/shipped";
import { upgrade } from "@/lib/presets/upgrade";
import { areSameClauses, cellsIn, clauseOf, clausesIn, differingCells } from "./cells";
import { originOf, setCell } from "./set-cell";

const ROLES = ["a", "b", "c"];
const ACTIONS = ["read", "update", "constructor"];
const CELLS = [undefined, ...ROLES].flatMap((role) => ACTIONS.map((action) => ({ role, action })));
const COLOURS = ["red", "blue"];

/** One person for each set of roles, named after it. */
const people = Array.from({ length: 8 }, (_, bits) => ROLES.filter((_role, index) => bits & (1 << index))).map((roles) => ({
  id: `p${roles.join("")}`,
  roles,
}));
const base = situationOf({
  roles: ROLES.map((id) => ({ id })),
  people,
  types: [{ id: "ticket", fields: {} }],
  records: COLOURS.map((id) => ({ type: "ticket", id })),
});

const said = (dice) => ({
  effect: dice.maybe(25, () => "deny"),
  alsoRoles: dice.maybe(25, () => dice.some(ROLES, 0, 2)),
  when: dice.maybe(60, () => ({ field: "id", in: [dice.pick(COLOURS)] })),
});
const row = (dice, id) => ({
  id,
  roles: dice.maybe(80, () => dice.some(ROLES, 0, 3)),
  actions: dice.some(ACTIONS, 1, 3),
  ...said(dice),
});
const rowsOf = (dice) => dice.times(0, 5, (index) => row(dice, dice.chance(80) ? `r${index}` : undefined));
const clausesOf = (dice) => dice.times(0, 2, () => clauseOf(said(dice)));

/** What the cells say, read without any of the code under test. */
const byCells = (cells, { roles }, action, colour) => {
  const holding = [undefined, ...roles]
    .flatMap((role) => cells.get(`${role} ${action}`))
    .filter(
      ({ alsoRoles = [], when = true }) =>
        alsoRoles.every((role) => roles.includes(role)) && (when === true || when.in[0] === colour),
    );
  return holding.length > 0 && holding.every(({ effect }) => effect !== "deny");
};

test("after any edits, the engine decides as the edited cells and the untouched ones say", () => {
  const answers = new Set();
  for (const seed of seeds(150)) {
    const dice = new Dice(seed);
    let rows = rowsOf(dice);
    const cells = new Map(
      CELLS.map(({ role, action }) => [
        `${role} ${action}`,
        rows.filter(({ roles, actions }) => actions.includes(action) && (role ? roles?.includes(role) : !roles)),
      ]),
    );
    for (const [cell, clauses] of dice.times(1, 6, () => [dice.pick(CELLS), clausesOf(dice)])) {
      const next = setCell(rows, cell, clauses);
      expect(differingCells(rows, next), `seed ${seed}`).toEqual(areSameClauses(clausesIn(rows, cell), clauses) ? [] : [cell]);
      cells.set(`${cell.role} ${cell.action}`, clauses);
      rows = next;
    }
    const ids = rows.flatMap(({ id }) => id ?? []);
    expect(new Set(ids).size).toBe(ids.length);
    const entry = privilegeTable.parse({ id: "t", type: "ticket", rows });
    const situation = { ...base, world: withPuts(base.world, [{ collection: "privilegeTables", key: "t", entry }]) };
    const questions = people.flatMap((person) => ACTIONS.flatMap((action) => COLOURS.map((id) => [person, action, id])));
    const decided = questions.map(([person, action, id]) => check(situation, { person: person.id, action, type: "ticket", id }));
    expect(decided, `seed ${seed}`).toEqual(questions.map((question) => byCells(cells, ...question)));
    for (const answer of decided) answers.add(answer);
  }
  expect(answers.size).toBe(2);
});

test("each cell of each shipped table can be emptied by itself, and saving it unchanged changes no row", () => {
  for (const { rows } of SHIPPED.privilegeTables.values()) {
    for (const cell of cellsIn(rows)) {
      expect(differingCells(rows, setCell(rows, cell, []))).toEqual([cell]);
      expect(setCell(rows, cell, clausesIn(rows, cell))).toEqual(rows);
    }
  }
});

test("a shared row is split, and both parts remember it", () => {
  const rows = setCell([{ id: "all", roles: ["a", "b"], actions: ["read", "update"] }], { role: "a", action: "update" }, []);
  expect(rows).toEqual([
    { id: "all", roles: ["b"], actions: ["read", "update"] },
    { id: "all~2", roles: ["a"], actions: ["read"] },
  ]);
  expect(rows.map(originOf)).toEqual(["all", "all"]);
});

const upgraded = (old, stored, shipped) => upgrade({ rows: old }, { rows: stored }, { rows: shipped }).rows;

test("however a release arranges its rows, edited cells stay and the others follow it", () => {
  for (const seed of seeds(300)) {
    const dice = new Dice(seed);
    const old = dice.times(1, 5, (index) => row(dice, `r${index}`));
    const stored = dice.times(1, 3, () => dice.pick(CELLS)).reduce((rows, cell) => setCell(rows, cell, clausesOf(dice)), old);
    const shipped = [
      ...old.flatMap((each) => dice.pick([[each], [each], [], [row(dice, each.id)], [{ ...each, id: `${each.id}-renamed` }]])),
      ...dice.times(0, 2, (index) => row(dice, `new${index}`)),
    ];
    const rows = upgraded(old, stored, shipped);
    for (const cell of CELLS) {
      const [was, is, ships, becomes] = [old, stored, shipped, rows].map((each) => clausesIn(each, cell));
      const expected = !areSameClauses(was, is)
        ? is
        : ships.filter(
            (clause) => is.length || clause.effect === "deny" || becomes.some((each) => areSameClauses([each], [clause])),
          );
      expect(areSameClauses(becomes, expected), `seed ${seed}`).toBe(true);
    }
    const ids = rows.flatMap(({ id }) => id ?? []);
    expect(new Set(ids).size).toBe(ids.length);
  }
});

test("a release corrects the rest of an edited row, gives it nothing new, and brings nothing back under another id", () => {
  const old = [{ id: "admin", roles: ["a"], actions: ["read", "delete"] }];
  const shipped = [
    { id: "admin", roles: ["a"], actions: ["read", "export"], when: "narrower" },
    { id: "deleting", roles: ["a", "b"], actions: ["delete"] },
  ];
  expect(upgraded(old, setCell(old, { role: "a", action: "delete" }, []), shipped)).toEqual([
    { id: "deleting", roles: ["b"], actions: ["delete"] },
    { roles: ["a"], actions: ["read"], when: "narrower" },
  ]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { checkerFor } from "./checker";
import { compile } from "./compile";
import { holds } from "./holds";
import { asked, situationOf } from "./testing/situation";

const READ = asked("ana read note N1");

function notes(when, person = {}) {
  return situationOf({
    people: [{ id: "ana", ...person }],
    types: [{ id: "note", fields: { tag: {}, constructor: {} } }],
    records: [
      { type: "note", id: "N1", fields: { tag: "x" } },
      { type: "shop.shop", id: "S1", name: "x" },
    ],
    privilegeTables: [{ id: "notes", type: "note", rows: [{ actions: ["read"], when }] }],
  });
}

test("a kept plan is not used on another day", () => {
  const situation = notes(true, { from: "2026-03-01", to: "2026-03-31" });
  const days = ["2026-03-31", "2026-04-01", "2026-03-31", "2026-02-28"];
  expect(days.map((day) => checkerFor({ ...situation, day })(READ))).toEqual([true, false, true, false]);
});

test("a plan that read the request is not used for another, even if there was none", () => {
  const situation = notes({ request: "context.reason", in: ["audit"] });
  const requests = [undefined, { "context.reason": ["audit"] }, { "context.reason": ["fun"] }, undefined];
  const checker = checkerFor(situation);
  expect(requests.map((request) => checker({ ...READ, request }))).toEqual([false, true, false, false]);
});

test("a plan that read a record is made again when the records may have changed", () => {
  const situation = notes({ field: "tag", in: { person: "shops.name" } }, { shops: ["S1"] });
  expect(checkerFor(situation)(READ)).toBe(true);
  const lookup = (type, ids) => (type === "note" ? situation.lookup(type, ids) : []);
  expect(checkerFor({ ...situation, lookup })(READ)).toBe(false);
});

test("a field named like a property of every object is blank when the record lacks it", () => {
  expect(checkerFor(notes({ field: "constructor", blank: true }))(READ)).toBe(true);
});

test("ranges that overlap, nest or are empty hold together as they do one by one", () => {
  const letter = fc.constantFrom(..."abcdefgh");
  const path = { text: "tag", hops: [], field: "tag", numeric: false };
  const range = fc
    .record({ from: fc.option(letter, { nil: undefined }), to: letter })
    .map((ends) => ({ op: "range", path, ...ends }));
  const agree = (of, tag) => compile({ op: "any", of })({ fields: { tag } }) === holds({ op: "any", of }, { fields: { tag } });
  fc.assert(fc.property(fc.array(range, { maxLength: 5 }), fc.array(letter, { maxLength: 2 }), agree), {
    seed: 1,
    numRuns: 3_000,
  });
});

test("compiled ranges keep the order of code points", () => {
  const texts = ["a", "z", "\ud7ff", "\ue000", "\uffff", "😀", "a😀", "a\uffff"];
  const path = { text: "tag", hops: [], field: "tag", numeric: false };
  for (const from of [undefined, ...texts])
    for (const to of [undefined, ...texts])
      for (const value of texts) {
        const [range, entity] = [{ op: "range", path, from, to }, { fields: { tag: [value] } }];
        expect(compile(range)(entity), `${from} ≤ ${value} ≤ ${to}`).toBe(holds(range, entity));
      }
});

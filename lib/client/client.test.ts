import { readFileSync } from "node:fs";
import pg from "pg";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { selects } from "@/lib/api/testing/read-plan";
import { fetchRoute } from "@/lib/api/testing/routes";
import { Dice, NUMBERS, seeds } from "@/lib/engine/testing/random/dice";
import { firstFacts, firstPolicy, poolOf } from "@/lib/engine/testing/random/history";
import { question } from "@/lib/engine/testing/random/questions";
import { byCodePoint, find, typeOf, writtenOf } from "@/lib/engine/testing/reference/conditions";
import { Ledger } from "@/lib/engine/testing/reference/ledger";
import { createKey } from "@/lib/keys/manage-keys";
import { closeStore, servedStore } from "@/lib/store/store";
import { createEmptyDatabase } from "@/lib/store/testing/database";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { createClient, toPrisma, toSql, UntranslatablePlan } from "./index";
import { generatePrisma, layOut } from "./testing/own-database";
import * as typed from "./testing/typed-columns";

/** A new installation behind the real routes, and a client of it. */
async function serve(...bundles) {
  const ambit = await openTestAmbit();
  for (const bundle of bundles) await ambit.load(bundle);
  vi.stubEnv("DATABASE_URL", ambit.url);
  onTestFinished(async () => {
    await closeStore(servedStore());
    delete globalThis[Symbol.for("ambit.store")];
  });
  const { key } = await createKey(ambit.operator, { name: "test", scopes: ["decide", "audit"] });
  return { key, client: createClient({ url: "http://localhost/", key, fetch: fetchRoute }) };
}

/** A column of numbers does not keep how they were written, so these worlds write each in one way. */
function randomWorld(seed) {
  const [dice, ledger] = [new Dice(seed), new Ledger(0)];
  const pool = poolOf(dice, ledger);
  const plainly = (_key, value) => (NUMBERS.includes(value) ? String(Number(value)) : value);
  const bundles = [firstFacts, firstPolicy].map((make) => {
    const bundle = JSON.parse(JSON.stringify(make(pool, ledger.facts)), plainly);
    ledger.write(bundle, true);
    return bundle;
  });
  return { seed, pool, bundles, facts: ledger.facts };
}

const worlds = seeds(1).map(randomWorld);
const layout = layOut(worlds[0].facts);
const ownUrl = await createEmptyDatabase("TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en-US'");
const own = new pg.Pool({ connectionString: ownUrl, options: "-c jit=off" });
afterAll(() => own.end());
await own.query(`CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level1', deterministic = false); ${typed.TABLES}`);
await own.query("INSERT INTO part SELECT * FROM json_populate_recordset(null::part, $1)", [JSON.stringify(typed.ROWS)]);
const TICKET_MODEL = "model ticket {\nid String @id\ntitle String\nowner_id String?\nteam String?\ncost Decimal?\n}\n";
const prisma = await generatePrisma(layout.schema + TICKET_MODEL + typed.MODELS, own);

const idsOf = (rows) => rows.map(({ id }) => String(id)).sort(byCodePoint);

async function bySql(plan, mapping) {
  const { text, values } = toSql(plan, mapping, { alias: "mine", firstParameter: 2 });
  return idsOf((await own.query(`SELECT id FROM ${mapping[plan.type].table} mine WHERE $1 AND ${text}`, [true, ...values])).rows);
}

/** Within OR and AND, where Prisma drops what is empty. */
const byPrisma = async (plan, mapping, model = mapping[plan.type].table) =>
  idsOf(await prisma[model].findMany({ where: { AND: [{ OR: [toPrisma(plan, mapping)] }] }, select: { id: true } }));

const BEYOND_PRISMA = /cannot test a range on the list/;

test.each(worlds)(
  "the plan, the clause and the Prisma filter select what Ambit lists: seed $seed",
  async ({ pool, bundles, facts }) => {
    const { client } = await serve(...bundles);
    const cases = [];
    for (const { person, action, type } of pool.dice.times(140, 140, () => question(pool, facts))) {
      if (!layout.sql[type] || (action === "create" && typeOf(facts, type).freeFields)) continue;
      const plan = await client.plan({ person, action, type });
      if (typeof plan.condition === "boolean" && cases.length > 4) continue;
      cases.push({ plan, listed: await client.list({ person, action, type }), label: JSON.stringify(plan) });
    }

    await layout.fill(own, facts, "caseless");
    const partial = new Set();
    for (const { plan, listed, label } of cases) {
      const all = idsOf(writtenOf(facts, plan.type));
      expect(
        all.filter((id) => selects(facts, find(facts, plan.type, id), plan.condition)),
        label,
      ).toEqual(listed);
      expect(await bySql(plan, layout.sql), label).toEqual(listed);
      if (listed.length > 0 && listed.length < all.length) partial.add(typeOf(facts, plan.type).governedBy ?? "privileges");
    }
    if (!process.env.AMBIT_SEEDS) expect([...partial].sort()).toEqual(["lifecycle", "permissions", "privileges"]);

    await layout.fill(own, facts, "C");
    let refused = 0;
    for (const { plan, listed, label } of cases) {
      const found = await byPrisma(plan, layout.prisma).catch((error) => {
        if (!BEYOND_PRISMA.test(error.message)) throw error;
        refused++;
      });
      if (found) expect(found, label).toEqual(listed);
    }
    expect(refused).toBeLessThan(cases.length / 4);
  },
);

test("columns of every type, with nulls, under a condition and under its opposite", async () => {
  const { client } = await serve(typed.BUNDLE);
  for (const [index, condition] of typed.CONDITIONS.entries()) {
    const [asked, label] = [{ person: "ana", action: `a${index}`, type: "part" }, JSON.stringify(condition)];
    const [plan, listed] = [await client.plan(asked), await client.list(asked)];
    expect([1, 2, 3], label).toContain(listed.length);
    expect(await bySql(plan, typed.IN_SQL), label).toEqual(listed);
    expect(await byPrisma(plan, typed.IN_PRISMA, "part"), label).toEqual(listed);
  }
});

const onParts = (condition) => ({ type: "part", condition });

test.each([
  [true, ["1", "2", "3", "4"]],
  [false, []],
  [{ not: { any: [] } }, ["1", "2", "3", "4"]],
  [{ all: [{ any: [] }, { field: "unmapped", blank: true }] }, []],
  [{ field: "makers", every: { field: "land", in: ["NL"] } }, ["1", "4"]],
  [{ not: { field: "makers", every: { field: "land", in: ["NL"] } } }, ["2", "3"]],
  [{ field: "makers", some: { not: { field: "land", in: ["NL"] } } }, ["2", "3"]],
])("%j selects %j", async (condition, ids) => {
  expect(await bySql(onParts(condition), typed.IN_SQL)).toEqual(ids);
  expect(await byPrisma(onParts(condition), typed.IN_PRISMA, "part")).toEqual(ids);
});

describe("a plan that cannot be translated throws", () => {
  test.each([
    [{ not: { field: "colour", in: ["red"] } }, "part.colour, which the mapping lacks"],
    [{ field: "constructor", blank: true }, "part.constructor, which the mapping lacks"],
    [{ field: "title.owner", blank: true }, "must say what it refers to"],
    [{ field: "price", in: ["10.50"] }, "does not keep how each was written"],
    [{ field: "count", from: "10" }, "orders part.count as text"],
    [{ field: "title", from: 10 }, "orders part.title as a number"],
    [{ field: "due", from: "2026" }, "its column's type is date"],
    [{ field: "title", in: ["a"], except: ["a"] }, "cannot read the condition"],
    ["a-scope", "cannot read the condition"],
    [undefined, "cannot read the condition"],
  ])("%j", (condition, message) => {
    for (const translate of [
      () => toSql(onParts(condition), typed.IN_SQL),
      () => toPrisma(onParts(condition), typed.IN_PRISMA),
    ]) {
      expect(translate).toThrow(UntranslatablePlan);
      expect(translate).toThrow(message);
    }
  });

  test("where only SQL can say it", async () => {
    const range = onParts({ field: "title", from: "A", to: "Z" });
    expect(await bySql(range, typed.IN_SQL)).toEqual(["2"]);
    expect(() => toPrisma(range, typed.IN_PRISMA)).toThrow("by its collation");
    const tree = { part: { fields: { parent: { column: "parentId", relation: "parent", refers: "part" } } } };
    expect(() => toPrisma(onParts({ field: "parent*", in: ["1"] }), tree)).toThrow("to any depth");
  });

  test("past the limits on parameters, and not before", async () => {
    const allBut = (length) => onParts({ not: { field: "count", in: Array.from({ length }, (_, index) => String(index)) } });
    expect(await bySql(allBut(100_000), typed.IN_SQL)).toEqual(["3", "4"]);
    expect(await byPrisma(allBut(31_990), typed.IN_PRISMA, "part")).toEqual(["3", "4"]);
    expect(() => toPrisma(allBut(32_001), typed.IN_PRISMA)).toThrow("more than Prisma takes");
    const ranges = Array.from({ length: 65_536 }, (_, from) => ({ field: "price", from }));
    expect(() => toSql(onParts({ any: ranges }), typed.IN_SQL)).toThrow("65535 at most");
  });
});

test("the client checks, pages to the end, and tells a refusal from a denial", async () => {
  const ids = Array.from({ length: 1_100 }, (_, index) => `N${1_000 + index}`);
  const when = {
    all: [
      { field: "secret", blank: true },
      { request: "context.channel", blank: true },
    ],
  };
  const { client } = await serve({
    people: [{ id: "ana" }, { id: "ben" }],
    types: [{ id: "note", fields: { secret: {} } }],
    records: ids.map((id) => ({ type: "note", id })),
    privilegeTables: [{ id: "notes", type: "note", rows: [{ actions: ["read", "update"], when }] }],
  });
  const asked = { person: "ana", action: "read", type: "note", id: "N1000" };
  const variants = [
    { fields: { secret: true } },
    { action: "update", changes: { secret: 1 } },
    { at: new Date("2020-01-01") },
    { request: { context: { channel: "web" } } },
  ];
  expect(await client.check(asked)).toBe(true);
  expect(await client.checkEach([{}, ...variants].map((more) => ({ ...asked, ...more })))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(await client.checkEach([])).toEqual([]);
  expect(await client.list(asked)).toEqual(ids);
  expect(await client.who(asked)).toEqual(["ana", "ben"]);
  const first = await client.whoPage(asked, { limit: 1 });
  expect([first.ids, await client.whoPage(asked, { token: first.next })]).toEqual([["ana"], { ids: ["ben"] }]);
  expect((await client.listPage(asked, { limit: 2 })).ids).toEqual(ids.slice(0, 2));

  await expect(client.checkEach([{ ...asked, at: "soon" }])).rejects.toMatchObject({ status: 400 });
  await expect(client.plan({ ...asked, fields: { secret: 1 } })).rejects.toThrow("resource.properties: A plan is about");
  const stranger = createClient({ url: "http://localhost", key: "wrong", fetch: fetchRoute });
  await expect(stranger.check(asked)).rejects.toMatchObject({ name: "AmbitError", status: 401 });
  const misled = createClient({ url: "http://localhost", key: "any", fetch: async () => new Response("<html>") });
  await expect(misled.plan(asked)).rejects.toThrow("no answer of Ambit's");
});

test("the manual's JavaScript runs as written", async () => {
  const { key } = await serve(parse(readFileSync("examples/tickets/policy.yaml", "utf8")));
  vi.stubEnv("AMBIT_KEY", key);
  vi.stubGlobal("fetch", fetchRoute);
  onTestFinished(() => void vi.unstubAllGlobals());
  await own.query(`CREATE TABLE ticket (id, title, owner_id, team, cost) AS VALUES
    ('T1', 'Printer jams', 'ben', 'hardware', null), ('T2', 'New laptop', 'ana', 'hardware', 1400.0),
    ('T3', 'Payroll is late', 'ben', 'finance', null), ('T4', 'Spam', 'ben', 'hardware', null)`);
  const blocks = [...readFileSync("docs/client.md", "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
  const code = blocks.join("").replace(/^import (.*) from "ambit\/client"/gm, "const $1 = client");
  const run = new Function("client", "db", "prisma", `return (async () => { ${code}; return [rows, tickets]; })()`);
  expect((await run({ createClient, toPrisma, toSql }, own, prisma)).map(idsOf)).toEqual([["T1"], ["T1"]]);
});

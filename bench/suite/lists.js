// The first page and the count of a person's orders, beside SQL written for just that person by someone who knows the data.
// Ambit's side is all of its work: it reads the revision, plans from the policy, writes the SQL and runs it.
import assert from "node:assert/strict";
import pg from "pg";
import { takingTurns, timed } from "./figures.js";
import { EUROPE, ORDER, PERSONAS } from "./world/firm.js";
import { inInstallation, product } from "./world/product.js";

const PAGE = 50;
const ORDERS = `stored_record WHERE type = '${ORDER}'`;

const contains = (field, value) => `fields @> '{"${field}": ["${value}"]}'`;
const equals = (field, value) => `fields -> '${field}' ->> 0 = '${value}'`;
const inEurope = `scope IN (${EUROPE.map((company) => `'${company}'`).join()})`;

const broad = (is) => `${inEurope} AND NOT ${is("orderType", "SECRET")}`;
const narrow = (is) =>
  `(scope = '400' AND ${is("purchaseOffice", "D003")} OR ${is("buyer", PERSONAS.buyer)})
    AND NOT (scope = '400' AND ${is("orderType", "SECRET")})`;

const pageOf = (rows) => `SELECT id, code, name, fields FROM ${rows} ORDER BY code, scope LIMIT ${PAGE}`;
const countOf = (where) => `SELECT count(*)::integer FROM ${ORDERS} AND ${where}`;

/** Each question is written in several ways, and the quickest counts. */
const ACCESS = {
  broad: {
    person: PERSONAS.controller,
    pages: [contains, equals].map((is) => pageOf(`${ORDERS} AND ${broad(is)}`)),
    counts: [
      ...[contains, equals].map((is) => countOf(broad(is))),
      `SELECT (${countOf(inEurope)}) - (${countOf(`${inEurope} AND ${contains("orderType", "SECRET")}`)}) AS count`,
    ],
  },
  narrow: {
    person: PERSONAS.buyer,
    pages: [
      ...[contains, equals].map((is) => pageOf(`${ORDERS} AND ${narrow(is)}`)),
      pageOf(`(SELECT * FROM ${ORDERS} AND ${narrow(contains)} OFFSET 0) found`),
    ],
    counts: [countOf(narrow(contains))],
  },
};

async function compare(work, ours, theirs, rounds) {
  const answer = await ours();
  for (const each of theirs) assert.deepEqual(await each(), answer, `${work}: the answers differ.`);
  const trial = await takingTurns(theirs.map(timed), { rounds: 3, warmUps: 0 });
  const best = theirs[trial.indexOf(Math.min(...trial))];
  const [ambit, value] = await takingTurns([ours, best].map(timed), { rounds, warmUps: Math.ceil(rounds / 3) });
  const note = typeof answer === "number" ? `${answer.toLocaleString("en")} records` : undefined;
  return { work, note, unit: "ms", ambit, beside: { name: "hand-written SQL", value }, atMost: 1.5 };
}

async function figuresFor(store, client, access, { person, pages, counts }) {
  async function asking(question) {
    const reading = { ...(await product.snapshotNow(store)), actor: { kind: "person", id: person } };
    return question(reading, { type: ORDER, where: await product.reachOf(reading, "view", ORDER) });
  }
  const page = (reading, filter) => product.findRecords(reading, filter, { sort: { field: "code" }, limit: PAGE });
  const idsOf = (records) => records.map(({ id }) => id);
  return [
    await compare(
      `First page, ${access} access`,
      async () => idsOf(await asking(page)),
      pages.map((sql) => async () => idsOf((await client.query(sql)).rows)),
      151,
    ),
    await compare(
      `Count, ${access} access`,
      () => asking(product.countRecords),
      counts.map((sql) => async () => (await client.query(sql)).rows[0].count),
      15,
    ),
  ];
}

export async function measure({ world }) {
  return inInstallation((await world()).data, async ({ store }, url) => {
    const client = new pg.Client(url);
    await client.connect();
    try {
      const figures = [];
      for (const [access, ways] of Object.entries(ACCESS)) figures.push(...(await figuresFor(store, client, access, ways)));
      return figures;
    } finally {
      await client.end();
    }
  });
}

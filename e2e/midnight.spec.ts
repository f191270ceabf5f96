import { readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { holdersOn, periodsOf } from "@/lib/questions/testing/periods";
import { Ambit } from "./support/ambit";
import { expect, test } from "./support/test";

/** Ambit goes by the database's clock. A function earlier in the search path takes that clock's place. */
const SETTABLE_CLOCK = `
  CREATE SCHEMA test;
  CREATE TABLE test.clock AS SELECT now() AS instant;
  CREATE FUNCTION test.clock_timestamp() RETURNS timestamptz LANGUAGE sql AS 'SELECT instant FROM test.clock';
  ALTER ROLE CURRENT_USER SET search_path = public, test, pg_catalog`;

const DAYS = [
  ["2097-03-31", "2097-03-30T23:00Z", "2097-03-31T22:00Z"],
  ["2097-10-27", "2097-10-26T22:00Z", "2097-10-27T23:00Z"],
];

const ambit = new Ambit({ TZ: "Pacific/Kiritimati" });
test.afterAll(() => ambit.remove());

test("a running server begins and ends periods on the millisecond, on days of 23 and 25 hours", async ({ request }) => {
  await ambit.start();
  const database = new pg.Client(postgresOf(ambit).url);
  await database.connect();
  await database.query(SETTABLE_CLOCK);
  // The search path counts from the next connection on.
  await database.query(
    "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE usename = user AND pid <> pg_backend_pid() AND backend_type = 'client backend'",
  );
  const headers = { authorization: `Bearer ${await ambit.cli("key", "create", "ERP", "--scopes", "decide")}` };
  const ask = async (path, data) => (await request.post(ambit.url + path, { headers, data, failOnStatusCode: true })).json();
  const question = (id?) => ({
    subject: { type: "user", id },
    action: { name: "view" },
    resource: { type: "erp.project", id: "P1" },
  });

  for (const [day, ...bounds] of DAYS) {
    await ambit.load({ settings: { timeZone: "Europe/Amsterdam" }, ...periodsOf(day) });
    const [[start, end], holders] = [bounds.map(Date.parse), holdersOn(day)];
    // Nothing is written in between, so only the day can end a plan that was kept.
    for (const instant of [start - 1, start, end - 1, end]) {
      await database.query("UPDATE test.clock SET instant = $1", [new Date(instant)]);
      const holds = instant >= start && instant < end;
      const batch = await ask("/access/v1/evaluations", { evaluations: holders.map(question) });
      const answers = batch.evaluations.map(({ decision }) => decision);
      for (const person of holders) {
        answers.push((await ask("/access/v1/evaluation", question(person))).decision);
        answers.push((await ask("/access/v1/search/resource", question(person))).results.length === 1);
      }
      answers.push((await ask("/access/v1/search/subject", question())).results.length > 0);
      expect(answers, new Date(instant).toISOString()).toEqual(answers.map(() => holds));
    }
  }
  await database.end();
});

function postgresOf({ data }: Ambit) {
  const [, , , port] = readFileSync(join(data, "postgres/postmaster.pid"), "utf8").split("\n");
  const password = readFileSync(join(data, "database-password"), "utf8").trim();
  return { url: `postgresql://ambit:${password}@127.0.0.1:${port}/postgres?sslmode=disable` };
}

// Lists the tickets that a person may read, straight from the application's own table.
import { createClient, toSql } from "ambit/client";
import pg from "pg";

const person = process.argv[2];
const ambit = createClient({ url: process.env.AMBIT_URL, key: process.env.AMBIT_KEY });
const mapping = {
  ticket: { table: "ticket", fields: { owner: "owner_id", team: "team", cost: { column: "cost", type: "number" } } },
};

const db = new pg.Client(process.env.TICKETS_DATABASE_URL);
await db.connect();
await db.query(`CREATE TEMPORARY TABLE ticket (id, title, owner_id, team, cost) AS VALUES
  ('T1', 'Printer jams', 'ben', 'hardware', null),
  ('T2', 'New laptop', 'ana', 'hardware', 1400),
  ('T3', 'Payroll is late', 'ben', 'finance', null)`);

const { text, values } = toSql(await ambit.plan({ person, action: "read", type: "ticket" }), mapping);
const { rows } = await db.query(`SELECT * FROM ticket WHERE ${text} ORDER BY id`, values);

for (const { id, title, owner_id: owner, team, cost } of rows) {
  const mayClose = await ambit.check({ person, action: "close", type: "ticket", id, fields: { owner, team, cost } });
  console.log(`${id} ${title}: ${mayClose ? "may" : "may not"} close`);
}
await db.end();

import pg from "pg";
import { Connection } from "@/lib/store/connection/connection";

export const quoted = pg.escapeIdentifier;

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

/** Values travel as text, which must not depend on a server's settings. No time limit of the server's may cut the work short. */
const SETTINGS = `SET TimeZone = 'UTC'; SET DateStyle = 'ISO, YMD'; SET IntervalStyle = 'postgres'; SET extra_float_digits = 3;
  SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET row_security = off; SET jit = off`;

/** Ending the connection frees its locks and undoes whatever it has not committed. */
export async function withConnection<Result>(url: string, work: (client: pg.Client) => Promise<Result>): Promise<Result> {
  const client = new Connection({ connectionString: url });
  await client.connect();
  try {
    await client.query(SETTINGS);
    return await work(client);
  } finally {
    await client.end();
  }
}

export const THIS_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

/** Asks the catalog, so that a table which a later migration adds cannot be forgotten. One that Ambit cannot read is not its own. */
export async function findTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE relnamespace = ${THIS_SCHEMA} AND relkind = 'r' AND relname <> '_prisma_migrations' AND has_table_privilege(pg_class.oid, 'SELECT')
       AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = pg_class.oid AND deptype = 'e')
     GROUP BY relname ORDER BY relname`,
  );
  return rows;
}

/** The last value of each sequence, or null for one that was never used. */
export async function findSequences(client: pg.Client): Promise<{ name: string; value: string | null }[]> {
  const sql = "SELECT sequencename AS name, last_value::text AS value FROM pg_sequences WHERE schemaname = current_schema()";
  return (await client.query(sql)).rows;
}

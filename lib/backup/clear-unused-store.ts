import type pg from "pg";
import { LOCAL_MEMOS } from "@/lib/installation/memos";
import { Refusal } from "@/lib/refusal";
import type { Migration } from "@/lib/store/migrate";
import { THIS_SCHEMA } from "./catalog";

/** The changes that opening and serving a store make by themselves. */
const UNASKED = ["presets.install", "set-up.link"];

const CREATED = /\bCREATE (?:OR REPLACE )?(?:TABLE|VIEW|FUNCTION|PROCEDURE) (?:IF NOT EXISTS )?"?(\w+)/gi;

/** By kind, in an order in which they can be dropped. Anything else in the schema is someone else's. */
async function findOwnObjects(client: pg.Client, applied: Migration[]): Promise<Record<string, string | null>> {
  const names = applied.flatMap(({ sql }) => [...sql.matchAll(CREATED)].map(([, name]) => name));
  const relations = (kind: string): string =>
    `SELECT string_agg(oid::regclass::text, ',') FROM pg_class WHERE relnamespace = ${THIS_SCHEMA} AND relkind = '${kind}' AND relname = ANY($1)`;
  const { rows } = await client.query(
    `SELECT (${relations("v")}) AS "VIEW", (${relations("r")}) AS "TABLE",
       (SELECT string_agg(oid::regprocedure::text, ',') FROM pg_proc WHERE pronamespace = ${THIS_SCHEMA} AND proname = ANY($1)) AS "ROUTINE"`,
    [[...names, "_prisma_migrations"]],
  );
  return rows[0];
}

async function refuseUsed(client: pg.Client): Promise<void> {
  // The rows are asked as well as the log, which may have been erased. The shipped roles are records too.
  const { rowCount } = await client.query(
    `SELECT WHERE EXISTS (SELECT FROM audit_entry WHERE revision IS NOT NULL AND action <> ALL($1))
       OR EXISTS (SELECT FROM person) OR EXISTS (SELECT FROM api_key)
       OR EXISTS (SELECT FROM stored_record WHERE revision NOT IN (SELECT revision FROM audit_entry WHERE revision IS NOT NULL))`,
    [UNASKED],
  );
  if (rowCount)
    throw new Refusal(
      "conflict",
      "This store is not empty, and a restore never overwrites. Give a new folder with --data, or an empty database with DATABASE_URL.",
    );
}

/** Takes a store in which nobody has stored anything back to before its first migration. Returns the memos that must stay. */
export async function clearUnusedStore(client: pg.Client, applied: Migration[]): Promise<{ name: string; value: string }[]> {
  if (applied.length === 0) return [];
  // Before the locks too, so that a restore into the wrong store holds up nobody.
  await refuseUsed(client);
  const own = await findOwnObjects(client, applied);
  // Every write reads the revisions first, so in this order it either ends before the check or begins after the restore.
  await client.query(`LOCK TABLE revision, ${own.TABLE} IN ACCESS EXCLUSIVE MODE`);
  await refuseUsed(client);
  const { rows } = await client.query("SELECT name, value FROM memo WHERE name = ANY($1)", [LOCAL_MEMOS]);
  for (const [kind, names] of Object.entries(own)) if (names) await client.query(`DROP ${kind} ${names}`);
  return rows;
}

import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { Connection } from "./connection/connection";
import { PrismaClient } from "./generated/client";
import { States } from "./state";
import { POOLS } from "./statement";

/** One process's connection to the database. It keeps no state that matters. */
export interface Store {
  db: PrismaClient;
  /** A connection for reading the last revision, which every request needs, so that none waits for it behind slow lists. */
  head: pg.Pool;
  states: States;
  /** In place of the database's clock, to write the past of a sample or a test. */
  clock?: () => Date;
  /** The write that was last begun. Writers queue behind it here, so that waiting ones hold no connection. */
  lastWrite: Promise<unknown>;
}

/** The server keeps the deadline and the watchdog notices silence, so a read sets no timer in this process. */
const HEAD_POOL = { max: 1, statement_timeout: 5_000, idleTimeoutMillis: 0, allowExitOnIdle: true };

function openPool(databaseUrl: string, config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    Client: Connection,
    connectionString: databaseUrl,
    options: "-c jit=off -c TimeZone=UTC",
    ...config,
  });
  // An idle connection that breaks is dropped, and the next query opens another.
  return pool.on("error", () => {});
}

export function openStore(databaseUrl: string, clock?: () => Date): Store {
  const pool = openPool(databaseUrl, { max: 10, connectionTimeoutMillis: 30_000 });
  const db = new PrismaClient({ adapter: new PrismaPg(pool) });
  POOLS.set(db, pool);
  return { db, head: openPool(databaseUrl, HEAD_POOL), states: new States(db), clock, lastWrite: Promise.resolve() };
}

export async function closeStore({ db, head }: Store): Promise<void> {
  await db.$disconnect();
  for (const pool of [POOLS.get(db)!, head]) if (!pool.ending) await pool.end();
}

const SERVED = Symbol.for("ambit.store");

/** The store of the running server. It hangs on the global object because pages and routes are bundled apart. */
export function servedStore(): Store {
  const shared = globalThis as { [SERVED]?: Store };
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error('DATABASE_URL is not set. Start the console with "ambit serve".');
  return (shared[SERVED] ??= openStore(url));
}

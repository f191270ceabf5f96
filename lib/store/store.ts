import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaClient } from "./generated/client";
import { States } from "./state";
import { POOLS } from "./statement";

/** One process's connection to the database. It keeps no state that matters. */
export interface Store {
  db: PrismaClient;
  states: States;
  /** In place of the database's clock, to write the past of a sample or a test. */
  clock?: () => Date;
  /** The write that was last begun. Writers queue behind it here, so that waiting ones hold no connection. */
  lastWrite: Promise<unknown>;
}

export function openStore(databaseUrl: string, clock?: () => Date): Store {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    connectionTimeoutMillis: 30_000,
    options: "-c jit=off -c TimeZone=UTC",
  });
  // An idle connection that breaks is dropped, and the next query opens another.
  pool.on("error", () => {});
  const db = new PrismaClient({ adapter: new PrismaPg(pool) });
  POOLS.set(db, pool);
  return { db, states: new States(db), clock, lastWrite: Promise.resolve() };
}

export async function closeStore({ db }: Store): Promise<void> {
  await db.$disconnect();
  const pool = POOLS.get(db)!;
  if (!pool.ending) await pool.end();
}

const SERVED = Symbol.for("ambit.store");

/** The store of the running server. It hangs on the global object because pages and routes are bundled apart. */
export function servedStore(): Store {
  const shared = globalThis as { [SERVED]?: Store };
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error('DATABASE_URL is not set. Start the console with "ambit serve".');
  return (shared[SERVED] ??= openStore(url));
}

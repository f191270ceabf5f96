import type { Pool } from "pg";
import { kept } from "@/lib/engine/cached";
import type { Prisma } from "./generated/client";

/** The connection pool, or one transaction. */
export type Database = Prisma.TransactionClient;

/** PostgreSQL takes 65,535 parameters. Past the first thousands, each one carries a hundred values, so no policy can run out. */
const SINGLE_PARAMETERS = 5_000;
const VALUES_PER_PACK = 100;

const arrayLiteral = (values: Iterable<string>): string =>
  `{${Array.from(values, (value) => `"${value.replace(/["\\]/g, "\\$&")}"`).join(",")}}`;

/** Collects the parameters of one statement. Every value reaches the database through here, never in the SQL itself. */
export class Statement {
  private readonly parameters: (string | string[])[] = [];
  private readonly placeholders = new Map<string, string>();

  private bind(value: string, type: string): string {
    const known = `${type} ${value}`;
    return kept(this.placeholders, known, () => `${this.add(value)}::${type}`);
  }

  private add(value: string): string {
    if (this.parameters.length < SINGLE_PARAMETERS) return `$${this.parameters.push(value)}`;
    let pack = this.parameters.at(-1);
    if (!Array.isArray(pack) || pack.length === VALUES_PER_PACK) this.parameters.push((pack = []));
    return `(($${this.parameters.length}::text[])[${pack.push(value)}])`;
  }

  text(value: string): string {
    return this.bind(value, "text");
  }

  texts(values: Iterable<string>): string {
    return this.bind(arrayLiteral(values), "text[]");
  }

  integer(value: number): string {
    return this.bind(String(value), "integer");
  }

  json(value: unknown): string {
    return `${this.add(JSON.stringify(value))}::text::json`;
  }

  jsonb(value: unknown): string {
    return `${this.add(JSON.stringify(value))}::text::jsonb`;
  }

  jsonbs(values: readonly unknown[]): string {
    return this.bind(arrayLiteral(values.map((value) => JSON.stringify(value))), "jsonb[]");
  }

  get values(): string[] {
    return this.parameters.map((parameter) => (Array.isArray(parameter) ? arrayLiteral(parameter) : parameter));
  }
}

/** The pool behind each client. It hangs on the global object because pages and routes are bundled apart. */
export const POOLS = ((globalThis as Record<symbol, WeakMap<object, Pool>>)[Symbol.for("ambit.pools")] ??= new WeakMap());

/** Outside a transaction this goes straight to the pool: Prisma would add nothing but the time to start its query compiler. */
export async function select<Row>(db: Database, build: (bind: Statement) => string): Promise<Row[]> {
  const [statement, pool] = [new Statement(), POOLS.get(db)];
  const sql = build(statement);
  return pool ? (await pool.query(sql, statement.values)).rows : db.$queryRawUnsafe<Row[]>(sql, ...statement.values);
}

export async function execute(db: Database, build: (bind: Statement) => string): Promise<void> {
  const statement = new Statement();
  await db.$executeRawUnsafe(build(statement), ...statement.values);
}

/** Keeps each statement of a large write to a size that both ends handle quickly. */
export function* batchesOf<Item>(items: readonly Item[], size = 5_000): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

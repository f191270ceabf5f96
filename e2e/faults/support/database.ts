import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import pg from "pg";
import { queryOnce } from "@/lib/store/testing/query-once";
import type { Ambit } from "../../support/ambit";

/** A writer takes the first before all else. It takes the second once its rows are written, to log them and commit. */
export const [WRITE_LOCK, LOG_LOCK] = [4_201, 4_202];

/** The embedded server of an installation, as its pid file has it. */
export function postgresOf({ data }: Ambit) {
  const [pid, , , port] = readFileSync(join(data, "postgres/postmaster.pid"), "utf8").split("\n");
  // The file can be half written, and a signal to 0 or less goes to whole groups of processes.
  expect(Number(pid), "the id in postmaster.pid").toBeGreaterThan(1);
  const password = readFileSync(join(data, "database-password"), "utf8").trim();
  return { pid: Number(pid), url: `postgresql://ambit:${password}@127.0.0.1:${port}/postgres?sslmode=disable` };
}

/** Holds a lock, given by its number or by a statement that takes it, so that a fault can be placed where others wait for it. */
export async function hold(url: string, lock: number | string) {
  const client = new pg.Client({ connectionString: url }).on("error", () => {});
  await client.connect();
  await client.query(`BEGIN; ${typeof lock === "number" ? `SELECT pg_advisory_xact_lock(${lock})` : lock}`);
  const [{ own }] = (await client.query("SELECT pg_backend_pid() AS own")).rows;
  return {
    release: () => client.end(),
    /** The sessions that wait, once there are so many. `hasWritten` is whether their transaction has changed any row. */
    async waiters(count = 1) {
      let found: Record<string, unknown>[] = [];
      const sql = `SELECT pid, backend_xid IS NOT NULL AS "hasWritten" FROM pg_stat_activity WHERE ${own} = ANY (pg_blocking_pids(pid))`;
      await expect
        .poll(async () => (found = await queryOnce(url, sql)).length, { timeout: 90_000, intervals: [50, 100, 200] })
        .toBeGreaterThanOrEqual(count);
      return found as { pid: number; hasWritten: boolean }[];
    },
  };
}

export const countOf = async (url: string, rows: string) =>
  Number((await queryOnce(url, `SELECT count(*) FROM ${rows}`))[0]!.count);

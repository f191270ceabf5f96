import { ENTRY_HISTORY, type KeptTable } from "./kept-tables";
import { select, type Database, type Statement } from "./statement";

/** What one revision did to one table: the row versions that it wrote, and those that it ended. Each is `COUNT:SHA-256`. */
export interface RowDigests {
  wrote?: string;
  ended?: string;
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The text of `jsonb` is the same on every server, whatever its version, its locale or the order in which keys were written. */
const hashOf = (values: readonly string[]): string => `sha256(convert_to(jsonb_build_array(${values.join()})::text, 'UTF8'))`;

const currentVersions = ({ name, columns }: KeptTable): string =>
  `SELECT revision, ${hashOf(["revision", ...columns.map(quoted)])} AS hash FROM ${quoted(name)}`;

const historyOf = (bind: Statement, { name, history }: KeptTable): string =>
  history === ENTRY_HISTORY ? `(SELECT * FROM entry_history WHERE "table" = ${bind.text(name)}) old` : quoted(history);

/** A version hashes as it did while it was current. OFFSET 0 has each row parsed once, and not once for each column. */
function oldVersions(bind: Statement, table: KeptTable): string {
  const history = historyOf(bind, table);
  if (table.history !== ENTRY_HISTORY) return `SELECT since, ${hashOf(["since", ...table.columns.map(quoted)])} FROM ${history}`;
  const values = table.columns.map((column) => `content -> ${bind.text(column)}`);
  return `SELECT since, ${hashOf(["since", ...values])} FROM (SELECT since, "row"::jsonb AS content FROM ${history} OFFSET 0) parsed`;
}

const endings = (bind: Statement, table: KeptTable): string =>
  `SELECT until AS revision, ${hashOf(table.kept.map(quoted))} AS hash FROM ${historyOf(bind, table)}`;

/** Bytes have one order under every collation. */
const DIGEST = `count(*) || ':' || encode(sha256(string_agg(hash, ''::bytea ORDER BY hash)), 'hex') AS digest`;

/** Times become text in the session's zone. Ambit's connections ask for UTC, but a pooler may not pass that on. */
export const IN_UTC = "set_config('TimeZone', 'UTC', true)";

/** Of the revision that is being written. It reads only that revision's rows. */
export async function digestsOfChange(db: Database, table: KeptTable, revision: number): Promise<RowDigests> {
  const rows = await select<{ side: keyof RowDigests; digest: string }>(db, (bind) => {
    const side = (name: string, versions: string): string =>
      `SELECT '${name}' AS side, ${DIGEST} FROM (${versions}) versions WHERE revision = ${bind.integer(revision)} HAVING count(*) > 0`;
    return `${side("wrote", currentVersions(table))} UNION ALL ${side("ended", endings(bind, table))} ORDER BY side DESC`;
  });
  return Object.fromEntries(rows.map(({ side, digest }) => [side, digest]));
}

/** By revision, for those before `until`. All that came before `from` is taken together, under `from - 1`. */
export async function digestsByRevision(
  db: Database,
  table: KeptTable,
  from: number,
  until?: number,
): Promise<Map<number, RowDigests>> {
  const rows = await select<{ side: keyof RowDigests; revision: number; digest: string }>(db, (bind) => {
    const side = (name: string, versions: string): string =>
      `SELECT '${name}' AS side, greatest(revision, ${bind.integer(from - 1)}) AS revision, ${DIGEST} FROM (${versions}) versions
        ${until === undefined ? "" : `WHERE revision < ${bind.integer(until)}`} GROUP BY 2`;
    const written = `${currentVersions(table)} UNION ALL ${oldVersions(bind, table)}`;
    return `${side("wrote", written)} UNION ALL ${side("ended", endings(bind, table))} ORDER BY side DESC`;
  });
  const digests = new Map<number, RowDigests>();
  for (const { side, revision, digest } of rows) digests.set(revision, { ...digests.get(revision), [side]: digest });
  return digests;
}

import { select, type Database } from "./statement";

/** The columns that a digest reads. It is written into the log, so that a column which is added later changes no digest. */
export interface Layout {
  /** Those that a version has both while it is current and in the history. */
  columns: string[];
  /** Those of the history's own row. */
  kept: string[];
}

/** A table that a migration has given to `keep_history`. */
export interface KeptTable extends Layout {
  name: string;
  /** The table of its old versions. */
  history: string;
  /** Whether this transaction may have written to it. */
  isTouched: boolean;
}

/** The history that the directory and policy share. It holds each old row as JSON. */
export const ENTRY_HISTORY = "entry_history";

const columnsOf = (table: string): string =>
  `(SELECT json_agg(attname ORDER BY attname COLLATE "C") FROM pg_attribute WHERE attrelid = ${table} AND attnum > 0 AND NOT attisdropped)`;

/** Asks the catalog, so that no list has to be kept in step with the migrations. A table's history is where its trigger inserts. */
export async function findKeptTables(db: Database): Promise<KeptTable[]> {
  const tables = await select<Omit<KeptTable, "kept"> & { kept: string[] | null }>(
    db,
    () => `SELECT relname::text AS name, history, ${columnsOf("tgrelid")} AS columns, ${columnsOf("to_regclass(quote_ident(history))")} AS kept,
        tgrelid IN (SELECT relation FROM pg_locks WHERE pid = pg_backend_pid() AND mode = 'RowExclusiveLock' AND relation IS NOT NULL) AS "isTouched"
      FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid JOIN pg_proc ON pg_proc.oid = tgfoid,
        substring(prosrc FROM 'INSERT INTO "([^"]+)"') history
      WHERE tgname = 'keep_updated' AND pg_table_is_visible(tgrelid) ORDER BY relname COLLATE "C"`,
  );
  return tables.map(({ columns, kept, ...table }) => {
    if (!kept) throw new Error(`The trigger that keeps the history of "${table.name}" must say INSERT INTO "its history".`);
    return table.history === ENTRY_HISTORY
      ? { ...table, columns: columns.filter((column) => column !== "revision"), kept: ["id", "row", "since", "until"] }
      : { ...table, columns: columns.filter((column) => kept.includes(column)), kept };
  });
}

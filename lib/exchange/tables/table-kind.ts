import type { Table, TableColumn } from "@/lib/files/table";
import type { ExportCell } from "@/lib/files/write-table";
import type { Reading, Right } from "@/lib/guard/authorize";
import type { Draft } from "./draft";
import type { EarlierRows } from "./earlier-rows";

/** Who reads or writes a table, and the store as they found it. */
export interface Importer extends Reading {
  /** They have `import-anything`. For anyone else, a record that they may not see does not exist. */
  trusted: boolean;
}

export interface TableImport extends Importer {
  /** The whole table, or for a kind that is read `inParts`, the next part. */
  table: Table;
  draft: Draft;
  earlier: EarlierRows;
  createMissing: boolean;
  apply: boolean;
  /** The list that every row is for. */
  into?: string;
  /** A list that the table is about loses the lines that it leaves out. */
  replace: boolean;
}

/** A row to export, by column id. */
export type StoredRow = Record<string, ExportCell | undefined>;

export interface Creation {
  what: string;
  /** The column that names it, if a table without that column adds none. */
  column?: string;
  /** Only with `import-anything`. */
  needsTrust?: true;
}

/** One kind of table: its columns, and the ways from rows to a bundle and from the store to rows. */
export interface TableKind {
  id: string;
  label: string;
  /** Where the console lists what was imported. */
  href: string;
  /** Without `import-anything`, importing takes one of these. */
  rights: readonly Right[];
  columns: readonly TableColumn[];
  /** A table needs one of these columns, to tell what each row is about. */
  keys: readonly string[];
  /** Columns that an export leaves out, because another table has their content. */
  importOnly?: readonly string[];
  /** Columns that are another way to write one of the others. Neither an export nor a template has them. */
  alternatives?: readonly string[];
  /** The type of its records, if its rows are such. That type's free fields are further columns. */
  type?: string;
  /** What `createMissing` adds. */
  creates?: readonly Creation[];
  /** Its rows are the lines of lists, so it takes `into` and `replace`. */
  fillsLists?: true;
  /** Each row is a record of `type` that no other row refers to, so that a long table is imported a part at a time. */
  inParts?: boolean;
  toBundle(work: TableImport): Promise<void>;
  toRows(reading: Importer): Promise<StoredRow[]>;
}

import type { Problem } from "@/lib/refusal";

export interface TableFile {
  name: string;
  bytes: Uint8Array;
}

export interface ColumnValue {
  value: string;
  label: string;
  aliases?: readonly string[];
}

export interface TableColumn {
  id: string;
  label: string;
  aliases?: readonly string[];
  /** The file must have the column, and every row a value in it. */
  required?: boolean;
  /** An `amount` is a number that keeps its currency's sign, for the caller to check: see `amountIn`. */
  kind?: "text" | "date" | "boolean" | "number" | "amount";
  /** Cells hold lists, split at `;`, `|` and line breaks. A value that contains these goes in double quotes. */
  many?: boolean;
  /** The only values allowed. */
  values?: readonly ColumnValue[];
}

export type DateOrder = "dmy" | "mdy";
export type DecimalMark = "." | ",";

export interface TableOptions {
  encoding?: string;
  sheet?: string;
  /** The header's row number, where it is not found by itself. */
  headerRow?: number;
  /** A header's position, from 0, to a column id, or to `null` to ignore it. Other headers are matched by name. */
  matching?: Readonly<Record<number, string | null>>;
  /** Headers whose columns are left out. */
  ignored?: readonly string[];
  /** The column for a header or a chosen id that is not among the columns, if it may have one. */
  otherColumn?: (name: string) => TableColumn | undefined;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
}

export interface TableRow {
  /** The row number that a spreadsheet shows. */
  line: number;
  /** Has every column of the table. A blank cell is `[]`. */
  values: Record<string, string[]>;
}

export interface Table {
  /** The ids of the columns that the file has, in its order. */
  columns: string[];
  /** Leaves out rows with problems, so that an unreadable cell is never taken for a blank one. */
  rows: TableRow[];
  problems: Problem[];
  /** What was assumed or passed over. Show these to the user. */
  notes: string[];
  /** `Row 14, column "Buyer"`, with the header as the file spells it. */
  place(line: number, columnId?: string): string;
}

/** A table whose rows are read only when they are asked for. */
export interface LongTable extends Omit<Table, "rows" | "problems"> {
  rowCount: number;
  /** Its rows, so many at a time. There is at least one part. */
  parts(size: number): Generator<Table, void>;
}

export interface PreviewHeader {
  /** The key for `TableOptions.matching`. */
  position: number;
  /** Empty for a column that has values but no header. */
  text: string;
  samples: string[];
  columnId: string | null;
}

export interface TablePreview {
  /** Empty unless the file is a workbook. */
  sheets: string[];
  sheet?: string;
  headerRow: number;
  headers: PreviewHeader[];
  rowCount: number;
  /** What is wrong with the matching. Cells are not checked yet. */
  problems: Problem[];
  notes: string[];
}

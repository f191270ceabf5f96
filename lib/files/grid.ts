import { limitInWords, LIMITS } from "@/lib/limits";
import { cleanText } from "./cell-text";
import { refuseTooLarge } from "./refuse-file";

/** A cell whose meaning does not depend on how its text is spelled. */
export interface TypedCell {
  text: string;
  number?: string;
  /** The currency that the number is shown in. */
  sign?: string;
  date?: string;
  /** Why the cell has no usable value. */
  fault?: string;
}

export type Cell = string | TypedCell;

/** A row that is not empty. */
export interface GridRow {
  line: number;
  cells: readonly (Cell | undefined)[];
  /** Why the row could not be split into cells. */
  fault?: string;
}

/** A file's cells, before anything is known about its columns. */
export interface Grid {
  /** Can be gone through many times. A text's rows are split anew each time, as they would take ten times its room. */
  rows: Iterable<GridRow>;
  notes: string[];
  sheets: string[];
  sheet?: string;
  delimiter?: string;
}

export const MAX_COLUMNS = LIMITS.columns;

export const textOf = (cell: Cell | undefined): string => (typeof cell === "string" ? cleanText(cell) : (cell?.text ?? ""));

export const isFilled = (cell: Cell | undefined): boolean => textOf(cell) !== "";

export function firstRows(rows: Iterable<GridRow>, count: number): GridRow[] {
  const first: GridRow[] = [];
  for (const row of rows) if (first.push(row) >= count) break;
  return first;
}

export function someRow(rows: Iterable<GridRow>, passes: (row: GridRow) => boolean): boolean {
  for (const row of rows) if (passes(row)) return true;
  return false;
}

export function checkGridSize(rows: number, cells: number): void {
  if (rows > LIMITS.rows) refuseTooLarge(`The table has more than ${limitInWords("rows")} rows.`);
  if (cells > LIMITS.cells) refuseTooLarge(`The table has more than ${limitInWords("cells")} cells.`);
}

/** A, B, … Z, AA, as a spreadsheet names its columns. */
export const columnLetters = (position: number): string =>
  (position >= 26 ? columnLetters(Math.floor(position / 26) - 1) : "") + String.fromCharCode(65 + (position % 26));

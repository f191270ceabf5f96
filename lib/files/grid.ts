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
  rows: GridRow[];
  notes: string[];
  sheets: string[];
  sheet?: string;
  delimiter?: string;
}

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;
export const MAX_CELLS = 10_000_000;

export const textOf = (cell: Cell | undefined): string => (typeof cell === "string" ? cleanText(cell) : (cell?.text ?? ""));

export const isFilled = (cell: Cell | undefined): boolean => textOf(cell) !== "";

export function checkGridSize(rows: number, cells: number): void {
  if (rows > MAX_ROWS) refuseTooLarge(`The table has more than ${MAX_ROWS.toLocaleString("en")} rows.`);
  if (cells > MAX_CELLS) refuseTooLarge(`The table has more than ${MAX_CELLS.toLocaleString("en")} cells.`);
}

/** A, B, … Z, AA, as a spreadsheet names its columns. */
export const columnLetters = (position: number): string =>
  (position >= 26 ? columnLetters(Math.floor(position / 26) - 1) : "") + String.fromCharCode(65 + (position % 26));

import { setImmediate } from "node:timers/promises";
import type { GridRow } from "./grid";

/** What must be known of all rows before any one can be read. */
export interface Survey {
  count: number;
  /** The median number of cells. */
  usualLength: number;
  lastLine?: number;
}

const ROWS_IN_A_TURN = 5_000;

/** Goes through the rows once, keeps none, and lets other requests in between. */
export async function surveyRows(rows: Iterable<GridRow>, visit?: (row: GridRow) => void): Promise<Survey> {
  const lengths: number[] = [];
  let lastLine;
  for (const row of rows) {
    visit?.(row);
    lastLine = row.line;
    if (lengths.push(row.cells.length) % ROWS_IN_A_TURN === 0) await setImmediate();
  }
  return { count: lengths.length, usualLength: Uint32Array.from(lengths).sort()[(lengths.length - 1) >> 1] ?? 0, lastLine };
}

import { columnLetters, type GridRow, isFilled, textOf } from "./grid";
import type { OpenTable } from "./open-table";
import { quoted } from "./refuse-file";
import type { Survey } from "./survey-rows";

const TOTAL = /^(?:(?:grand |sub)?totals?|totaa?le?|sum|summe|gesamt(?:summe|ergebnis)?|ergebnis)\s*:?$/i;

/** Tells why a row is not a row of the table at all, if so. */
export function rowFaultFinder({ header, headers, delimiter }: OpenTable, survey: Survey): (row: GridRow) => string | undefined {
  const width = (headers.at(-1)?.position ?? -1) + 1;
  // Delimiters that trail most rows are a habit. On a few rows they show that a stray one has pushed a blank cell out.
  const usualLength = Math.max(width, header.cells.length, survey.usualLength);
  const hint = delimiter ? ` Put quotes around a value that contains ${delimiter === "\t" ? "a tab" : quoted(delimiter)}.` : "";

  function isTotal({ cells }: GridRow): boolean {
    const [label = "", ...others] = cells.map(textOf).filter(Boolean);
    return TOTAL.test(label) && others.length < headers.length - 1 && others.every((text) => !/\p{L}/u.test(text));
  }

  return (row) => {
    const { cells, fault } = row;
    if (fault) return fault;
    const last = cells.length > width ? cells.findLastIndex(isFilled) : -1;
    if (last >= width) {
      return `The row has more cells than the header: ${quoted(textOf(cells[last]))} is in column ${columnLetters(last)}.${hint}`;
    }
    if (cells.length > usualLength && isFilled(cells[width - 1])) return `The row has more cells than the header.${hint}`;
    if (headers.length > 1 && headers.every(({ position, text }) => textOf(cells[position]) === text)) {
      return "The row repeats the header. Remove it.";
    }
    return row.line === survey.lastLine && isTotal(row) ? "The row looks like a total. Remove it." : undefined;
  };
}

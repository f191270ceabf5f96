import { SHORTENED_CODE } from "./cell-text";
import { type Cell, checkGridSize, firstRows, type GridRow, isFilled } from "./grid";
import { quoted } from "./refuse-file";
import { readNumber } from "./values/number";

const UNCLOSED_QUOTE = 'A quote is not closed. A cell that starts with " must end with ", and a " inside it is written twice.';

/*
 * csv-parse builds an error for every row whose length differs from the first, which takes 15 s for 100,000 rows under a
 * title. It also either stops at a stray quote or lets it swallow the rows that follow. So rows are split here.
 */
export function* csvRows(text: string, delimiter: string): Generator<GridRow> {
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const padding = String.raw`[^\S\r\n${escaped}]*`;
  const plain = new RegExp(String.raw`[^\r\n${escaped}]*`, "y");
  // `="007"` is how programs tell a spreadsheet to keep the zeros.
  const opening = new RegExp(`${padding}=?"`, "y");
  const closing = new RegExp(String.raw`"${padding}(?=[\r\n${escaped}]|$)`, "y");
  // Most lines have no quote, and are split at once. A very long one is taken cell by cell, and so stopped at the limit.
  const unquoted = /[^\r\n"]{0,10000}/y;
  let at = 0;

  function endOf(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : -1;
  }

  /** Nothing if a quote is not closed. */
  function nextCell(): string | undefined {
    const [start, inside] = [at, endOf(opening, at)];
    at = endOf(plain, start);
    if (inside < 0) return text.slice(start, at);
    let quote = text.indexOf('"', inside);
    while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
    const end = quote < 0 ? -1 : endOf(closing, quote);
    // A closed quote with more text after it, as in `"Big" Al`, is part of the text.
    if (end < 0) return quote >= 0 && quote < at ? text.slice(start, at) : undefined;
    at = end;
    return text.slice(inside, quote).replaceAll('""', '"');
  }

  let cellCount = 0;
  for (let line = 1; at < text.length; line++) {
    const end = endOf(unquoted, at);
    let cells: Cell[] = [];
    let broken = false;
    if (end === text.length || text[end] === "\n" || text[end] === "\r") {
      const whole = text.slice(at, end);
      cells = whole.includes("E+") ? whole.split(delimiter).map(toCell) : whole.split(delimiter);
      checkGridSize(line, (cellCount += cells.length));
      at = end + 1;
    } else {
      do {
        const cell = nextCell();
        broken ||= cell === undefined;
        cells.push(toCell(cell ?? ""));
        checkGridSize(line, ++cellCount);
      } while (text[at++] === delimiter);
    }
    if (text[at - 1] === "\r" && text[at] === "\n") at++;
    if (broken) yield { line, cells, fault: UNCLOSED_QUOTE };
    else if (cells.some(isFilled)) yield { line, cells };
  }
}

export const splitCsv = (text: string, delimiter: string, limit = Infinity): GridRow[] =>
  firstRows(csvRows(text, delimiter), limit);

function toCell(text: string): Cell {
  if (!SHORTENED_CODE.test(text)) return text;
  const number = readNumber(text.replace(",", "."), ".");
  return {
    text,
    number,
    fault: `${quoted(text)} looks like a code that a spreadsheet has shortened. Format its column as text.`,
  };
}

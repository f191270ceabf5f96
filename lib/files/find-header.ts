import { type GridRow, textOf } from "./grid";
import { nameFinder } from "./names";
import type { TableColumn } from "./table";

/** How many filled rows are searched for the header. */
export const HEADER_SEARCH_ROWS = 100;

export interface HeaderGuess {
  row: GridRow;
  /** How many columns the row names. */
  matches: number;
  width: number;
}

/** The row that names the most columns, or failing that the first of the widest rows. */
export function findHeader(rows: readonly GridRow[], columns: readonly TableColumn[], line?: number): HeaderGuess | undefined {
  const find = nameFinder(columns, (column) => column.id);
  const candidates = line === undefined ? rows.slice(0, HEADER_SEARCH_ROWS) : rows.filter((row) => row.line === line);
  const guesses = candidates.map((row) => {
    const texts = row.cells.map(textOf).filter(Boolean);
    return { row, width: texts.length, matches: new Set(texts.flatMap((text) => find(text).slice(0, 1))).size };
  });
  const startsBlock = ({ row }: HeaderGuess): boolean => !candidates.some((other) => other.line === row.line - 1);
  const [best] = guesses.toSorted((a, b) => b.matches - a.matches);
  if (!best || best.matches > 1) return best;

  // One known name could as well be a title or a value, so the shape of the table has to agree.
  const width = Math.max(...guesses.map((guess) => guess.width));
  const widest = guesses.find((guess) => guess.width === width);
  const single = guesses.filter((guess) => guess.matches === 1);
  const headsItsRows = (guess: HeaderGuess): boolean => {
    const index = guesses.indexOf(guess);
    const standsOut = startsBlock(guess) || (guess.width === 1 && guess.row.line <= 2);
    return standsOut && guesses.slice(index + 1).every((below) => below.width <= guess.width);
  };
  // Of a title and a header that are both known names, the title is the one with an empty row below it.
  const hasRowBelow = ({ row }: HeaderGuess): boolean => candidates.some((other) => other.line === row.line + 1);
  const [first, second] = single.filter(headsItsRows);
  const isTitle = first && second && first === guesses[0] && second === guesses[1] && !hasRowBelow(first);
  return (isTitle ? second : first) ?? widest;
}

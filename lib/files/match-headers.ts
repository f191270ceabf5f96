import type { Problem } from "@/lib/refusal";
import { columnLetters, type GridRow, isFilled, MAX_COLUMNS, someRow, textOf } from "./grid";
import { foldName, nameFinder, nearest } from "./names";
import { quoted, refuseTooLarge } from "./refuse-file";
import type { TableColumn, TableOptions } from "./table";
import { splitHeader } from "./values/amount";

export interface MatchedHeader {
  position: number;
  text: string;
  /** Absent when the header is ignored or unknown. */
  column?: TableColumn;
  /** The currency that the header of a column of amounts names. */
  sign?: string;
}

export interface HeaderMatching {
  headers: MatchedHeader[];
  problems: Problem[];
}

const idOf = (column: TableColumn): string => column.id;

export const placeOfCell = (line: number, { text, position }: MatchedHeader): string =>
  `Row ${line}, column ${text ? quoted(text) : columnLetters(position)}`;

export function matchHeaders(
  row: GridRow,
  body: Iterable<GridRow>,
  columns: readonly TableColumn[],
  { matching = {}, ignored = [], otherColumn }: TableOptions,
): HeaderMatching {
  if (row.cells.length > MAX_COLUMNS) refuseTooLarge(`The table has more than ${MAX_COLUMNS.toLocaleString("en")} columns.`);
  const find = nameFinder(columns, idOf);
  const problems: Problem[] = [];

  /** The header's column, or why it has none. */
  function columnFor({ position, text }: MatchedHeader): TableColumn | string | undefined {
    const chosen = matching[position];
    if (chosen === null || ignored.some((name) => foldName(name) === foldName(text))) return undefined;
    if (chosen !== undefined) {
      return (
        columns.find(({ id }) => id === chosen) ?? otherColumn?.(chosen) ?? `There is no column ${quoted(chosen)} to match it to.`
      );
    }
    if (text === "") return "The column has values but no header.";
    const found = find(text);
    if (found.length > 1) return `The header could mean ${found.map(({ id }) => quoted(id)).join(" or ")}.`;
    const priced = find(splitHeader(text)?.name ?? "").find(({ kind }) => kind === "amount");
    return found[0] ?? priced ?? otherColumn?.(text) ?? unknownHeader(text, columns);
  }

  const lastNamed = row.cells.findLastIndex(isFilled);
  const headers = Array.from(row.cells.slice(0, lastNamed + 1), (cell, position): MatchedHeader => ({
    position,
    text: textOf(cell),
  })).filter(({ position, text }) => text !== "" || someRow(body, ({ cells }) => isFilled(cells[position])));
  for (const position of Object.keys(matching).map(Number)) {
    if (position > lastNamed) headers.push({ position, text: "" });
  }

  const taken = new Map<string, MatchedHeader>();
  for (const header of headers) {
    const report = (message: string): unknown =>
      problems.push({ path: ["matching", header.position], place: placeOfCell(row.line, header), message });
    const column = columnFor(header);
    const rival = typeof column === "object" && taken.get(column.id);
    if (typeof column === "string") report(column);
    else if (column && rival) report(`${describe(rival)} and ${describe(header)} are both ${quoted(column.label)}. Keep one.`);
    else if (column) {
      header.column = column;
      if (column.kind === "amount") header.sign = splitHeader(header.text)?.sign;
      taken.set(column.id, header);
    }
  }
  for (const name of ignored.filter((name) => !headers.some(({ text }) => foldName(text) === foldName(name)))) {
    problems.push({ place: `Row ${row.line}`, message: `There is no column ${quoted(name)} to ignore.` });
  }
  for (const { label } of columns.filter(({ id, required }) => required && !taken.has(id))) {
    problems.push({ place: `Row ${row.line}`, message: `The column ${quoted(label)} is missing.` });
  }
  return { headers, problems };
}

const describe = ({ text, position }: MatchedHeader): string => `${quoted(text)} (column ${columnLetters(position)})`;

function unknownHeader(text: string, columns: readonly TableColumn[]): string {
  const near = nearest(text, columns, idOf);
  const hint = near
    ? `Did you mean ${quoted(near.label)}?`
    : `The columns are ${columns.map(({ label }) => quoted(label)).join(", ")}.`;
  return `${quoted(text)} is not a known column: rename it, or ignore it (--ignore-column). ${hint}`;
}

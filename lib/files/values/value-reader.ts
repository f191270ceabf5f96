import { type Cell, textOf } from "../grid";
import { nameFinder, nearest } from "../names";
import { quoted } from "../refuse-file";
import type { ColumnValue, DateOrder, DecimalMark, TableColumn } from "../table";
import { joinAmount, splitAmount } from "./amount";
import { readBoolean } from "./boolean";
import { couldBeYearFirst, readDate } from "./date";
import { splitList } from "./list";
import { readNumber } from "./number";

export type Reading = string | { problem: string };

/** One value of a cell: cleaned text, or a typed cell. */
export type ValueReader = (value: Cell) => Reading;

/** How the file writes dates and numbers, as far as the user has said or its values prove. */
export interface Conventions {
  dateOrder?: DateOrder;
  dateOrderGiven: boolean;
  decimal?: DecimalMark;
  /** In a comma-separated file, a lone point is a decimal point unless another value proves otherwise. */
  pointIsLikely: boolean;
}

const MAX_LISTED_VALUES = 12;
const MOST_REMEMBERED = 20_000;

export function valuesIn(cell: Cell | undefined, column: TableColumn): Cell[] {
  if (typeof cell === "object") return [cell];
  const text = textOf(cell);
  if (text === "") return [];
  return column.many ? splitList(text) : [text];
}

/** `headerSign` is the currency that the header names, for the amounts that name none. */
export function valueReader(column: TableColumn, conventions: Conventions, headerSign?: string): ValueReader {
  if (column.kind === "amount") return amountReader(conventions, headerSign);
  const readText = textReader(column, conventions);
  return (value) => {
    if (typeof value === "string") return readText(value);
    const typed = column.kind === "number" ? value.number : column.kind === "date" ? value.date : undefined;
    return typed ?? (value.fault ? { problem: value.fault } : readText(value.text));
  };
}

function amountReader(conventions: Conventions, headerSign?: string): ValueReader {
  const readText = remembered((text) => {
    const amount = splitAmount(text);
    if (!amount) return { problem: `${quoted(text)} is not an amount.` };
    // A sign shows that a person wrote it, or a spreadsheet in their language, so the file's commas say nothing about its point.
    const number = toNumber(amount.number, { ...conventions, pointIsLikely: conventions.pointIsLikely && !amount.sign }, text);
    return typeof number === "string" ? joinAmount({ number, sign: amount.sign ?? headerSign }) : number;
  });
  return (value) => {
    if (typeof value === "string") return readText(value);
    if (value.number !== undefined) return joinAmount({ number: value.number, sign: value.sign ?? headerSign });
    return value.fault ? { problem: value.fault } : readText(value.text);
  };
}

function textReader({ kind, values }: TableColumn, conventions: Conventions): (text: string) => Reading {
  if (values) return remembered(choiceReader(values));
  if (kind === "date") return remembered((text) => toDate(text, conventions));
  if (kind === "number") return remembered((text) => toNumber(text, conventions));
  if (kind === "boolean") return (text) => readBoolean(text) ?? { problem: `${quoted(text)} is neither yes nor no.` };
  return (text) => (/[\0\p{Cs}]/u.test(text) ? { problem: "The cell has a character that cannot be stored." } : text);
}

/** Long tables repeat few values. */
function remembered(read: (text: string) => Reading): (text: string) => Reading {
  const readings = new Map<string, Reading>();
  return (text) => {
    const reading = readings.get(text) ?? read(text);
    if (readings.size < MOST_REMEMBERED) readings.set(text, reading);
    return reading;
  };
}

function choiceReader(values: readonly ColumnValue[]): (text: string) => Reading {
  const idOf = ({ value }: ColumnValue): string => value;
  const find = nameFinder(values, idOf);
  return (text) => {
    const found = find(text);
    const [match] = found;
    if (match && found.length === 1) return match.value;
    if (match) return { problem: `${quoted(text)} could mean ${found.map(({ value }) => quoted(value)).join(" or ")}.` };
    if (values.length <= MAX_LISTED_VALUES) {
      return { problem: `${quoted(text)} is not one of ${values.map(({ label }) => quoted(label)).join(", ")}.` };
    }
    const near = nearest(text, values, idOf);
    return { problem: `${quoted(text)} is not a known value.${near ? ` Did you mean ${quoted(near.label)}?` : ""}` };
  };
}

function toDate(text: string, { dateOrder, dateOrderGiven }: Conventions): Reading {
  const fix = "Write it as YYYY-MM-DD, or give the date order (--date-order dmy or mdy).";
  if (!dateOrderGiven && couldBeYearFirst(text)) return { problem: `${quoted(text)} could start or end with the year. ${fix}` };
  const [dmy, mdy] = [readDate(text, "dmy"), readDate(text, "mdy")];
  if (!dateOrder && dmy && mdy && dmy !== mdy) return { problem: `${quoted(text)} could be ${dmy} or ${mdy}. ${fix}` };
  const date = dateOrder ? { dmy, mdy }[dateOrder] : (dmy ?? mdy);
  const inOrder = (dmy ?? mdy) ? ` with the ${dateOrder === "dmy" ? "day" : "month"} first` : "";
  return date ?? { problem: `${quoted(text)} is not a date${inOrder}. Write it as YYYY-MM-DD.` };
}

function toNumber(text: string, { decimal, pointIsLikely }: Conventions, written = text): Reading {
  const settled = decimal && readNumber(text, decimal);
  if (settled) return settled;
  const [point, comma] = [readNumber(text, "."), readNumber(text, ",")];
  if (!decimal && point && comma && point !== comma && !(pointIsLikely && text.includes("."))) {
    return { problem: `${quoted(written)} could be ${point} or ${comma}. Give the decimal mark (--decimal . or --decimal ,).` };
  }
  const number = decimal ? { ".": point, ",": comma }[decimal] : (point ?? comma);
  const withMark = (point ?? comma) ? ` with a decimal ${decimal === "." ? "point" : "comma"}` : "";
  return number ?? { problem: `${quoted(written)} is not a number${withMark}.` };
}

import writeXlsxFile, { type Cell } from "write-excel-file/node";
import { LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";
import { columnLetters } from "../grid";
import { plainNumber } from "../values/number";
import type { WrittenRow } from "../write-table";

const MAX_CELL_LENGTH = 32_767;
const [MIN_WIDTH, MAX_WIDTH] = [8, 60];
const MAX_FROZEN_ROWS = 12;

/** What XML forbids or changes, and text that looks like the escape for it. */
const NEEDS_ESCAPE = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufffd\p{Cs}\p{Noncharacter_Code_Point}]|_(?=x[0-9a-fA-F]{4})/gu;

/** `top` ends with the header. */
export async function writeXlsx(title: string | undefined, top: WrittenRow[], body: WrittenRow[]): Promise<Uint8Array> {
  const rows = [...top, ...body];
  if (rows.length > LIMITS.rows)
    throw new Refusal("too-large", "The table has more rows than a workbook can hold. Export it as CSV.");
  const isBold = (index: number, position: number): boolean => index === top.length - 1 || (index < top.length && position === 0);
  const cells = rows.map((row, index) =>
    row.map((value, position) => {
      if (typeof value === "string" && value.length > MAX_CELL_LENGTH) refuseLongCell(index + 1, position);
      return toCell(value, isBold(index, position));
    }),
  );
  // The title may run on over its empty neighbours.
  const measured = rows.slice(title ? 1 : 0);
  const columns = (top.at(-1) ?? []).map((_, position) => ({
    width: Math.min(
      MAX_WIDTH,
      measured.reduce((width, row) => Math.max(width, String(row[position] ?? "").length + 2), MIN_WIDTH),
    ),
  }));
  // A long heading, if frozen, would fill the window.
  const stickyRowsCount = top.length <= MAX_FROZEN_ROWS ? top.length : undefined;
  return new Uint8Array(await writeXlsxFile(cells, { sheet: sheetName(title), columns, stickyRowsCount }).toBuffer());
}

/** Cutting the text short would lose part of an audit without a sign. */
function refuseLongCell(line: number, position: number): never {
  const place = `Row ${line}, column ${columnLetters(position)}`;
  throw new Refusal("too-large", `${place} has more than the 32,767 characters that a workbook's cell can hold. Export as CSV.`);
}

function toCell(value: string | number, bold: boolean): Cell {
  if (value === "") return null;
  if (typeof value === "number") {
    // A spreadsheet would round what has more than 15 digits.
    return Number(value.toPrecision(15)) === value ? { type: Number, value } : toCell(plainNumber(String(value)), bold);
  }
  // The library keeps its texts as the keys of an object, where "constructor" and its like corrupt the workbook.
  const text = value.replace(value in Object.prototype ? /^./ : NEEDS_ESCAPE, escape);
  // The text format keeps a cell from turning into a formula or a number when someone edits it.
  return { type: String, value: text, format: "@", fontWeight: bold ? "bold" : undefined };
}

const escape = (character: string): string =>
  character
    .split("")
    .map((unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .join("");

function sheetName(title = ""): string {
  const name = title
    .slice(0, 31)
    .replace(/[^\p{L}\p{M}\p{N}.,()-]+/gu, " ")
    .trim();
  // Excel keeps the name History for itself.
  return name === "" || name.toLowerCase() === "history" ? "Sheet1" : name;
}

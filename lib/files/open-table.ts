import { Refusal } from "@/lib/refusal";
import { findHeader, HEADER_SEARCH_ROWS } from "./find-header";
import { firstRows, type Grid, type GridRow } from "./grid";
import { type HeaderMatching, matchHeaders } from "./match-headers";
import { checkFileSize, quoted, refuseAt } from "./refuse-file";
import type { TableColumn, TableFile, TableOptions } from "./table";

export interface OpenTable extends Omit<Grid, "rows">, HeaderMatching {
  header: GridRow;
  body: Iterable<GridRow>;
}

const OTHER_FORMATS = [
  ["d0cf11e0", "an old Excel workbook (.xls), or is protected by a password"],
  ["25504446", "a PDF"],
  ["89504e47", "a picture"],
  ["ffd8ff", "a picture"],
  ["1f8b", "a compressed archive"],
  ["377abcaf", "a compressed archive"],
] as const;

/** Reads a file's cells, finds its header and matches that to the columns. */
export async function openTable(file: TableFile, columns: readonly TableColumn[], options: TableOptions): Promise<OpenTable> {
  const { rows: all, notes, ...source } = await readGrid(file, columns, options);
  const rows = firstRows(all, options.headerRow ?? HEADER_SEARCH_ROWS);
  const header = findHeader(rows, columns, options.headerRow)?.row;
  if (!header && options.headerRow !== undefined) refuseAt(`Row ${options.headerRow}`, "The header row is empty.");
  if (!header) throw new Refusal("invalid", `${quoted(file.name)} is empty.`);

  const index = rows.indexOf(header);
  const broken = rows.slice(0, index + 1).find((row) => row.fault);
  if (broken?.fault) refuseAt(`Row ${broken.line}`, broken.fault);
  if (index > 0) notes.push(`Row ${header.line} was taken as the header. The rows above it were not read.`);
  const body = {
    *[Symbol.iterator]() {
      for (const row of all) if (row.line > header.line) yield row;
    },
  };
  return { ...source, notes, header, body, ...matchHeaders(header, body, columns, options) };
}

async function readGrid({ name, bytes }: TableFile, columns: readonly TableColumn[], options: TableOptions): Promise<Grid> {
  checkFileSize(bytes);
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) throw new Refusal("invalid", `${quoted(name)} is ${other[1]}. Save the table as plain XLSX or CSV.`);
  if (start === "504b0304") return (await import("./xlsx/read-xlsx")).readXlsx(bytes, columns, options);
  return (await import("./read-csv")).readCsv(bytes, columns, options);
}

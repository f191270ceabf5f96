import { Refusal } from "@/lib/refusal";
import { findHeader } from "../find-header";
import type { Grid } from "../grid";
import { quoted } from "../refuse-file";
import type { TableColumn, TableOptions } from "../table";
import { readSheet } from "./read-sheet";
import { DamagedWorkbook } from "./scan-xml";
import { openWorkbook, type Sheet, type Workbook } from "./workbook";

export function readXlsx(bytes: Uint8Array, columns: readonly TableColumn[], options: TableOptions): Grid {
  try {
    return readBestSheet(openWorkbook(bytes), columns, options);
  } catch (error) {
    if (!(error instanceof DamagedWorkbook)) throw error;
    throw new Refusal("invalid", "The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.");
  }
}

function readBestSheet(workbook: Workbook, columns: readonly TableColumn[], options: TableOptions): Grid {
  const candidates = options.sheet ? [sheetNamed(options.sheet, workbook)] : workbook.sheets.filter((sheet) => !sheet.hidden);
  const grid: Grid = { rows: [], notes: [], sheets: workbook.sheets.map((sheet) => sheet.name) };
  const filled: string[] = [];
  let bestScore = -1;
  for (const sheet of candidates) {
    const rows = readSheet(sheet, workbook);
    const header = findHeader(rows, columns, options.headerRow);
    if (!header) continue;
    filled.push(sheet.name);
    // A sheet with rows beats an empty template with the same header.
    const score = header.matches + (header.row === rows.at(-1) ? 0 : 0.5);
    if (score > bestScore) [bestScore, grid.rows, grid.sheet] = [score, rows, sheet.name];
  }
  const others = filled.filter((name) => name !== grid.sheet).map(quoted);
  if (grid.sheet && others.length > 0) {
    grid.notes.push(`Only the sheet ${quoted(grid.sheet)} was read, not ${others.join(", ")}. You can choose another (--sheet).`);
  }
  return grid;
}

function sheetNamed(name: string, { sheets }: Workbook): Sheet {
  const found = sheets.find((sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase());
  if (found) return found;
  const names = sheets.map((sheet) => quoted(sheet.name)).join(", ");
  throw new Refusal("invalid", `The workbook has no sheet ${quoted(name)}. It has ${names}.`);
}

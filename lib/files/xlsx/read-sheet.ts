import { limitInWords, LIMITS } from "@/lib/limits";
import { type Cell, checkGridSize, type GridRow, isFilled } from "../grid";
import { quoted, refuseTooLarge } from "../refuse-file";
import { numericCell } from "./numeric-cell";
import { DamagedWorkbook, readAttributes, scanXml } from "./scan-xml";
import { type Sheet, unescapeCellText, type Workbook } from "./workbook";

interface StoredCell {
  type?: string;
  style?: string;
  value?: string;
  hasFormula?: boolean;
}

/*
 * read-excel-file reports #N/A and uncalculated formulas as blank cells and drops number formats. A blank end date grants
 * for ever, and 7 is not the code 007, so sheets are read here.
 */
export function readSheet(sheet: Sheet, workbook: Workbook): GridRow[] {
  const rows: GridRow[] = [];
  let cells: (Cell | undefined)[] = [];
  let stored: StoredCell = {};
  let [line, position, cellCount, characters, phonetic] = [0, -1, 0, 0, false];
  scanXml(sheet.xml(), {
    open(name, attributes) {
      if (name === "c") {
        const { r: address, t: type, s: style } = readAttributes(attributes);
        position = address ? positionOf(address) : position + 1;
        if (position < 0 || position >= LIMITS.columns) throw new DamagedWorkbook();
        stored = { type, style };
      } else if (name === "row") {
        line = Number(readAttributes(attributes).r ?? line + 1);
        if (!Number.isInteger(line)) throw new DamagedWorkbook();
        [cells, position] = [[], -1];
      } else if (name === "rPh") phonetic = true;
    },
    close(name, text) {
      if (name === "v") stored.value = text;
      else if (name === "t" && !phonetic) stored.value = (stored.value ?? "") + text;
      else if (name === "f") stored.hasFormula = true;
      else if (name === "rPh") phonetic = false;
      else if (name === "c") {
        const cell = toCell(stored, workbook);
        // Any number of cells can share one long text.
        characters += typeof cell === "string" ? cell.length : 0;
        if (characters > LIMITS.unzippedBytes)
          refuseTooLarge(`The sheet has more than ${limitInWords("unzippedBytes")} of text.`);
        if (isFilled(cell)) cells[position] = cell;
      } else if (name === "row" && cells.length > 0) {
        checkGridSize(rows.push({ line, cells }), (cellCount += cells.length));
      }
    },
  });
  return rows;
}

const positionOf = (address: string): number =>
  [...(/^[A-Z]*/.exec(address)?.[0] ?? "")].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

function toCell({ type = "n", style = "0", value, hasFormula }: StoredCell, workbook: Workbook): Cell | undefined {
  if (hasFormula && (value === undefined || (value === "" && type !== "str"))) {
    return { text: "=…", fault: "The formula has not been calculated. Open the file in a spreadsheet and save it again." };
  }
  if (!value) return undefined;
  switch (type) {
    case "n":
      return numericCell(value, workbook.formats[Number(style)] ?? "", workbook.startsIn1904);
    case "b":
      return value === "1" || value === "true" ? "true" : "false";
    case "d":
      return value.replace(/T00:00:00(\.0+)?Z?$/, "");
    case "e":
      return { text: value, fault: `The cell shows the error ${quoted(value)}.` };
    case "s": {
      const text = workbook.strings[Number(value)];
      if (text === undefined) throw new DamagedWorkbook();
      return text;
    }
    default:
      return unescapeCellText(value);
  }
}

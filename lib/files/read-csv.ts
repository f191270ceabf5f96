import { Refusal } from "@/lib/refusal";
import { decodeText } from "./decode-text";
import { findHeader, HEADER_SEARCH_ROWS } from "./find-header";
import type { Grid } from "./grid";
import { csvRows, splitCsv } from "./split-csv";
import type { TableColumn, TableOptions } from "./table";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 64 * 1024;

export function readCsv(bytes: Uint8Array, columns: readonly TableColumn[], options: TableOptions): Grid {
  const decoded = decodeText(bytes, options.encoding);
  if (/^\s*(<[?!]|<html|<table|\{\\rtf|\{\s*"|\[\s*\{)/i.test(decoded.text.slice(0, 200))) {
    throw new Refusal("invalid", "The file is a web page or an XML, RTF or JSON document, not a table. Save it as CSV or XLSX.");
  }
  // Excel obeys a first line such as `sep=;` and does not show it as a row.
  const declared = /^"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n)/i.exec(decoded.text);
  const text = withoutWrapping(decoded.text.slice(declared?.[0].length));
  const delimiter = declared?.[1] ?? chooseDelimiter(text.slice(0, SAMPLE_LENGTH), columns, options);
  const rows = { [Symbol.iterator]: () => csvRows(text, delimiter) };
  return { rows, notes: decoded.note ? [decoded.note] : [], sheets: [], delimiter };
}

/** DOS programs end a file with Ctrl-Z, and text copied from Markdown brings its fence. */
const withoutWrapping = (text: string): string =>
  text.startsWith("```") ? text.replace(/^```.*/, "").replace(/^```\s*$/m, "") : text.replace(/(?<=[\r\n])\x1a$/, "");

/** The delimiter that gives the best header, and then the most rows of the header's length. */
function chooseDelimiter(sample: string, columns: readonly TableColumn[], options: TableOptions): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = splitCsv(sample, delimiter, HEADER_SEARCH_ROWS);
    const header = findHeader(rows, columns, options.headerRow);
    const length = header?.row.cells.length ?? 0;
    const even = length > 1 ? rows.filter((row) => row.cells.length === length).length : 0;
    // Nothing but delimiters is an empty file.
    // Names match loosely, so the unsplit line `first;name` would count as a match for "First name".
    const matches = rows.length === 0 ? columns.length + 1 : Math.max(0, (header?.matches ?? 0) - (length > 1 ? 0 : 0.5));
    return { delimiter, matches, even, length };
  });
  return trials.sort((a, b) => b.matches - a.matches || b.even - a.even || b.length - a.length)[0]?.delimiter ?? ",";
}

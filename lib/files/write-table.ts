import { guardText } from "./cell-text";
import { joinList } from "./values/list";
import { plainNumber } from "./values/number";

export type TableFormat = "csv" | "xlsx";

/** An array is a list, which a column with `many` reads back. */
export type ExportCell = string | number | readonly string[];

export interface ExportTable {
  /** Stands above the header, and names the sheet. */
  title?: string;
  /** Lines above the header, such as a report's parameters. */
  heading?: readonly (readonly [label: string, value: string])[];
  columns: readonly string[];
  rows: readonly (readonly ExportCell[])[];
}

export type WrittenRow = (string | number)[];

/** No cell becomes a formula, and `readTable` reads every cell back unchanged. */
export async function writeTable(format: TableFormat, { title, heading = [], columns, rows }: ExportTable): Promise<Uint8Array> {
  const spell = (cell: ExportCell): string | number => {
    if (typeof cell === "number") return Number.isFinite(cell) ? cell : spell(String(cell));
    return guardText(typeof cell === "string" ? cell : joinList(cell), format === "csv");
  };
  const above = [...(title ? [[title]] : []), ...heading];
  const top = [...above, ...(above.length > 0 ? [[]] : []), columns].map((row) => row.map(spell));
  const body = rows.map((row) => row.map(spell));
  if (format === "xlsx") return (await import("./xlsx/write-xlsx")).writeXlsx(title, top, body);

  const { stringify } = await import("csv-stringify/sync");
  const text = stringify([...top, ...body], {
    bom: true,
    record_delimiter: "windows",
    // Whatever another program, or `readTable`, might take for a delimiter or the start of another format.
    quoted_match: /[;|\t\r\n]|^[<{[`]/,
    cast: { number: (number) => plainNumber(String(number)) },
  });
  return new TextEncoder().encode(text);
}

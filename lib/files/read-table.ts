import { type Problem, refuseProblems } from "@/lib/refusal";
import { checkGridSize, type GridRow } from "./grid";
import { type MatchedHeader, placeOfCell } from "./match-headers";
import { type OpenTable, openTable } from "./open-table";
import { rowFaultFinder } from "./row-faults";
import type { DateOrder, DecimalMark, Table, TableColumn, TableFile, TableOptions, TableRow } from "./table";
import { splitAmount } from "./values/amount";
import { couldBeYearFirst, readDate } from "./values/date";
import { readNumber } from "./values/number";
import { type Conventions, provenWay, type ValueReader, valueReader, valuesIn } from "./values/value-reader";

interface Field extends MatchedHeader {
  column: TableColumn;
  read: ValueReader;
}

/**
 * Reads CSV, TSV or XLSX. Refuses a file that cannot be read or whose headers do not fit.
 * Problems in rows are returned, so that the caller can add its own and report all at once.
 */
export async function readTable(file: TableFile, columns: readonly TableColumn[], options: TableOptions = {}): Promise<Table> {
  const table = await openTable(file, columns, options);
  refuseProblems(table.problems);
  checkGridSize(table.body.length, table.body.length * table.headers.length);
  const conventions = settleConventions(table, options);
  const fields = table.headers.flatMap(({ column, ...header }) =>
    column ? [{ ...header, column, read: valueReader(column, conventions, header.sign) }] : [],
  );

  const faultOf = rowFaultFinder(table);
  const rows: TableRow[] = [];
  const problems: Problem[] = [];
  for (const row of table.body) {
    const before = problems.length;
    const fault = faultOf(row);
    if (fault) problems.push({ place: `Row ${row.line}`, message: fault });
    else {
      const values = readValues(row, fields, problems);
      if (problems.length === before) rows.push({ line: row.line, values });
    }
  }

  function place(line: number, columnId?: string): string {
    if (columnId === undefined) return `Row ${line}`;
    const label = columns.find(({ id }) => id === columnId)?.label ?? columnId;
    return placeOfCell(line, fields.find(({ column }) => column.id === columnId) ?? { position: 0, text: label });
  }
  return { columns: fields.map(({ column }) => column.id), rows, problems, notes: table.notes, place };
}

function settleConventions({ headers, body, delimiter }: OpenTable, { dateOrder, decimal }: TableOptions): Conventions {
  function textsOfKind(kind: TableColumn["kind"]): string[] {
    const values = headers.flatMap(({ column, position }) =>
      column && column.kind === kind ? body.flatMap(({ cells }) => valuesIn(cells[position], column)) : [],
    );
    return [...new Set(values.filter((value) => typeof value === "string"))];
  }
  const dates = textsOfKind("date").filter((text) => !couldBeYearFirst(text));
  const numbers = [...textsOfKind("number"), ...textsOfKind("amount").flatMap((text) => splitAmount(text)?.number ?? [])];
  return {
    dateOrder: dateOrder ?? provenWay<DateOrder>(dates, ["dmy", "mdy"], readDate),
    dateOrderGiven: dateOrder !== undefined,
    decimal: decimal ?? provenWay<DecimalMark>(numbers, [".", ","], readNumber),
    pointIsLikely: delimiter === "," && numbers.every((text) => !text.includes(",")),
  };
}

function readValues({ line, cells }: GridRow, fields: readonly Field[], problems: Problem[]): TableRow["values"] {
  const values: TableRow["values"] = {};
  for (const field of fields) {
    const { column, position, read } = field;
    const readings = valuesIn(cells[position], column).map(read);
    if (column.required && readings.length === 0) readings.push({ problem: "A value is required." });
    if (readings.every((reading) => typeof reading === "string")) values[column.id] = readings;
    for (const reading of readings) {
      if (typeof reading !== "string") problems.push({ place: placeOfCell(line, field), message: reading.problem });
    }
  }
  return values;
}

import { type Problem, refuseProblems, stopAtManyProblems } from "@/lib/refusal";
import { checkGridSize, type GridRow } from "./grid";
import { type MatchedHeader, placeOfCell } from "./match-headers";
import { openTable } from "./open-table";
import { rowFaultFinder } from "./row-faults";
import { surveyRows } from "./survey-rows";
import type { LongTable, Table, TableColumn, TableFile, TableOptions, TableRow } from "./table";
import { conventionFinder } from "./values/conventions";
import { type ValueReader, valueReader, valuesIn } from "./values/value-reader";

interface Field extends MatchedHeader {
  column: TableColumn;
  read: ValueReader;
}

/**
 * Reads CSV, TSV or XLSX. Refuses a file that cannot be read or whose headers do not fit.
 * Problems in rows are returned, so that the caller can add its own and report all at once.
 */
export async function readLongTable(
  file: TableFile,
  columns: readonly TableColumn[],
  options: TableOptions = {},
): Promise<LongTable> {
  const table = await openTable(file, columns, options);
  refuseProblems(table.problems);
  const finder = conventionFinder(table, options);
  const survey = await surveyRows(table.body, finder.note);
  checkGridSize(survey.count, survey.count * table.headers.length);
  const conventions = finder.settle();
  const fields = table.headers.flatMap(({ column, ...header }) =>
    column ? [{ ...header, column, read: valueReader(column, conventions, header.sign) }] : [],
  );
  const faultOf = rowFaultFinder(table, survey);

  function place(line: number, columnId?: string): string {
    if (columnId === undefined) return `Row ${line}`;
    const label = columns.find(({ id }) => id === columnId)?.label ?? columnId;
    return placeOfCell(line, fields.find(({ column }) => column.id === columnId) ?? { position: 0, text: label });
  }
  const outline = { columns: fields.map(({ column }) => column.id), notes: table.notes, place };

  function* parts(size: number): Generator<Table, void> {
    let [rows, problems, count]: [TableRow[], Problem[], number] = [[], [], 0];
    for (const row of table.body) {
      const before = problems.length;
      const fault = faultOf(row);
      if (fault) problems.push({ place: `Row ${row.line}`, message: fault });
      else {
        const values = readValues(row, fields, problems);
        if (problems.length === before) rows.push({ line: row.line, values });
      }
      stopAtManyProblems(problems);
      if (++count % size > 0 || count === survey.count) continue;
      yield { ...outline, rows, problems };
      [rows, problems] = [[], []];
    }
    yield { ...outline, rows, problems };
  }
  return { ...outline, rowCount: survey.count, parts };
}

/** The same, with all rows at once. */
export const readTable = async (...given: Parameters<typeof readLongTable>): Promise<Table> =>
  (await readLongTable(...given)).parts(Infinity).next().value!;

function readValues({ line, cells }: GridRow, fields: readonly Field[], problems: Problem[]): TableRow["values"] {
  const values: TableRow["values"] = {};
  for (const field of fields) {
    const { column, position, read } = field;
    const readings = valuesIn(cells[position], column).map(read);
    if (column.required && readings.length === 0) readings.push({ problem: "A value is required." });
    if (readings.every((reading) => typeof reading === "string")) values[column.id] = readings;
    else
      for (const reading of readings) {
        if (typeof reading !== "string") problems.push({ place: placeOfCell(line, field), message: reading.problem });
      }
  }
  return values;
}

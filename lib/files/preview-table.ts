import { firstRows, type GridRow, textOf } from "./grid";
import { openTable } from "./open-table";
import { surveyRows } from "./survey-rows";
import type { TableColumn, TableFile, TableOptions, TablePreview } from "./table";

const SAMPLE_COUNT = 3;
const SAMPLED_ROWS = 1000;
const SAMPLE_LENGTH = 200;

/** How a file's headers would be matched, for the user to confirm or change. Refuses only a file that cannot be read at all. */
export async function previewTable(
  file: TableFile,
  columns: readonly TableColumn[],
  options: TableOptions = {},
): Promise<TablePreview> {
  const table = await openTable(file, columns, options);
  const { sheets, sheet, header, headers, problems, notes } = table;
  const sampled = firstRows(table.body, SAMPLED_ROWS);
  return {
    sheets,
    sheet,
    headerRow: header.line,
    headers: headers.map(({ position, text, column }) => ({
      position,
      text,
      samples: samplesAt(position, sampled),
      columnId: column?.id ?? null,
    })),
    rowCount: (await surveyRows(table.body)).count,
    problems,
    notes,
  };
}

function samplesAt(position: number, body: readonly GridRow[]): string[] {
  const texts = body.map(({ cells }) => textOf(cells[position]).slice(0, SAMPLE_LENGTH));
  return [...new Set(texts.filter(Boolean))].slice(0, SAMPLE_COUNT);
}

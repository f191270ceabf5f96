import { matchHeaders } from "@/lib/files/match-headers";
import { foldName } from "@/lib/files/names";
import { openTable } from "@/lib/files/open-table";
import type { TableFile, TableOptions } from "@/lib/files/table";
import { columnsOf, mayImport, tableKinds } from "./kinds";
import type { Importer, TableKind } from "./table-kind";

/** The kinds that have a column for each of a file's headers. If just one has them all without aliases, that one alone. */
export async function kindsFitting(importer: Importer, file: TableFile, options: TableOptions): Promise<TableKind[]> {
  const kinds = tableKinds(importer.world);
  const anyColumns = new Map(kinds.flatMap(({ columns }) => columns).map((column) => [JSON.stringify(column), column]));
  const { header } = await openTable(file, [...anyColumns.values()], options);
  const [fitting, exact]: [TableKind[], TableKind[]] = [[], []];
  for (const kind of kinds) {
    if (!(await mayImport(importer, kind))) continue;
    const { columns, otherColumn } = await columnsOf(importer, kind);
    const { headers: all, problems } = matchHeaders(header, [], columns, { otherColumn, ignored: options.ignored });
    const headers = all.filter(({ column }) => column);
    if (problems.length || !headers.some(({ column }) => kind.keys.includes(column!.id))) continue;
    fitting.push(kind);
    if (headers.every(({ text, column }) => [column!.id, column!.label].map(foldName).includes(foldName(text)))) exact.push(kind);
  }
  // Organizations and customers have addresses and telephones too, but a table with nothing else is one of people.
  const people = exact.find(({ id }) => id === "people");
  if (people && !exact.some(({ id }) => id === "groups")) return [people];
  return exact.length === 1 ? exact : fitting;
}

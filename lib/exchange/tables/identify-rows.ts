import { nounOf } from "@/lib/engine/labels";
import type { Entity, RecordType } from "@/lib/engine/model";
import { quoted } from "@/lib/files/refuse-file";
import type { TableRow } from "@/lib/files/table";
import { newIds } from "./new-ids";
import { ambiguity, RecordIndex } from "./record-index";
import type { TableImport } from "./table-kind";
import { recordsNamedBy } from "./visible-records";

/** A row, and the record that it is about. */
export interface IdentifiedRow extends TableRow {
  id: string;
  stored?: Entity;
}

/** How a row without an id finds its record. */
interface SecondKey {
  column: string;
  find(index: RecordIndex, text: string, row: TableRow): Entity[];
  /** Tells new rows apart. By default their text and scope do. */
  fold?(text: string): string;
  scopeOf?(row: TableRow): string;
}

const about = ({ line, values }: TableRow, id: string, stored?: Entity): IdentifiedRow => ({ line, values, id, stored });

/** Finds each row's record, or gives it a new id. Several rows can be about the same one. */
export async function identifyRows(work: TableImport, type: RecordType, key: SecondKey): Promise<IdentifiedRow[]> {
  const { table, draft, earlier, trusted } = work;
  const cells = table.rows.flatMap(({ values }) => values.id?.[0] ?? values[key.column] ?? []);
  const index = new RecordIndex(await recordsNamedBy(work, type.id, cells));
  const identified: IdentifiedRow[] = [];
  const unnamed = new Map<string, { code: string; scope: string; rows: TableRow[] }>();

  for (const row of table.rows) {
    const [id, text] = [row.values.id?.[0], row.values[key.column]?.[0]];
    if (id !== undefined) {
      // A lone column such as "Group" or "User" holds names or addresses as often as ids.
      const named = table.columns.includes(key.column) ? [] : index.withOtherName(id);
      const stored = index.byId.get(id) ?? (named.length === 1 ? named[0] : undefined);
      if (stored || trusted) identified.push(about(row, stored?.id ?? id, stored));
      else draft.refuse(row.line, "id", `There is no ${nounOf(type)} ${quoted(id)}. To add one, leave the ID blank.`);
    } else if (text === undefined) {
      draft.refuse(row.line, table.columns.includes(key.column) ? key.column : "id", `Each row needs its ID or ${key.column}.`);
    } else {
      const [stored, ...others] = key.find(index, text, row);
      if (others.length) draft.refuse(row.line, key.column, `${ambiguity(type, text, [stored!, ...others])} Give its ID.`);
      else if (stored) identified.push(about(row, stored.id, stored));
      else {
        const scope = key.scopeOf?.(row) ?? "";
        const [name, made] = [`${scope}\0${key.fold?.(text) ?? text}`, earlier.idOfNew(text, scope)];
        if (made !== undefined) identified.push(about(row, made));
        else if (unnamed.has(name)) unnamed.get(name)!.rows.push(row);
        else unnamed.set(name, { code: text, scope, rows: [row] });
      }
    }
  }

  const added = [...unnamed.values()];
  const found = new Set(identified.map(({ id }) => id));
  const ids = await newIds(work, type.id, added, (id) => found.has(id) || earlier.isTaken(id));
  added.forEach(({ code, scope, rows }, position) => {
    earlier.noteNew(code, scope, ids[position]!);
    for (const row of rows) identified.push(about(row, ids[position]!));
  });
  return identified.sort((a, b) => a.line - b.line);
}

/** Keeps the first row about each record, and refuses the others. */
export function withoutRepeats<Row extends TableRow & { id: string }>(
  { draft, earlier: { lines } }: TableImport,
  noun: string,
  rows: Row[],
): Row[] {
  return rows.filter(({ id, line }) => {
    if (!lines.has(id)) return lines.set(id, line);
    return draft.refuse(line, undefined, `This ${noun} is also in row ${lines.get(id)}. Keep one of the two.`);
  });
}

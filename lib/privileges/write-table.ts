import { refuseStale } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import type { PrivilegeTable } from "@/lib/engine/model";
import type { Change } from "@/lib/guard/use-case";
import { SHIPPED } from "@/lib/presets/shipped";
import { Refusal } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { tableTitle } from "./areas";
import { addressInWords, cellInWords } from "./cell-words";
import { cellsIn, clausesIn, differingCells, type CellAddress, type Rows } from "./cells";

/** As it is with what is pending. */
export function editedTable({ state }: Change, id: string): PrivilegeTable {
  const table = editedWorld(state).privilegeTables.get(id);
  if (!table) throw new Refusal("not-found", `There is no privilege table "${id}".`);
  return table;
}

/** Refuses if someone has changed one of these cells, or without `cells` any, since the page was read. */
export function refuseStaleCells(
  change: Change,
  revision: number,
  table: PrivilegeTable,
  cells?: readonly CellAddress[],
): Promise<void> {
  const wording = { world: editedWorld(change.state), type: table.type, exact: true };
  return refuseStale(
    change,
    revision,
    `the table "${tableTitle(wording.world, table)}"`,
    ({ state }) => {
      const rows = editedWorld(state).privilegeTables.get(table.id)?.rows ?? [];
      const said = (cells ?? cellsIn(rows)).map((cell) => [
        addressInWords(wording, cell),
        cellInWords(wording, clausesIn(rows, cell)),
      ]);
      return Object.fromEntries(said);
    },
    String,
  );
}

/**
 * Makes a table with these rows pending, and says which cells that changes. Cells that are edited back leave their rows split,
 * so the applied or the shipped rows are taken where they say the same.
 */
export async function writeRows(change: Change, table: PrivilegeTable, rows: Rows): Promise<string | null> {
  const changed = differingCells(table.rows, rows);
  if (changed.length === 0) return null;
  const known = [change.world, SHIPPED].flatMap((world) => world.privilegeTables.get(table.id) ?? []);
  const same = known.find((other) => differingCells(other.rows, rows).length === 0);
  await writeForm(change, { privilegeTables: [{ ...table, rows: same?.rows ?? rows }] });
  const wording = { world: editedWorld(change.state), type: table.type, exact: true };
  const [was, is] = [table.rows, rows].map((each) => (cell: CellAddress) => cellInWords(wording, clausesIn(each, cell)));
  const edits = changed.map((cell) => `${addressInWords(wording, cell)} from "${was!(cell)}" to "${is!(cell)}"`);
  return `Edited privilege table ${table.id}: ${edits.join("; ")}`;
}

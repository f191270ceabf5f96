import type { PrivilegeTable, World } from "@/lib/engine/model";
import type { Line } from "@/lib/versions/diff-lines";
import { addressInWords, cellInWords } from "./cell-words";
import { cellsIn, clausesIn, type Rows } from "./cells";

/** A table cell by cell, however its rows are split. A cell that only the `other` rows fill reads "No". */
export function cellLines(world: World, { type, rows }: PrivilegeTable, other: Rows = []): Line[] {
  const wording = { world, type, exact: true };
  return cellsIn([...rows, ...other]).map((cell) => ({
    label: addressInWords(wording, cell),
    key: JSON.stringify([cell.role, cell.action]),
    text: cellInWords(wording, clausesIn(rows, cell)),
  }));
}

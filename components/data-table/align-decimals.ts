import { formatNumber } from "@/components/ui/counts";
import type { Cell, Row } from "@/lib/listing/listing";

const isFraction = (cell: Cell): boolean => typeof cell === "number" && !Number.isInteger(cell);

/** In a column that has fractions, 99 is written 99.00, so that the points stand below each other. */
export function alignDecimals(rows: readonly Row[]): (row: Row) => Row {
  const columns = new Set(rows.flatMap(({ cells }) => Object.keys(cells).filter((id) => isFraction(cells[id]))));
  return (row) => {
    const cells = { ...row.cells };
    for (const id of columns) if (Number.isInteger(cells[id])) cells[id] = `${formatNumber(cells[id] as number)}.00`;
    return { ...row, cells };
  };
}

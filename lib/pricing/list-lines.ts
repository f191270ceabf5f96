import { z } from "zod";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { grouped, padded } from "@/lib/model/decimal";
import type { PriceLine } from "@/lib/model/price-line";
import { wordsOf } from "@/lib/records/record-search";
import { countLines, findDistinct, findLines, LINE_ORDERS } from "@/lib/store/price-lines";
import { usualDecimals } from "./currency";
import { exportedDecimal } from "./exported-decimal";
import { listHeader } from "./list-header";
import { findList, MAY_READ_LISTS } from "./price-list";

/** A line as the editor's fields hold it. */
export type LineTexts = Omit<PriceLine, "list">;

const MOST_UNITS = 100;

/** A list's page, and its export, which imports back as it is. */
export const listLines = defineListing({
  input: z.object({ id: z.string() }),
  needs: MAY_READ_LISTS,
  async run({ id }, query, reading, purpose) {
    const list = await listHeader(reading, await findList(reading, id));
    const filter = { lists: [id], words: wordsOf(query.search), units: query.filters.unit };
    const column = LINE_ORDERS.find((each) => each === query.sort?.column);
    const sort = column && { column, descending: query.sort!.descending };
    const [counts, found, units] = await Promise.all([
      countLines(reading, filter),
      findLines(reading, filter, { sort, offset: (query.page - 1) * query.pageSize, limit: query.pageSize }),
      findDistinct(reading, { lists: [id] }, "unit", MOST_UNITS),
    ]);
    const decimals = usualDecimals(list.currency);
    const columns: Column[] = [
      { id: "item", label: "Item", look: "code", sortable: true },
      { id: "unit", label: "Unit", sortable: true, filter: filterOf(units.filter(Boolean)) },
      { id: "quantity", label: "From qty", look: "number", sortable: true },
      { id: "price", label: list.currency ? `Price (${list.currency})` : "Price", look: "number", sortable: true },
    ];
    const shown = purpose === "file" ? exportedDecimal : grouped;
    const rows = found.map(({ item, unit, quantity, price }) => ({
      id: JSON.stringify([item, unit, quantity]),
      cells: { item, unit, quantity: shown(quantity), price: shown(price, decimals) },
    }));
    const isEditable = list.may.update && purpose === "screen" && !query.print;
    const editable = (isEditable ? found : []).map(({ item, unit, quantity, price }, index): [string, LineTexts] => [
      rows[index]!.id,
      { item, unit, quantity, price: padded(price, decimals) },
    ]);
    return {
      title: `Price list ${list.code}`,
      listing: { columns, rows, total: counts.get(id) ?? 0, query },
      list,
      editable: Object.fromEntries(editable),
    };
  },
});

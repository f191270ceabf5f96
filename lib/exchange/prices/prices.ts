import { codeOf, scopeOf, valuesOf } from "@/lib/engine/entity";
import { compareText } from "@/lib/engine/text";
import { recordsHref } from "@/lib/links";
import { PRICE_LIST } from "@/lib/model/price-line";
import { exportedDecimal } from "@/lib/pricing/exported-decimal";
import { findLines } from "@/lib/store/price-lines";
import { ALIASES, codeAliases } from "../tables/columns";
import type { Importer, StoredRow, TableKind } from "../tables/table-kind";
import { allVisibleRecords } from "../tables/visible-records";
import { draftPrices } from "./draft-prices";

async function storedPrices(reading: Importer): Promise<StoredRow[]> {
  const lists = await allVisibleRecords(reading, PRICE_LIST);
  const rows: StoredRow[][] = [];
  for (const list of lists.sort((a, b) => compareText(scopeOf(a), scopeOf(b)) || compareText(codeOf(a), codeOf(b)))) {
    const header = { list: codeOf(list), organization: scopeOf(list), currency: valuesOf(list, "currency")[0] };
    rows.push(
      (await findLines(reading, { lists: [list.id] })).map(({ item, unit, quantity, price }) => ({
        ...{ ...header, item, unit },
        quantity: exportedDecimal(quantity),
        price: exportedDecimal(price),
      })),
    );
  }
  return rows.flat();
}

/** The lines of price lists. */
export const pricesTable: TableKind = {
  id: "prices",
  label: "Prices",
  href: recordsHref(PRICE_LIST),
  rights: [["update", PRICE_LIST]],
  columns: [
    { id: "list", label: "Price list", aliases: ["price list code", "price list id", "list code"] },
    { id: "organization", label: "Organization", aliases: [...ALIASES.organization!, "owner"] },
    {
      id: "item",
      label: "Item",
      aliases: ["sku", "code", ...["item", "article", "product", "part", "material"].flatMap(codeAliases)],
      required: true,
    },
    { id: "unit", label: "Unit", aliases: [...ALIASES.unit!, "um", "sales unit"] },
    {
      id: "quantity",
      label: "From quantity",
      aliases: [
        "qty",
        "quantity break",
        "break",
        ...["min", "minimum", "from"].flatMap((word) => [`${word} qty`, `${word} quantity`]),
      ],
      kind: "number",
    },
    {
      id: "price",
      label: "Price",
      aliases: ["unit price", "list price", "net price", "price per unit"],
      kind: "amount",
      required: true,
    },
    { id: "currency", label: "Currency", aliases: ["currency code", "curr", "ccy"] },
  ],
  keys: ["item"],
  creates: [{ what: "price lists", column: "list" }],
  fillsLists: true,
  toBundle: draftPrices,
  toRows: storedPrices,
};

import { indexBy } from "@/lib/engine/cached";
import { valuesOf } from "@/lib/engine/entity";
import type { TableRow } from "@/lib/files/table";
import { amountIn } from "@/lib/files/values/amount";
import { lineInWords, lineKey, PRICE_LINE, USUAL_BREAK, type LineIdentity } from "@/lib/model/price-line";
import { faultInSign } from "@/lib/pricing/currency";
import { eachInTurns } from "@/lib/store/in-turns";
import { findLines } from "@/lib/store/price-lines";
import type { TableImport } from "../tables/table-kind";
import { findLists, type ListRows } from "./find-lists";

/** Without a unit column, a row is about the unit that its item has. Otherwise each new price would land beside the old one. */
function unitOf({ draft }: TableImport, { line, values }: TableRow, stored: readonly LineIdentity[] = []): string | undefined {
  if (values.unit) return values.unit[0] ?? "";
  const [unit = "", other] = new Set(stored.map((each) => each.unit));
  return other === undefined
    ? unit
    : draft.refuse(line, "item", 'The list prices this item in several units. Add the column "Unit".');
}

async function draftList(work: TableImport, { list, rows }: ListRows): Promise<void> {
  const { table, draft, replace } = work;
  const [currency] = valuesOf(list, "currency");
  const stored = replace || !table.columns.includes("unit") ? await findLines(work, { lists: [list.id] }) : [];
  const byItem = indexBy(stored, ({ item }) => [item]);
  const given = new Map<string, number>();

  await eachInTurns(rows, (row) => {
    const { line, values } = row;
    const [item, { number: price, sign }] = [values.item![0]!, amountIn(values.price![0]!)];
    const unit = unitOf(work, row, byItem.get(item));
    if (unit === undefined) return;
    const identity = { list: list.id, item, unit, quantity: values.quantity?.[0] ?? USUAL_BREAK };
    const key = lineKey(identity);
    const [first, inPrice, inCurrency] = [
      given.get(key),
      faultInSign(sign, currency),
      faultInSign(values.currency?.[0], currency),
    ];
    if (first) draft.refuse(line, undefined, `${lineInWords(identity)} is also in row ${first}. Keep one of the two.`);
    else if (inPrice ?? inCurrency) draft.refuse(line, inPrice ? "price" : "currency", (inPrice ?? inCurrency)!);
    else draft.add("priceLines", { ...identity, price }, line);
    given.set(key, first ?? line);
  });
  for (const { price, since, ...identity } of replace ? stored : []) {
    if (!given.has(lineKey(identity))) draft.add("remove", { type: PRICE_LINE, ...identity }, rows[0]?.line ?? 1, "item");
  }
}

export async function draftPrices(work: TableImport): Promise<void> {
  for (const each of await findLists(work)) await draftList(work, each);
}

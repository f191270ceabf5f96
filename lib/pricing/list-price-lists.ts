import { z } from "zod";
import { all, any, isBetween, not, type Condition } from "@/lib/engine/condition";
import { pathOf } from "@/lib/engine/path";
import type { Reading } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf } from "@/lib/listing/list-rows";
import { PRICE_LIST } from "@/lib/model/price-line";
import { addDays } from "@/lib/model/time";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { recordTable } from "@/lib/records/record-table";
import { having } from "@/lib/records/stored-type";
import { countLines } from "@/lib/store/price-lines";
import { ownerColumn } from "./owner-column";
import { listType, MAY_READ_LISTS, standingOf } from "./price-list";

function standingColumn({ world, day }: Reading): DerivedColumn {
  const status = (value: string): Condition => having(world, PRICE_LIST, "status", [value]);
  const within = (field: string, from: string, to?: string): Condition => isBetween([pathOf(world, PRICE_LIST, field)], from, to);
  const [later, over] = [within("validFrom", addDays(day, 1)), within("validTo", "0", addDays(day, -1))];
  const standings = new Map([
    ["Active", all([status("active"), not(later), not(over)])],
    ["Starts later", all([status("active"), later])],
    ["Ended", all([status("active"), over])],
    ["Draft", any([status("draft"), status("")])],
    ["Archived", status("archived")],
  ]);
  return {
    id: "*standing",
    label: "Status today",
    filter: filterOf(standings.keys()),
    where: (option) => standings.get(option) ?? false,
    cellsOf: (lists) => lists.map((list) => standingOf(list, day)),
  };
}

const linesColumn = (reading: Reading): DerivedColumn => ({
  id: "*lines",
  label: "Lines",
  look: "number",
  async cellsOf(lists) {
    const counts = await countLines(reading, { lists: lists.map(({ id }) => id) });
    return lists.map(({ id }) => counts.get(id) ?? 0);
  },
});

export const listPriceLists = defineListing({
  input: z.object({}),
  needs: MAY_READ_LISTS,
  run: (_input, query, reading, purpose) =>
    recordTable(reading, listType(reading.world), query, {
      purpose,
      usual: ["code", "name", "currency", "validFrom", "validTo"],
      derived: [ownerColumn(reading, PRICE_LIST), standingColumn(reading), linesColumn(reading)],
    }),
});

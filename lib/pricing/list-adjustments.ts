import { z } from "zod";
import { defineListing } from "@/lib/listing/define-listing";
import { PRICE_ADJUSTMENT } from "@/lib/model/price-line";
import { recordTable } from "@/lib/records/record-table";
import { storedType } from "@/lib/records/stored-type";
import { effectInWords } from "./adjustment";
import { ownerColumn } from "./owner-column";

export const listAdjustments = defineListing({
  input: z.object({}),
  needs: ["read", PRICE_ADJUSTMENT],
  run: (_input, query, reading, purpose) =>
    recordTable(reading, storedType(reading.world, PRICE_ADJUSTMENT), query, {
      purpose,
      usual: ["code", "name", "priceList", "item", "validFrom", "validTo"],
      derived: [
        ownerColumn(reading, PRICE_ADJUSTMENT),
        { id: "*effect", label: "Effect", look: "number", cellsOf: (entities) => entities.map(effectInWords) },
      ],
    }),
});

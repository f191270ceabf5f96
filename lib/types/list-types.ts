import { z } from "zod";
import { fieldLabel, listInWords, typeLabel } from "@/lib/engine/labels";
import { may } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { GOVERNORS, isAboutRecords, originOf } from "./find-type";
import { typeHref } from "./links";

const ORIGINS = ["Own", "Extended", "Built in"];

const COLUMNS: Column[] = [
  { id: "name", label: "Name", sortable: true },
  { id: "id", label: "ID", look: "code", sortable: true },
  { id: "origin", label: "Origin", sortable: true, filter: filterOf(ORIGINS) },
  { id: "governedBy", label: "Decided by", sortable: true, filter: filterOf(Object.values(GOVERNORS)) },
  { id: "fields", label: "Fields", look: "prose" },
];

/** An installation's own types come first. */
export const listTypes = defineListing({
  input: z.object({}),
  needs: ["read", "console.settings"],
  async run(_input, query, reading) {
    const rows = [...reading.world.types.values()]
      .filter(isAboutRecords)
      .sort((a, b) => ORIGINS.indexOf(originOf(a)) - ORIGINS.indexOf(originOf(b)) || compareNaturally(typeLabel(a), typeLabel(b)))
      .map((type): Row => {
        const [origin, labels] = [originOf(type), Object.keys(type.fields).map((name) => fieldLabel(type, name))];
        return {
          id: type.id,
          href: typeHref(type.id),
          cells: {
            name: typeLabel(type),
            id: type.id,
            origin: origin === "Built in" ? origin : { text: origin, tone: "info" },
            governedBy: GOVERNORS[type.governedBy],
            fields: listInWords(labels, "and", 4),
          },
        };
      });
    const mayChange = await may(reading, ["update", "console.settings"]);
    return { title: "Record Types", listing: listRows(COLUMNS, rows, query), mayChange };
  },
});

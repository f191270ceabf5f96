import { z } from "zod";
import { holderName, humanize, periodInWords } from "@/lib/engine/labels";
import { ADMINISTRATION_KINDS } from "@/lib/engine/model";
import { may } from "@/lib/guard/authorize";
import { administrationHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { MAY_CHANGE_LINES } from "./change-lines";
import { ACCESS_CELLS, countsCell } from "./line-words";

const COLUMNS: Column[] = [
  { id: "person", label: "Person", sortable: true },
  { id: "id", label: "Person ID", look: "code", sortable: true },
  { id: "kind", label: "Kind", sortable: true, filter: filterOf(ADMINISTRATION_KINDS.map(humanize)) },
  { id: "access", label: "Access", sortable: true, filter: filterOf(Object.values(ACCESS_CELLS).map(({ text }) => text)) },
  { id: "period", label: "Period" },
  { id: "active", label: "Active", sortable: true, filter: filterOf(["Yes", "No"]) },
  { id: "counts", label: "Counts today", sortable: true, filter: filterOf(["Yes", "No"]) },
];

export const listLines = defineListing({
  input: z.object({}),
  needs: ["read", "console.settings"],
  async run(_input, query, reading) {
    const { world, day } = reading;
    const rows = [...world.systemAdministration.values()]
      .map((line) => ({
        id: line.id,
        href: administrationHref(line.id),
        cells: {
          person: holderName(world, line),
          id: line.person,
          kind: humanize(line.kind),
          access: ACCESS_CELLS[line.access],
          period: periodInWords(line),
          active: line.active ? "Yes" : "No",
          counts: countsCell(world, line, day),
        },
      }))
      .sort(
        ({ cells: a }, { cells: b }) => compareNaturally(b.counts.text, a.counts.text) || compareNaturally(a.person, b.person),
      );
    return {
      title: "System Administration",
      listing: listRows(COLUMNS, rows, query),
      mayChange: await may(reading, MAY_CHANGE_LINES),
    };
  },
});

import { z } from "zod";
import { occasionOf, zoned } from "@/lib/audit/occasion";
import { query } from "@/lib/guard/use-case";
import { askedAt } from "@/lib/model/time";
import { SHIPPED } from "@/lib/presets/shipped";
import { Refusal } from "@/lib/refusal";
import { diffLines } from "@/lib/versions/diff-lines";
import { areaOf, AREAS, tableTitle } from "./areas";
import { cellLines } from "./cell-lines";
import { editingOf } from "./editing-choices";
import { areaHref, tableHref } from "./links";
import { pendingStateOf } from "./privileges-report";
import { scopeLegend } from "./scope-legend";
import { standpointOf, tablesAt } from "./standpoint";
import { isEditedScope, isEditedTable, viewTable } from "./view-table";

export const showTable = query({
  input: z.object({ id: z.string(), at: askedAt }),
  needs: ["read", "console.policy"],
  async run({ id, at: asked }, reading) {
    const occasion = await occasionOf(reading, asked);
    const standpoint = await standpointOf(occasion);
    const { applied, edited, at, mayChange } = standpoint;
    const tables = tablesAt(standpoint);
    const table = tables.find((each) => each.id === id);
    if (!table) throw new Refusal("not-found", `There is no privilege table "${id}".`);
    const shipped = at === undefined ? SHIPPED.privilegeTables.get(id) : undefined;
    const legend = scopeLegend(applied, [table], at);
    return {
      table: viewTable(standpoint, table),
      area: { label: AREAS[areaOf(table)], href: areaHref(areaOf(table), at) },
      asOf: at && zoned(reading, occasion.then.instant),
      siblings: tables
        .filter((other) => other.type === table.type && other !== table)
        .map((other) => ({ text: tableTitle(applied, other), href: tableHref(other.id, at) })),
      differences: shipped && diffLines(cellLines(applied, shipped, table.rows), cellLines(applied, table, shipped.rows)),
      editedScopes: legend
        .filter((scope) => isEditedScope(applied, scope.id))
        .map(({ cells, href }) => ({ text: cells.label, href })),
      legend,
      pending: at === undefined ? await pendingStateOf(reading) : undefined,
      editing: mayChange ? await editingOf(reading, [table]) : undefined,
      mayRestore: mayChange && isEditedTable(edited, id),
      mayDelete: mayChange && !shipped && edited.privilegeTables.has(id),
    };
  },
});

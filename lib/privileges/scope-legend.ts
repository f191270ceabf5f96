import type { PrivilegeTable, World } from "@/lib/engine/model";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Row } from "@/lib/listing/listing";
import { meaningOf } from "@/lib/scopes/scope-words";
import { scopeHref } from "./links";
import { scopesOfRows } from "./view-table";

export interface LegendLine extends Row {
  cells: { label: string; id: string; meaning: string };
}

/** What the labels in these tables' cells stand for. A label is free text, so evidence needs this beside it. */
export function scopeLegend(world: World, tables: readonly PrivilegeTable[], at?: string): LegendLine[] {
  const ids = scopesOfRows(
    world,
    tables.flatMap(({ rows }) => rows),
  );
  return [...ids]
    .flatMap((id) => world.scopes.get(id) ?? [])
    .map((scope) => ({
      id: scope.id,
      href: scopeHref(scope.id, at),
      cells: { label: scope.label ?? scope.id, id: scope.id, meaning: meaningOf(world, scope) },
    }))
    .sort((a, b) => compareNaturally(a.cells.label, b.cells.label));
}

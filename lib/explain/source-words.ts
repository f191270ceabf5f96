import { rolesInWords } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import type { Reason } from "@/lib/engine/trace";
import { tableTitle } from "@/lib/privileges/areas";

/** Where a reason comes from. A table's row goes by the names that the console shows, where the engine gives ids. */
export function sourceInWords(world: World, reason: Reason): string {
  if (reason.origin.kind !== "row") return reasonInWords(world, reason);
  const { table, row } = reason.origin;
  const { roles, alsoRoles = [] } = table.rows[row]!;
  const also = alsoRoles.length ? ` with ${rolesInWords(world, alsoRoles, "and")}` : "";
  return `Row ${row + 1} of the table “${tableTitle(world, table)}”, for ${roles ? rolesInWords(world, roles, "or") : "everyone"}${also}`;
}

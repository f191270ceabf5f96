import type { Reading } from "@/lib/guard/use-case";
import { isSame } from "@/lib/model/same";
import { SHIPPED } from "@/lib/presets/shipped";
import { usesOfScope } from "@/lib/scopes/scope-uses";
import { usesInWords } from "@/lib/scopes/scope-words";
import { editedWorld } from "@/lib/store/state";
import type { PendingChange } from "@/lib/store/tables";
import { tableTitle } from "./areas";
import { scopeHref, tableHref } from "./links";

const RESTORED = "Back to what is shipped";

/** What the Apply screen says of a pending table or scope, beyond its lines. Nothing for other policy. */
export function describePending(
  { world, state }: Reading,
  { collection, key, entry }: PendingChange,
): { name?: string; href?: string; note?: string } {
  if (collection !== "privilegeTables" && collection !== "scopes") return {};
  const edited = editedWorld(state);
  const restored = entry && isSame(entry, SHIPPED[collection].get(key)) ? RESTORED : undefined;
  if (collection === "privilegeTables") {
    const table = edited.privilegeTables.get(key) ?? world.privilegeTables.get(key)!;
    return { name: tableTitle(world, table), href: tableHref(key), note: restored };
  }
  const usedBy = usesInWords(usesOfScope(edited, key));
  return { href: scopeHref(key), note: [restored, `Used by ${usedBy || "nothing"}`].filter(Boolean).join(". ") };
}

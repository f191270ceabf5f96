import type { PrivilegeTable } from "@/lib/engine/model";
import { tableTitle } from "./areas";
import { clauseInWords, type CellWording } from "./cell-words";
import { clausesIn, isAmong, type CellAddress, type Clause } from "./cells";

export interface Saying {
  text: string;
  refuses: boolean;
  /** A refusal without any condition leaves nothing of it. */
  overruled: boolean;
  /** Where it is written, if not in this cell. */
  from?: string;
}

const isOutright = ({ alsoRoles, when }: Clause): boolean => when === true && alsoRoles.length === 0;

/** All tables of a type count together, and what is said of everyone holds for each role. A cell alone would mislead. */
export function sayingsIn(
  wording: CellWording,
  table: PrivilegeTable,
  siblings: readonly PrivilegeTable[],
  cell: CellAddress,
): Saying[] {
  const found = [table, ...siblings].flatMap((source) =>
    [...new Set([cell.role, undefined])].flatMap((role) => {
      const places = [role !== cell.role && "as everyone", source !== table && `by ${tableTitle(wording.world, source)}`];
      const from = places.filter(Boolean).join(", ") || undefined;
      return clausesIn(source.rows, { ...cell, role }).map((clause) => ({ clause, from }));
    }),
  );
  const isRefused = found.some(({ clause }) => clause.effect === "deny" && isOutright(clause));
  const own = clausesIn(table.rows, cell);
  const hasAll = own.some((clause) => clause.effect === "allow" && isOutright(clause));
  const allowing = found.filter(({ clause, from }) => clause.effect === "allow" && !(from && (hasAll || isAmong(own, clause))));
  // Where nothing allows, a refusal from elsewhere changes nothing.
  const refusing = found.filter(({ clause, from }) => clause.effect === "deny" && (!from || allowing.length > 0));
  return [...allowing, ...refusing].map(({ clause, from }) => ({
    text: clauseInWords(wording, clause),
    refuses: clause.effect === "deny",
    overruled: isRefused && clause.effect === "allow",
    from,
  }));
}

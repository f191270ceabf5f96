import { scopesIn } from "@/lib/conditions/parts";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import type { Option, RichCell } from "@/lib/listing/listing";
import { isSame } from "@/lib/model/same";
import { actionName } from "@/lib/presets/action-words";
import { SHIPPED } from "@/lib/presets/shipped";
import { areaOf, pluralOf, rolesOfArea, tableName, tableTitle } from "./areas";
import { cellInWords, roleLabel } from "./cell-words";
import { actionsIn, areSameClauses, clausesIn, differingCells, rolesIn, STANDARD_ACTIONS, type Clause, type Rows } from "./cells";
import { tableHref } from "./links";
import type { Standpoint } from "./standpoint";
import { sayingsIn, type Saying } from "./view-cell";

export interface CellView {
  /** What counts. */
  sayings: Saying[];
  /** What Apply would make of it, if that differs. */
  pending?: string;
  /** What this release ships, if that differs. */
  shipped?: string;
  /** What an edit starts from. */
  clauses: Clause[];
}

export interface TableView {
  id: string;
  type: string;
  name: string;
  title: string;
  governs: string;
  href: string;
  badges: RichCell[];
  /** Whether it is still there once everything is applied. */
  remains: boolean;
  actions: Option[];
  /** Each with a cell for each action. */
  lines: { role?: string; label: string; cells: CellView[] }[];
}

export const scopesOfRows = ({ scopes }: World, rows: Rows): Set<string> =>
  scopesIn(scopes, { all: rows.map(({ when = true }) => when) });

export const isEditedScope = (world: World, id: string): boolean =>
  SHIPPED.scopes.has(id) && !isSame(world.scopes.get(id)?.when, SHIPPED.scopes.get(id)!.when);

export function isEditedTable(world: World, id: string): boolean {
  const [table, shipped] = [world.privilegeTables.get(id), SHIPPED.privilegeTables.get(id)];
  return !!table && !!shipped && (table.type !== shipped.type || differingCells(table.rows, shipped.rows).length > 0);
}

function badgesOf({ applied, edited, at }: Standpoint, id: string): RichCell[] {
  if (at !== undefined) return [];
  const [is, becomes] = [applied.privilegeTables.get(id), edited.privilegeTables.get(id)];
  const scopes = [...scopesOfRows(applied, is?.rows ?? [])];
  const badges: (RichCell | false)[] = [
    !isSame(is, becomes) && { text: !is ? "New, pending" : becomes ? "Pending" : "Removal pending", tone: "warning" },
    scopes.some((scope) => !isSame(applied.scopes.get(scope), edited.scopes.get(scope))) && {
      text: "Scope pending",
      tone: "warning",
    },
    isEditedTable(applied, id) && { text: "Edited", tone: "info" },
    scopes.some((scope) => isEditedScope(applied, scope)) && { text: "Scope edited", tone: "info" },
    SHIPPED.privilegeTables.has(id) &&
      [...applied.privilegeTables.values()].some((other) => other.type === is?.type && areaOf(other) === "own") && {
        text: "Counts with a table of yours",
        tone: "info",
      },
  ];
  return badges.filter((badge) => badge !== false);
}

/** A table with only actions of its own, such as "grant", gets no four empty columns. */
function columnsOf(world: World, type: string, rows: Rows): string[] {
  const named = actionsIn(rows);
  const isStandard =
    named.length === 0 || (world.types.get(type)?.stored && named.some((action) => STANDARD_ACTIONS.includes(action)));
  return [...new Set([...(isStandard ? STANDARD_ACTIONS : []), ...named])];
}

function linesOf(world: World, table: PrivilegeTable, rows: Rows): (string | undefined)[] {
  const [area, named] = [areaOf(table), rolesIn(rows)];
  // Fifteen shop roles would bury the few that a table names.
  const usual = rolesOfArea(world, area).filter((role) => (area !== "shops" && SHIPPED.roles.has(role)) || named.includes(role));
  return [...new Set([...usual, ...named])].sort((a, b) => Number(a === undefined) - Number(b === undefined));
}

export function viewTable(standpoint: Standpoint, table: PrivilegeTable): TableView {
  const { applied, edited, at, mayChange } = standpoint;
  const { id, type } = table;
  const rows = applied.privilegeTables.get(id)?.rows ?? [];
  const editedRows = edited.privilegeTables.get(id)?.rows ?? [];
  // What is shipped today says nothing about another time.
  const shippedRows = (at === undefined && SHIPPED.privilegeTables.get(id)?.rows) || rows;
  const everyRow = [...shippedRows, ...rows, ...editedRows];
  const siblings = [...applied.privilegeTables.values()].filter((other) => other.type === type && other.id !== id);
  const actions = columnsOf(applied, type, everyRow);

  function viewCell(role: string | undefined, action: string): CellView {
    const [is, becomes, ships] = [rows, editedRows, shippedRows].map((each) => clausesIn(each, { role, action }));
    return {
      sayings: sayingsIn({ world: applied, type }, { ...table, rows }, siblings, { role, action }),
      ...(!areSameClauses(is!, becomes!) && { pending: cellInWords({ world: edited, type }, becomes!) }),
      ...(!areSameClauses(is!, ships!) && { shipped: cellInWords({ world: applied, type }, ships!) }),
      clauses: mayChange ? becomes! : [],
    };
  }
  return {
    id,
    type,
    name: tableName(applied, table),
    title: tableTitle(applied, table),
    governs: pluralOf(applied, type),
    href: tableHref(id, at),
    badges: badgesOf(standpoint, id),
    remains: edited.privilegeTables.has(id),
    actions: actions.map((value) => ({ value, label: actionName(value) })),
    lines: linesOf(applied, table, everyRow).map((role) => ({
      role,
      label: roleLabel({ world: applied, exact: true }, role),
      cells: actions.map((action) => viewCell(role, action)),
    })),
  };
}

import { z } from "zod";
import { occasionOf } from "@/lib/audit/occasion";
import { indexBy } from "@/lib/engine/cached";
import { countInWords, uncapitalize } from "@/lib/engine/labels";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import { cellInWords as textOf, type Column, type Row } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { SHOP_FUNCTIONS, type ShopFunction } from "@/lib/presets/shops/functions";
import { areaOf, rolesOfArea } from "./areas";
import { actionsInWords, cellInWords, NO, roleLabel } from "./cell-words";
import { clausesIn, rolesIn, type Rows } from "./cells";
import { tableHref } from "./links";
import { privilegesReport } from "./privileges-report";
import { originOf } from "./set-cell";

type Who = string | undefined;

const columnOf = (role: Who): string => (role === undefined ? "everyone" : `role:${role}`);

const rowsFor = (tables: readonly PrivilegeTable[], { type, exceptRows = [] }: ShopFunction): Rows =>
  tables
    .flatMap((table) => (table.type === type ? table.rows : []))
    .filter((row) => row.effect === "deny" || !exceptRows.includes(originOf(row) ?? ""));

/** What a role's cells say of a function; action by action, where they differ. What refuses everyone is part of it. */
function functionInWords(world: World, rows: Rows, { type, actions }: ShopFunction, role: Who): string[] {
  const byWords = indexBy(actions, (action) => {
    const own = clausesIn(rows, { role, action });
    const general = role !== undefined && own.length ? clausesIn(rows, { action }).filter(({ effect }) => effect === "deny") : [];
    return [cellInWords({ world, type }, [...own, ...general])];
  });
  if (byWords.size === 1) return [...byWords.keys()];
  return [...byWords].flatMap(([words, some]) => (words === NO ? [] : `${actionsInWords(some)}: ${uncapitalize(words)}`));
}

/** The roles without which a role gives nothing at all. */
function prerequisitesOf(rows: Rows, role: string): string[] {
  const own = rows.filter(({ roles, effect }) => effect !== "deny" && roles?.includes(role));
  return (own[0]?.alsoRoles ?? []).filter((other) => own.every(({ alsoRoles }) => alsoRoles?.includes(other)));
}

function roleRow(world: World, rows: Rows, functions: readonly Row[], role: string): Row {
  const names = (ids: readonly Who[]): string[] => ids.map((id) => roleLabel({ world }, id));
  const unlocked = rolesIn(rows.filter(({ alsoRoles, effect }) => effect !== "deny" && alsoRoles?.includes(role)));
  const count = functions.filter(({ cells }) => textOf(cells[columnOf(role)]) !== NO).length;
  return {
    id: role,
    cells: { name: names([role]), id: role, count, needs: names(prerequisitesOf(rows, role)), unlocks: names(unlocked) },
  };
}

/** Functions by roles. It is computed from the tables of the time, so it follows every edit. */
export const listShopFunctions = defineListing({
  input: z.object({ at: askedAt }),
  needs: ["read", "console.policy"],
  async run({ at }, query, reading) {
    const occasion = await occasionOf(reading, at);
    const { world } = occasion.then;
    const tables = [...world.privilegeTables.values()];
    const ofShops = tables.filter(
      (table) => areaOf(table) === "shops" || (areaOf(table) === "own" && table.type.startsWith("shop.")),
    );
    const shopRows = ofShops.flatMap(({ rows }) => rows);
    const roles = [...new Set([...rolesOfArea(world, "shops"), ...rolesIn(shopRows).filter((role) => role !== undefined)])];
    const who = [...roles, undefined];
    const columns = who.map((role): Column => ({ id: columnOf(role), label: roleLabel({ world, exact: true }, role) }));

    const areas = (ofShops.length ? SHOP_FUNCTIONS : []).map(({ label, functions }) => {
      const rows = functions.map((each): Row => {
        const [counting, table] = [
          rowsFor(tables, each),
          ofShops.find((one) => one.type === each.type && areaOf(one) === "shops"),
        ];
        const said = who.map((role) => [columnOf(role), functionInWords(world, counting, each, role)]);
        const name = { text: each.label, note: each.external ? "Carried out by the shop system" : undefined };
        return {
          id: `${label} ${each.label}`,
          href: table && tableHref(table.id, occasion.at),
          cells: { area: label, name, ...Object.fromEntries(said) },
        };
      });
      return { label, rows, columns: columns.filter(({ id }) => rows.some(({ cells }) => textOf(cells[id]) !== NO)) };
    });
    const functions = areas.flatMap(({ rows }) => rows);
    const report = await privilegesReport("Shop functions", occasion, ofShops, {
      question: "Which shop role may carry out which function, by the applied privilege tables?",
      answer: `${countInWords(functions.length, "function")} and ${countInWords(roles.length, "role")}`,
      listing: listRows(
        [{ id: "area", label: "Functional area" }, { id: "name", label: "Function" }, ...columns],
        functions,
        query,
      ),
    });
    return { ...report, areas, roles: roles.map((role) => roleRow(world, shopRows, functions, role)) };
  },
});

import { indexBy } from "@/lib/engine/cached";
import { listInWords } from "@/lib/engine/labels";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import { SETTINGS_ID, settingsOf } from "@/lib/engine/world";
import type { RichCell } from "@/lib/listing/listing";
import { withPuts } from "@/lib/model/collections";
import { areaOf, rolesOfArea, tableName, tableTitle } from "./areas";
import { actionsInWords, cellInWords, NO, roleLabel, YES } from "./cell-words";
import { actionsIn, areSameClauses, clausesIn, rolesIn, type CellAddress, type Clause } from "./cells";
import { sectionsOf } from "./sections";
import { conditionOf, implies, readsSettings, settleClauses } from "./settle-settings";

export const modeLabel = (multiTenant: boolean): string => (multiTenant ? "Multi-tenant" : "On premises");

const inMode = (world: World, multiTenant: boolean): World =>
  withPuts(world, [{ collection: "settings", key: SETTINGS_ID, entry: { ...settingsOf(world), id: SETTINGS_ID, multiTenant } }]);

/** The tenancy area's, and any other that governs its types or could depend on the mode. */
export function tablesOfModes(world: World): PrivilegeTable[] {
  const tables = [...world.privilegeTables.values()];
  const others = tables.filter(
    (table) =>
      areaOf(table) !== "tenancy" &&
      (table.type.startsWith("tenancy.") || table.rows.some(({ when = true }) => readsSettings(world, when))),
  );
  return [...sectionsOf(world, tables, "tenancy").flatMap(([, some]) => some), ...others];
}

export const nameAmongModes = (world: World, table: PrivilegeTable): string =>
  (areaOf(table) === "tenancy" ? tableName : tableTitle)(world, table);

function tenancyRolesInWords(world: World, roles: readonly (string | undefined)[]): string {
  const ofArea = rolesOfArea(world, "tenancy");
  const isAll = ofArea.length > 1 && ofArea.every((role) => roles.includes(role));
  const named = roles.filter((role) => !isAll || !ofArea.includes(role!)).map((role) => roleLabel({ world, exact: true }, role));
  return listInWords([...(isAll ? ["Every tenancy role"] : []), ...named], "and", Infinity);
}

const settledCell = (world: World, { rows }: PrivilegeTable, cell: CellAddress): Clause[] =>
  settleClauses(world, clausesIn(rows, cell));

/** Who may perform an action in one mode, and where. */
export function whoMay(world: World, table: PrivilegeTable, action: string, multiTenant: boolean): RichCell[] {
  const mode = inMode(world, multiTenant);
  const byWords = indexBy(rolesIn(table.rows), (role) => [
    cellInWords({ world, type: table.type }, settledCell(mode, table, { role, action })),
  ]);
  byWords.delete(NO);
  const said = [...byWords].map(([words, roles]) => ({
    text: tenancyRolesInWords(world, roles),
    note: words === YES ? undefined : words,
  }));
  return said.length ? said : [{ text: "Nobody" }];
}

export interface ModeEffect {
  direction: "Opens" | "Closes" | "Changes";
  table: string;
  actions: string;
  who: string;
  from: string;
  to: string;
}

function effectOn(
  before: World,
  after: World,
  table: PrivilegeTable,
  cell: CellAddress,
): Pick<ModeEffect, "direction" | "from" | "to">[] {
  const [was, is] = [settledCell(before, table, cell), settledCell(after, table, cell)];
  if (areSameClauses(was, is)) return [];
  const inWords = (clauses: Clause[], exact = false): string => cellInWords({ world: before, type: table.type, exact }, clauses);
  const readAlike = inWords(was) === inWords(is);
  const [from, to] = [inWords(was, readAlike), inWords(is, readAlike)];
  // A refusal narrows what other cells allow too, so it is weighed apart from what this one allows.
  const grows = (a: Clause[], b: Clause[]): boolean => {
    const refusals = (clauses: Clause[]) =>
      conditionOf([{ effect: "allow", alsoRoles: [], when: true }, ...clauses.filter(({ effect }) => effect === "deny")]);
    return implies(conditionOf(a), conditionOf(b)) && implies(refusals(a), refusals(b));
  };
  return [{ direction: grows(was, is) ? "Opens" : grows(is, was) ? "Closes" : "Changes", from, to }];
}

/** What switching to a mode would open and close, by the applied tables. */
export function effectsOfSwitch(world: World, multiTenant: boolean): ModeEffect[] {
  const [before, after] = [inMode(world, !multiTenant), inMode(world, multiTenant)];
  return tablesOfModes(world).flatMap((table) => {
    const byAction = actionsIn(table.rows).flatMap((action) => {
      const effects = rolesIn(table.rows).flatMap((role) =>
        effectOn(before, after, table, { role, action }).map((effect) => ({ role, effect })),
      );
      const alike = indexBy(effects, ({ effect }) => [JSON.stringify(effect)]).values();
      return [...alike].map((some) => ({
        action,
        effect: {
          ...some[0]!.effect,
          who: tenancyRolesInWords(
            world,
            some.map(({ role }) => role),
          ),
        },
      }));
    });
    return [...indexBy(byAction, ({ effect }) => [JSON.stringify(effect)]).values()].map((some) => ({
      ...some[0]!.effect,
      table: nameAmongModes(world, table),
      actions: actionsInWords(some.map(({ action }) => action)),
    }));
  });
}

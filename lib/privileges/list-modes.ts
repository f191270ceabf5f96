import { z } from "zod";
import { occasionOf } from "@/lib/audit/occasion";
import { fingerprintOf } from "@/lib/editing/refuse-unseen";
import { indexBy } from "@/lib/engine/cached";
import { countInWords } from "@/lib/engine/labels";
import type { AccessEntry } from "@/lib/engine/lifecycles/model";
import { labelOf, ruleName } from "@/lib/engine/lifecycles/words";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import { isActive, settingsOf } from "@/lib/engine/world";
import { may } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { isSame } from "@/lib/model/same";
import { askedAt } from "@/lib/model/time";
import { having } from "@/lib/records/stored-type";
import { countRecords } from "@/lib/store/find-records";
import { rolesOfArea } from "./areas";
import { actionsInWords } from "./cell-words";
import { actionsIn } from "./cells";
import { effectsOfSwitch, modeLabel, nameAmongModes, tablesOfModes, whoMay } from "./compare-modes";
import { tableHref } from "./links";
import { privilegesReport } from "./privileges-report";
import { readsSettings } from "./settle-settings";

const CONTEXT = "tenancy.business-context";

/** Actions that read the same in both modes share a row. */
function rowsOf(world: World, table: PrivilegeTable, at?: string): Row[] {
  const modesOf = (action: string) => ({
    onPremises: whoMay(world, table, action, false),
    multiTenant: whoMay(world, table, action, true),
  });
  return [...indexBy(actionsIn(table.rows), (action) => [JSON.stringify(modesOf(action))]).values()].map((actions) => {
    const modes = modesOf(actions[0]!);
    const differs = isSame(modes.onPremises, modes.multiTenant) ? "Same" : "Differs";
    return {
      id: `${table.id} ${actions[0]}`,
      href: tableHref(table.id, at),
      cells: { table: nameAmongModes(world, table), actions: actionsInWords(actions), ...modes, differs },
    };
  });
}

/** What has no tenant yet, and would be stranded in multi-tenant mode. */
async function withoutTenant(reading: Reading): Promise<string[]> {
  const { world, day } = reading;
  const roles = rolesOfArea(world, "tenancy");
  const people = [...world.people.values()].filter(
    (person) => person.tenants.length === 0 && isActive(person, day) && person.roles.some((role) => roles.includes(role)),
  ).length;
  const contexts = await countRecords(reading, { type: CONTEXT, where: having(world, CONTEXT, "tenants", [""]) });
  return [
    ...(people ? [`${countInWords(people, "person", "people")} with a tenancy role`] : []),
    ...(contexts ? [countInWords(contexts, "business context")] : []),
  ];
}

/** Their filters are not weighed here, but must not go unmentioned. */
function otherPolicyOnSettings(world: World): string[] {
  const reads = (entries: readonly AccessEntry[]): boolean => entries.some(({ when = true }) => readsSettings(world, when));
  return [
    ...[...world.lifecycles.values()]
      .filter(({ states }) => states.some(({ entries }) => reads(entries)))
      .map((each) => `lifecycle ${labelOf(each)}`),
    ...[...world.accessRules.values()]
      .filter(({ entries }) => reads(entries))
      .map((rule) => `the access rule for ${ruleName(rule)}`),
  ];
}

async function switchOf(reading: Reading, multiTenant: boolean) {
  const effects = effectsOfSwitch(reading.world, multiTenant);
  return {
    multiTenant,
    effects,
    seen: fingerprintOf(effects),
    otherPolicy: otherPolicyOnSettings(reading.world),
    withoutTenant: multiTenant ? await withoutTenant(reading) : [],
  };
}

/** The tables of the time, with the setting read both ways. */
export const listModes = defineListing({
  input: z.object({ at: askedAt }),
  needs: ["read", "console.policy"],
  async run({ at }, query, reading) {
    const occasion = await occasionOf(reading, at);
    const { world } = occasion.then;
    const { multiTenant } = settingsOf(world);
    const tables = tablesOfModes(world);
    const rows = tables.flatMap((table) => rowsOf(world, table, occasion.at));
    const columns: Column[] = [
      { id: "table", label: "Records" },
      { id: "actions", label: "Actions" },
      { id: "onPremises", label: modeLabel(false) },
      { id: "multiTenant", label: modeLabel(true) },
      { id: "differs", label: "Between the modes" },
    ];
    const report = await privilegesReport("Tenancy modes", occasion, tables, {
      question: "Who may do what on premises and in multi-tenant mode, by the applied privilege tables?",
      answer: `Mode in effect: ${modeLabel(multiTenant)}`,
      listing: listRows(columns, rows, query),
    });
    const maySwitch = occasion.at === undefined && (await may(reading, ["update", "console.settings"]));
    return { ...report, rows, multiTenant, switch: maySwitch ? await switchOf(reading, !multiTenant) : undefined };
  },
});

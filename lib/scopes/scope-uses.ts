import { everyPartOf, scopesIn } from "@/lib/conditions/parts";
import { capitalize } from "@/lib/engine/labels";
import { OBJECT } from "@/lib/engine/lifecycles/model";
import { labelOf, ruleName } from "@/lib/engine/lifecycles/words";
import type { Expression, World } from "@/lib/engine/model";
import { accessRuleHref, lifecycleHref } from "@/lib/lifecycles/links";
import { tableTitle } from "@/lib/privileges/areas";
import { actionsInWords, roleLabel } from "@/lib/privileges/cell-words";
import { actionsIn, rolesIn } from "@/lib/privileges/cells";
import { scopeHref, tableHref } from "@/lib/privileges/links";

/** A piece of policy whose meaning changes with a scope's. */
export interface ScopeUse {
  kind: string;
  name: string;
  href?: string;
  /** The type of the records that it asks the scope about. */
  type?: string;
  /** Which parts of it. */
  places: string[];
}

export function usesOfScope(world: World, id: string, at?: string): ScopeUse[] {
  const dependsOnIt = ({ when = true }: { when?: Expression }): boolean => scopesIn(world.scopes, when).has(id);
  const tables = [...world.privilegeTables.values()].flatMap((table): ScopeUse[] => {
    const rows = table.rows.filter(dependsOnIt);
    const places = rolesIn(rows).map((role) => {
      const own = rows.filter(({ roles }) => (role === undefined ? !roles : roles?.includes(role)));
      return `${roleLabel({ world }, role)}: ${actionsInWords(actionsIn(own))}`;
    });
    return rows.length
      ? [{ kind: "Privilege table", name: tableTitle(world, table), href: tableHref(table.id, at), type: table.type, places }]
      : [];
  });
  const scopes = [...world.scopes.values()].filter(dependsOnIt).map((scope): ScopeUse => ({
    kind: "Scope",
    name: scope.label ?? scope.id,
    href: scopeHref(scope.id, at),
    places: everyPartOf(scope.when).includes(id) ? [] : ["Through another scope"],
  }));
  const lifecycles = [...world.lifecycles.values()].flatMap((lifecycle): ScopeUse[] => {
    const places = lifecycle.states.filter(({ entries }) => entries.some(dependsOnIt)).map((state) => `State ${labelOf(state)}`);
    return places.length
      ? [{ kind: "Lifecycle", name: labelOf(lifecycle), href: lifecycleHref(lifecycle.id, { at }), type: OBJECT, places }]
      : [];
  });
  const rules = [...world.accessRules.values()]
    .filter(({ entries }) => entries.some(dependsOnIt))
    .map((rule): ScopeUse => ({
      kind: "Access rule",
      name: capitalize(ruleName(rule)),
      href: accessRuleHref(rule, at),
      places: [],
    }));
  return [...tables, ...lifecycles, ...rules, ...scopes];
}

import { humanize, KIND_LABELS, listInWords, rolesInWords } from "@/lib/engine/labels";
import type { Origin } from "@/lib/engine/origin";
import { companiesInWords, ruleInWords } from "@/lib/engine/permissions/sentences";
import { authorizationHref, permissionHref } from "@/lib/links";
import { areaOf, tableTitle } from "@/lib/privileges/areas";
import { areaHref, tableHref } from "@/lib/privileges/links";
import { conditionLinks, groupLink, period, type ChainLink, type Standpoint } from "./chain-link";

export function ruleLinks(
  standpoint: Standpoint,
  { permission, authorization, rule }: Extract<Origin, { kind: "rule" }>,
): ChainLink[] {
  const { world, at } = standpoint;
  const href = permissionHref(permission.id, permission.version, at);
  const line = authorization.permissions.find(({ id }) => id === permission.id);
  return [
    ...(authorization.group === undefined ? [] : [groupLink(standpoint, authorization.group)]),
    {
      part: "authorization",
      caption: "Authorization",
      text: `Version ${authorization.version}`,
      note: (line && period(line)) ?? period(authorization),
      href: authorizationHref(authorization, authorization.version, at),
      given: { kind: "assignment", authorization, permission: permission.id },
    },
    {
      part: "permission",
      caption: KIND_LABELS[permission.kind],
      text: `${permission.id} version ${permission.version}`,
      note: permission.description ?? period(permission),
      href,
      given: { kind: "version", permission },
    },
    {
      part: "rule",
      caption: `Rule ${rule + 1}`,
      text: ruleInWords(world, permission, permission.rules[rule]!),
      note: permission.companies && companiesInWords(permission.companies),
      href,
    },
  ];
}

export function rowLinks(standpoint: Standpoint, { table, row: index }: Extract<Origin, { kind: "row" }>): ChainLink[] {
  const { world, person, at } = standpoint;
  const { roles, alsoRoles = [], actions, effect, when } = table.rows[index]!;
  const held = roles?.filter((role) => person.roles.includes(role));
  const names = [rolesInWords(world, held?.length ? held : (roles ?? []), "or"), rolesInWords(world, alsoRoles, "and")].filter(
    Boolean,
  );
  return [
    {
      part: "role",
      caption: "Role",
      text: names.join(", with ") || "Everyone",
      href: areaHref(areaOf(table), at),
      given: held && { kind: "role", roles: held, person: person.id },
    },
    {
      caption: "Privilege table",
      text: `${tableTitle(world, table)}, row ${index + 1}`,
      note: `${effect === "deny" ? "Forbids" : "Allows"} ${listInWords(
        actions.map((action) => humanize(action).toLowerCase()),
        "and",
      )}`,
      href: tableHref(table.id, at),
    },
    ...conditionLinks(standpoint, table.type, when),
  ];
}

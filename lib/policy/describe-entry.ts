import {
  holderName,
  humanize,
  KIND_LABELS,
  listInWords,
  periodInWords,
  processLabel,
  typePlural,
  uncapitalize,
} from "@/lib/engine/labels";
import type { Authorization, Entries, Permission, PrivilegeRow, PrivilegeTable, Scope, Version, World } from "@/lib/engine/model";
import { companiesInWords, ruleInWords } from "@/lib/engine/permissions/sentences";
import type { Line } from "@/lib/versions/diff-lines";
import { accessRuleLines, lifecycleLines, maskLines } from "./describe-lifecycles";
import { expressionInWords } from "./expression-in-words";

export type PolicyCollection =
  "permissions" | "authorizations" | "scopes" | "privilegeTables" | "lifecycles" | "masks" | "accessRules";

const lineIf = (label: string, text: string | undefined): Line[] => (text ? [{ label, text }] : []);

const pluralOf = (world: World, type: string): string => (world.types.has(type) ? typePlural(world.types.get(type)!) : type);

const versionLines = (version: Version): Line[] => [
  ...lineIf("Description", version.description),
  { label: "Status", text: version.expired ? "Expired" : version.status === "draft" ? "Draft" : "Active" },
  { label: "Period", text: periodInWords(version) },
];

function permissionLines(world: World, permission: Permission): Line[] {
  const { kind, process, companies, rules } = permission;
  const documents = permission.documents?.map((type) => pluralOf(world, type));
  return [
    ...rules.map((rule): Line => ({
      label: "Rule",
      key: `rule ${rule.attribute ?? ""}`,
      text: `${ruleInWords(world, permission, rule)}${rule.active ? "" : " (switched off)"}`,
      items: rule.values,
    })),
    { label: "Companies", text: companiesInWords(companies), items: Array.isArray(companies) ? companies : undefined },
    { label: "Process", text: processLabel(world, process) },
    { label: "Documents", text: documents ? listInWords(documents, "and", Infinity) || "None" : "All documents" },
    { label: "Kind", text: KIND_LABELS[kind] },
    ...versionLines(permission),
  ];
}

const authorizationLines = (world: World, authorization: Authorization): Line[] => [
  { label: authorization.person === undefined ? "Group" : "Person", text: holderName(world, authorization) },
  ...authorization.permissions.map((line): Line => ({
    label: "Permission",
    key: `permission ${line.id}`,
    text: line.from || line.to ? `${line.id} (${uncapitalize(periodInWords(line))})` : line.id,
  })),
  ...versionLines(authorization),
];

const scopeLines = (world: World, { label, when }: Scope): Line[] => [
  ...lineIf("Label", label),
  { label: "Holds when", text: expressionInWords(world, when) },
];

function rowInWords(world: World, { roles, alsoRoles = [], actions, when = true, effect }: PrivilegeRow): string {
  const names = (ids: string[], conjunction: "and" | "or"): string =>
    listInWords(
      ids.map((id) => world.roles.get(id)?.name ?? id),
      conjunction,
      Infinity,
    );
  const who = roles ? names(roles, "or") || "Nobody" : "Everyone";
  const also = alsoRoles.length ? `, if also ${names(alsoRoles, "and")},` : "";
  const verbs = listInWords(
    actions.map((action) => action.replaceAll("-", " ")),
    effect === "deny" ? "or" : "and",
    Infinity,
  );
  const condition = when === true ? "" : when === false ? ", in no case" : ` when ${expressionInWords(world, when)}`;
  return `${who}${also} ${effect === "deny" ? "may not" : "may"} ${verbs || "do nothing"}${condition}`;
}

const tableLines = (world: World, { label, type, rows }: PrivilegeTable): Line[] => [
  ...lineIf("Label", label),
  { label: "Governs", text: pluralOf(world, type) },
  ...rows.map((row): Line => ({
    label: row.id ? `Row ${humanize(row.id)}` : "Row",
    key: `row ${row.id ?? ""}`,
    text: rowInWords(world, row),
  })),
];

const DESCRIBERS: { [Name in PolicyCollection]: (world: World, entry: Entries[Name]) => Line[] } = {
  permissions: permissionLines,
  authorizations: authorizationLines,
  scopes: scopeLines,
  privilegeTables: tableLines,
  lifecycles: lifecycleLines,
  masks: maskLines,
  accessRules: accessRuleLines,
};

/** All that a policy entry says, as labelled lines that `diffLines` can compare. `world` gives the names. */
export const describeEntry = <Name extends PolicyCollection>(world: World, collection: Name, entry: Entries[Name]): Line[] =>
  DESCRIBERS[collection](world, entry);

import { holderName, KIND_LABELS, listInWords, periodInWords, processLabel, uncapitalize } from "@/lib/engine/labels";
import type { Authorization, Entries, Permission, PrivilegeTable, Scope, Version, World } from "@/lib/engine/model";
import { companiesInWords, ruleInWords } from "@/lib/engine/permissions/sentences";
import { pluralOf } from "@/lib/privileges/areas";
import { cellLines } from "@/lib/privileges/cell-lines";
import { typeOfScope } from "@/lib/scopes/scope-words";
import type { Line } from "@/lib/versions/diff-lines";
import { accessRuleLines, lifecycleLines, maskLines } from "./describe-lifecycles";
import { expressionInWords } from "./expression-in-words";

export type PolicyCollection =
  "permissions" | "authorizations" | "scopes" | "privilegeTables" | "lifecycles" | "masks" | "accessRules";

const lineIf = (label: string, text: string | undefined): Line[] => (text ? [{ label, text }] : []);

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

const scopeLines = (world: World, scope: Scope): Line[] => [
  ...lineIf("Label", scope.label),
  { label: "Holds when", text: expressionInWords(world, scope.when, { type: typeOfScope(world, scope) }) },
];

const tableLines = (world: World, table: PrivilegeTable, other?: PrivilegeTable): Line[] => [
  ...lineIf("Label", table.label),
  { label: "Governs", text: pluralOf(world, table.type) },
  ...cellLines(world, table, other?.rows),
];

const DESCRIBERS: { [Name in PolicyCollection]: (world: World, entry: Entries[Name], other?: Entries[Name]) => Line[] } = {
  permissions: permissionLines,
  authorizations: authorizationLines,
  scopes: scopeLines,
  privilegeTables: tableLines,
  lifecycles: lifecycleLines,
  masks: maskLines,
  accessRules: accessRuleLines,
};

/** All that a policy entry says, as labelled lines that `diffLines` can compare. `world` gives the names, and `other` is what it will be compared with. */
export const describeEntry = <Name extends PolicyCollection>(
  world: World,
  collection: Name,
  entry: Entries[Name],
  other?: Entries[Name],
): Line[] => DESCRIBERS[collection](world, entry, other);

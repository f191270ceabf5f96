import type { CompanySelection, Level, Permission, PermissionKind, Rule } from "@/lib/engine/model";

/** A permission as its editor holds it. Each way of matching keeps its input while another is chosen. */

export const RULE_WAYS = ["all", "values", "range", "own"] as const;
export const COMPANY_WAYS = ["all", "list", "range", "set"] as const;

export interface RuleForm {
  level: Level;
  active: boolean;
  attribute: string;
  way: (typeof RULE_WAYS)[number];
  values: string[];
  /** Whether a blank is among the values. */
  blank: boolean;
  from: string;
  to: string;
}

export interface CompaniesForm {
  way: (typeof COMPANY_WAYS)[number];
  list: string[];
  from: string;
  to: string;
  set: string;
}

/** The records that a permission's rules are about. */
export interface ReachForm {
  process: string;
  documents: string[];
  companies: CompaniesForm;
}

export interface PermissionForm extends ReachForm {
  id: string;
  /** Missing for a new permission. */
  version?: number;
  startedFrom: number;
  kind: PermissionKind;
  description: string;
  from: string;
  to: string;
  rules: RuleForm[];
  status: Permission["status"];
  /** Agrees to supersede scheduled versions. */
  supersede: boolean;
}

export function ruleForm({ level, active, attribute, values, own, from = "", to = "" }: Rule): RuleForm {
  const way = attribute === undefined ? "all" : own ? "own" : values ? "values" : "range";
  const listed = values ?? [];
  return { level, active, attribute: attribute ?? "", way, values: listed.filter(Boolean), blank: listed.includes(""), from, to };
}

export const NEW_RULE: RuleForm = ruleForm({ level: "view", active: true });

export function companiesForm(companies: CompanySelection | undefined): CompaniesForm {
  const all: CompaniesForm = { way: "all", list: [], from: "", to: "", set: "" };
  if (!companies) return all;
  if (Array.isArray(companies)) return { ...all, way: "list", list: companies };
  if ("set" in companies) return { ...all, way: "set", set: companies.set };
  return { ...all, way: "range", from: companies.from ?? "", to: companies.to ?? "" };
}

/** `allDocuments` are those of its process. */
export function permissionForm(permission: Permission, allDocuments: string[], startedFrom: number): PermissionForm {
  const { id, version, kind, process, status, description = "", from = "", to = "", documents = allDocuments } = permission;
  return {
    ...{ id, version, startedFrom, kind, process, status, description, from, to, documents },
    companies: companiesForm(permission.companies),
    rules: permission.rules.map(ruleForm),
    supersede: false,
  };
}

/** How many rules are counted in one request. */
export const MOST_PREVIEWED_RULES = 10;

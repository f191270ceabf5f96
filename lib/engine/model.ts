import type { DutyException, DutyRule } from "./duties";
import type { AccessRule, Grant, Lifecycle, Mask } from "./lifecycles/model";

/** The facts and policy that the engine decides on, in the shape of a bundle's entries. */

/** A calendar day, `YYYY-MM-DD`. Days order as text. */
export type Day = string;

/** Whole days, both ends included. A missing end is open. */
export interface Period {
  from?: Day;
  to?: Day;
}

/** Each field is a set of strings. A blank field has none, or is absent. */
export type Fields = Readonly<Record<string, readonly string[]>>;

/** Anything that can be acted on. Its fields include `id`, `code` and `name`. */
export interface Entity {
  type: string;
  id: string;
  fields: Fields;
}

export const LEVELS = ["none", "view", "use", "modify"] as const;
export type Level = (typeof LEVELS)[number];

export const SCREEN_LEVELS = ["none", "display", "print", "modify", "insert", "full"] as const;
export type ScreenLevel = (typeof SCREEN_LEVELS)[number];

export interface Named {
  id: string;
  name: string;
}

export interface Settings {
  timeZone: string;
  enabled: boolean;
  processes: Record<string, { enabled: boolean; default: Level }>;
  definitionCompany?: string;
  defaultScreenLevel: ScreenLevel;
  buyerOnRequisitionLine: boolean;
  multiTenant: boolean;
  /** The author of a change cannot apply it in the console. It changes no decision. */
  fourEyes: boolean;
}

export interface Company extends Named {
  enforced: boolean;
}

export interface CompanySet extends Named {
  companies: string[];
}

export interface Organization extends Named {
  fields: Fields;
}

export interface Role extends Named {
  area?: string;
  screens: Record<string, ScreenLevel>;
  fields: Fields;
}

export interface Person extends Named, Period {
  email?: string;
  phone?: string;
  organization?: string;
  department?: string;
  employee: boolean;
  disabled: boolean;
  roles: string[];
  shops: string[];
  tenants: string[];
  fields: Fields;
}

export interface Group extends Named {
  organization?: string;
  manager?: string;
  members: string[];
  fields: Fields;
}

export interface FieldDefinition {
  label?: string;
  help?: string;
  refers?: string;
  many?: boolean;
  required?: boolean;
  values?: string[];
  /** Only `number` changes a decision; the others say what the text must look like. */
  as?: "number" | "date" | "boolean" | "email";
  needs?: string;
  guards?: string;
  changeNeeds?: string;
  setNeeds?: string;
  readNeeds?: string;
  /** A reference that also takes the exact code of a record that the person may not browse. It changes no decision. */
  byCode?: boolean;
  changedBy?: string;
}

export interface Task {
  label?: string;
  level: Level;
  references?: Record<string, Level>;
}

export interface RecordType {
  id: string;
  label?: string;
  plural?: string;
  governedBy: "privileges" | "permissions" | "lifecycle";
  stored: boolean;
  fields: Record<string, FieldDefinition>;
  /** Admits fields that it does not declare, each under this definition. */
  freeFields?: FieldDefinition;
  process?: string;
  /** The paths whose values a rule on each attribute reads. */
  attributes?: Record<string, string[]>;
  /** The reference whose level this type takes. */
  follows?: string;
  /** While the setting is on, rules on the attribute read this type's own field in place of the followed record's. */
  overrides?: { attribute: string; field: string; setting: string };
  writeLevel?: Level;
  defaultScreenLevel?: ScreenLevel;
  tasks?: Record<string, Task>;
}

export interface Process {
  id: string;
  label: string;
  documents: string[];
  attributes: string[];
  /** For each attribute that can be "of the employee", the path from the person that it is compared with. */
  own: Record<string, string>;
}

export const ADMINISTRATION_KINDS = [
  "system-administrator",
  "system-interface",
  "obsolete-user",
  "auditor",
  "test-user",
  "support-user",
] as const;

export interface AdministrationLine extends Period {
  id: string;
  person: string;
  kind: (typeof ADMINISTRATION_KINDS)[number];
  access: "full" | "none";
  active: boolean;
}

export interface Version extends Period {
  version: number;
  description?: string;
  status: "draft" | "active";
  expired: boolean;
}

export interface Rule {
  level: Level;
  active: boolean;
  attribute?: string;
  values?: string[];
  from?: string;
  to?: string;
  own?: boolean;
}

export const PERMISSION_KINDS = ["role", "policy", "assigned-rule"] as const;
export type PermissionKind = (typeof PERMISSION_KINDS)[number];

export type CompanySelection = string[] | { set: string } | { from?: string; to?: string };

export interface Permission extends Version {
  id: string;
  kind: PermissionKind;
  process: string;
  documents?: string[];
  companies?: CompanySelection;
  rules: Rule[];
}

/** Exactly one of the two is set. */
export interface Holder {
  person?: string;
  group?: string;
}

export interface AuthorizationLine extends Period {
  id: string;
}

export interface Authorization extends Version, Holder {
  permissions: AuthorizationLine[];
}

export type Bound = string | number;

export interface Test {
  field?: string;
  person?: string;
  setting?: string;
  request?: string;
  in?: string[] | { person: string };
  from?: Bound;
  to?: Bound;
  blank?: boolean;
}

/** A condition as policy writes it: a constant, a scope's id, a combination or a test. */
export type Expression = boolean | string | { all: Expression[] } | { any: Expression[] } | { not: Expression } | Test;

export interface Scope {
  id: string;
  label?: string;
  when: Expression;
}

export interface PrivilegeRow {
  id?: string;
  roles?: string[];
  alsoRoles?: string[];
  actions: string[];
  when?: Expression;
  effect?: "allow" | "deny";
}

export interface PrivilegeTable {
  id: string;
  label?: string;
  type: string;
  rows: PrivilegeRow[];
}

export interface Entries {
  settings: Settings & { id: string };
  processes: Process;
  types: RecordType;
  companies: Company;
  companySets: CompanySet;
  organizations: Organization;
  roles: Role;
  people: Person;
  groups: Group;
  systemAdministration: AdministrationLine;
  permissions: Permission;
  authorizations: Authorization;
  scopes: Scope;
  privilegeTables: PrivilegeTable;
  lifecycles: Lifecycle;
  masks: Mask;
  accessRules: AccessRule;
  grants: Grant;
  dutyRules: DutyRule;
  dutyExceptions: DutyException;
}

export type CollectionName = keyof Entries;

/** Everything but the business records, at one revision. The maps never change, so indexes are cached by their identity. */
export type World = { readonly [Name in CollectionName]: ReadonlyMap<string, Entries[Name]> };

/** Finds the records that exist among these ids. It may throw to ask for them to be loaded first. */
export type Lookup = (type: string, ids: readonly string[]) => readonly Entity[];

/** What a question is answered against. */
export interface Situation {
  world: World;
  day: Day;
  lookup: Lookup;
}

/** What the caller sent, under `subject.x`, `action.x` and `context.x`. */
export type Request = Fields;

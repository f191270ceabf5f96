import type * as Lifecycles from "@/lib/engine/lifecycles/model";
import type * as Model from "@/lib/engine/model";

/** Entries as a bundle writes them, with no default filled in. Only these shapes are shared with the engine. */

type Having<Entry, Key extends keyof Entry> = Pick<Entry, Key> & Partial<Entry>;

export type Value = string | number | boolean | null | undefined | readonly (string | number)[];
export type Values = Record<string, Value>;

export type Person = Omit<Having<Model.Person, "id">, "fields"> & { fields?: Values };
export type Permission = Having<Omit<Model.Permission, "rules">, "id" | "kind" | "process"> & { rules: Rule[] };
export type Rule = Having<Model.Rule, "level">;
export type Authorization = Partial<Omit<Model.Authorization, "permissions">> & {
  permissions: (string | Model.AuthorizationLine)[];
};
export type RecordType = Having<Model.RecordType, "id" | "fields">;
export type Settings = Partial<Omit<Model.Settings, "processes">> & {
  processes?: Record<string, { enabled?: boolean; default?: Model.Level }>;
};

export interface WrittenRecord {
  type: string;
  id: string;
  code?: string;
  name?: string;
  fields?: Values;
}

export interface AccessEntry extends Omit<Lifecycles.AccessEntry, "accesses"> {
  accesses: string[] | "all";
}

export interface LifecycleState {
  id: string;
  entries?: AccessEntry[];
  signatures?: Having<Lifecycles.Signature, "id">[];
}

export interface Lists {
  processes: Model.Process[];
  types: RecordType[];
  companies: Having<Model.Company, "id">[];
  companySets: Having<Model.CompanySet, "id" | "companies">[];
  organizations: Having<Model.Organization, "id">[];
  roles: Having<Model.Role, "id">[];
  people: Person[];
  groups: Having<Model.Group, "id" | "members">[];
  records: WrittenRecord[];
  systemAdministration: Having<Model.AdministrationLine, "id" | "person" | "kind" | "access">[];
  permissions: Permission[];
  authorizations: Authorization[];
  scopes: Model.Scope[];
  privilegeTables: Model.PrivilegeTable[];
  lifecycles: { id: string; enforceLocking?: boolean; states: LifecycleState[] }[];
  masks: { person: string; accesses: string[] }[];
  accessRules: { on: string; name: string; entries: AccessEntry[] }[];
  grants: (Omit<Lifecycles.Grant, "accesses"> & { accesses: string[] })[];
}

export interface Bundle extends Partial<Lists> {
  settings?: Settings;
  remove?: { type: string; id: string }[];
}

/** Any record, with each field as a set of texts. */
export interface Thing {
  type: string;
  id: string;
  fields: Map<string, string[]>;
}

/** The facts and the applied policy at one time. A path that comes to the `proposed` record finds that, not the stored one. */
export type Facts = Lists & { settings: Settings; proposed?: Thing };

/** The facts, and the day on which they are read. */
export type Scene = Facts & { day: string };

export interface Question {
  person: string;
  action: string;
  type: string;
  id: string;
  fields?: Record<string, string[]>;
  changes?: Record<string, string[]>;
  request?: Record<string, string[]>;
}

import type { CollectionName } from "@/lib/engine/model";
import type { Author } from "@/lib/model/actor";
import { subjectOf, type Entry, type Identity, type Put } from "@/lib/model/collections";
import { Prisma } from "./generated/client";

/** A change of policy that waits for Apply. */
export interface PendingChange extends Put {
  id: string;
  author: Author;
  /** The revision in which it was last edited. */
  revision: number;
}

export const pendingId = ({ collection, key }: Put): string => `${collection} ${key}`;

export interface Table {
  name: string;
  columns: string[];
}

const table = (name: string, columns: Record<string, string>): Table => ({
  name,
  columns: Object.values(columns).filter((column) => column !== "revision"),
});

export const TABLES: Record<CollectionName, Table> = {
  settings: table("settings", Prisma.SettingsScalarFieldEnum),
  processes: table("process", Prisma.ProcessScalarFieldEnum),
  types: table("record_type", Prisma.RecordTypeScalarFieldEnum),
  companies: table("company", Prisma.CompanyScalarFieldEnum),
  companySets: table("company_set", Prisma.CompanySetScalarFieldEnum),
  organizations: table("organization", Prisma.OrganizationScalarFieldEnum),
  roles: table("role", Prisma.RoleScalarFieldEnum),
  people: table("person", Prisma.PersonScalarFieldEnum),
  groups: table("group", Prisma.GroupScalarFieldEnum),
  systemAdministration: table("administration_line", Prisma.AdministrationLineScalarFieldEnum),
  permissions: table("permission", Prisma.PermissionScalarFieldEnum),
  authorizations: table("authorization", Prisma.AuthorizationScalarFieldEnum),
  scopes: table("scope", Prisma.ScopeScalarFieldEnum),
  privilegeTables: table("privilege_table", Prisma.PrivilegeTableScalarFieldEnum),
  lifecycles: table("lifecycle", Prisma.LifecycleScalarFieldEnum),
  masks: table("mask", Prisma.MaskScalarFieldEnum),
  accessRules: table("access_rule", Prisma.AccessRuleScalarFieldEnum),
  grants: table("object_grant", Prisma.GrantScalarFieldEnum),
  dutyRules: table("duty_rule", Prisma.DutyRuleScalarFieldEnum),
  dutyExceptions: table("duty_exception", Prisma.DutyExceptionScalarFieldEnum),
};

export const PENDING_TABLE = table("pending_change", Prisma.PendingChangeScalarFieldEnum);

export const collectionIn = (name: string): CollectionName =>
  (Object.keys(TABLES) as CollectionName[]).find((collection) => TABLES[collection].name === name)!;

export type StoredRow = Record<string, unknown>;

export const rowOf = (identity: Identity): StoredRow => ({ ...identity, id: subjectOf(identity) });

/** Their rows have an id only as a key, made of what identifies the entry. */
const WITHOUT_IDS: readonly CollectionName[] = ["authorizations", "masks", "accessRules"];

export function entryFromRow(collection: CollectionName, row: StoredRow): Entry {
  const entry: StoredRow = {};
  for (const column in row) {
    const isOfEntry = column !== "revision" && !(column === "id" && WITHOUT_IDS.includes(collection));
    if (isOfEntry && row[column] !== null) entry[column] = row[column];
  }
  return entry as unknown as Entry;
}

export const pendingFromRow = (row: StoredRow): PendingChange => ({ ...row, entry: row.entry ?? undefined }) as PendingChange;

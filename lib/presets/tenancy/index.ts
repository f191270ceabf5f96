import type { PrivilegeRow, PrivilegeTable, Role, Scope } from "@/lib/engine/model";
import { table, type Preset } from "../preset";
import { types } from "./types";
import { notAbove } from "../not-above";

export const TENANCY_ADMIN = "tenancy-admin";
export const TENANCY_DEVELOPER = "tenancy-developer";
export const TENANCY_USER = "tenancy-user";

const ADMIN = [TENANCY_ADMIN];
const ANY_USER = [TENANCY_ADMIN, TENANCY_DEVELOPER, TENANCY_USER];
const WRITE = ["create", "update", "delete"];

const role = (id: string, name: string): Role => ({ id, name, area: "tenancy", screens: {}, fields: {} });

const scopes: Scope[] = [
  { id: "multi-tenant", label: "Multi-tenant mode", when: { setting: "multiTenant", in: ["true"] } },
  { id: "on-premises", label: "On-premises mode", when: { not: "multi-tenant" } },
  {
    id: "own-tenant",
    label: "On premises, or of an own tenant",
    when: { any: ["on-premises", { field: "tenants", in: { person: "tenants" } }] },
  },
  {
    id: "own-tenant-context",
    label: "On premises, or in a context of an own tenant",
    when: { any: ["on-premises", { field: "contexts.tenants", in: { person: "tenants" } }] },
  },
  {
    id: "bie-owner",
    label: "Owns it",
    when: { all: [{ field: "owner", in: { person: "id" } }, { not: { field: "contexts", blank: true } }, "own-tenant-context"] },
  },
  notAbove("not-above-tenancy-admin", [
    "security-admin",
    "auditor",
    "superadmin",
    "orgadmin",
    "ROLE_SMADMIN",
    "ROLE_SMSHOPADMIN",
  ]),
];

const tenancyTable = (name: string, rows: Record<string, PrivilegeRow>): PrivilegeTable =>
  table(`tenancy.${name}`, `tenancy.${name}`, rows);

const read: PrivilegeRow = { roles: ANY_USER, actions: ["read"] };

/** Contexts are everybody's on premises. Where tenants share them, they are the admin's. */
const manageContext: Record<string, PrivilegeRow> = {
  "write-on-premises": { roles: ANY_USER, actions: WRITE, when: "on-premises" },
  "write-multi-tenant": { roles: ADMIN, actions: WRITE, when: "multi-tenant" },
};

/** One set of tables for both modes: `settings.multiTenant` says which rows hold. */
export const tenancy: Preset = {
  roles: [
    role(TENANCY_ADMIN, "Tenancy admin"),
    role(TENANCY_DEVELOPER, "Standards developer"),
    role(TENANCY_USER, "Tenant user"),
  ],
  types,
  scopes,
  privilegeTables: [
    table("tenancy.user", "user", {
      add: { roles: ADMIN, actions: ["create", "read"] },
      administer: {
        roles: ADMIN,
        actions: ["update", "delete", "administer", "change-status", "reset-password"],
        when: "not-above-tenancy-admin",
      },
    }),
    table("tenancy.role", "role", { grant: { roles: ADMIN, actions: ["grant"], when: { field: "area", in: ["tenancy"] } } }),
    tenancyTable("tenant", { manage: { roles: ADMIN, actions: ["read", ...WRITE, "assign"], when: "multi-tenant" } }),
    tenancyTable("business-context", {
      use: { roles: ANY_USER, actions: ["read", "use"], when: "own-tenant" },
      "read-all": { roles: ADMIN, actions: ["read"] },
      ...manageContext,
    }),
    tenancyTable("context-category", { read, ...manageContext }),
    tenancyTable("context-scheme", { read, ...manageContext }),
    tenancyTable("context-scheme-value", { read, ...manageContext }),
    tenancyTable("core-component", { read, write: { roles: [TENANCY_DEVELOPER], actions: WRITE, when: "on-premises" } }),
    tenancyTable("bie", {
      read: { ...read, when: "own-tenant-context" },
      "read-all": { roles: ADMIN, actions: ["read"] },
      write: { roles: ANY_USER, actions: WRITE, when: "bie-owner" },
      "reuse-and-extend": {
        roles: ANY_USER,
        actions: ["make-reusable", "extend-locally", "extend-globally"],
        when: { all: ["on-premises", "bie-owner"] },
      },
    }),
  ],
};

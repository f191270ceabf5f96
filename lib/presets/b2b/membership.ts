import type { PrivilegeTable } from "@/lib/engine/model";
import {
  description,
  KEPT_BY_ORGANIZATION,
  labelledTable,
  MAINTAIN,
  ORGADMIN,
  orgadmin,
  organization,
  resource,
  row,
  SELFADMIN,
  selfadmin,
  SUPERADMIN,
  superadmin,
  type Resource,
} from "./define";

const ADMINISTER = ["update", "administer", "change-status", "reset-password", "delete"];
const MEMBERS = [ORGADMIN, SELFADMIN];

const asManager = selfadmin(["read", "update"], "manager");

/** The tables for the directory's own types. */
export const directoryTables: PrivilegeTable[] = [
  labelledTable("b2b.organization", "organization", "Organizations", {
    superadmin: superadmin(MAINTAIN),
    orgadmin: orgadmin(["read", "update"], "is-own-organization"),
    "superadmin-use": superadmin(["use"]),
    "members-use": row(MEMBERS, ["use"], "is-own-organization"),
  }),
  labelledTable("b2b.user", "user", "Users", {
    superadmin: superadmin(["create", "read"]),
    "superadmin-administer": superadmin(ADMINISTER, "not-above-superadmin"),
    orgadmin: orgadmin(["create", "read"], "own-organization"),
    "orgadmin-administer": orgadmin(ADMINISTER, { all: ["own-organization", "not-above-orgadmin"] }),
    selfadmin: selfadmin(["read", "update"], "self"),
    "superadmin-use": superadmin(["use"]),
    "members-use": row(MEMBERS, ["use"], "own-organization"),
  }),
  labelledTable("b2b.group", "group", "User groups", {
    superadmin: superadmin(["create", "update", "delete"], "in-an-organization"),
    "superadmin-read": superadmin(["read"]),
    orgadmin: orgadmin(MAINTAIN, "own-organization"),
    selfadmin: asManager,
  }),
  labelledTable("b2b.role", "role", "Roles that may be granted", {
    superadmin: superadmin(["grant"], { field: "id", in: [SUPERADMIN, ...MEMBERS] }),
    orgadmin: orgadmin(["grant"], { field: "id", in: MEMBERS }),
  }),
];

export const membership: Resource[] = [
  resource("organizational-unit", {
    label: "Organizational unit",
    fields: {
      parent: { label: "Part of", refers: "b2b.organizational-unit", needs: "read" },
      manager: { refers: "user", needs: "use", help: "The manager can see and edit this unit." },
      costCenter: {},
      description,
      organization: { ...organization, guards: "update" },
    },
    rows: { ...KEPT_BY_ORGANIZATION, selfadmin: asManager },
  }),
  resource("location", {
    label: "Location",
    fields: {
      purposes: { label: "Used for", many: true, values: ["shipping", "billing", "office"] },
      street: {},
      postalCode: {},
      city: {},
      region: { label: "State or region" },
      country: {},
      contact: { help: "Whom a carrier should ask for." },
      phone: {},
      organization,
    },
    rows: KEPT_BY_ORGANIZATION,
  }),
];

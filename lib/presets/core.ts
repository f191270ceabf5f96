import type { PrivilegeRow, RecordType } from "@/lib/engine/model";
import { table, type Preset } from "./preset";

export const SECURITY_ADMIN = "security-admin";
export const AUDITOR = "auditor";

const MAINTAIN = ["create", "read", "update", "delete"];

/** The security administrator maintains; the auditor reads and changes nothing. */
const maintained = (...actions: string[]): Record<string, PrivilegeRow> => ({
  administrator: { roles: [SECURITY_ADMIN], actions },
  auditor: { roles: [AUDITOR], actions: ["read"] },
});

const type = (id: string, label: string, plural: string, fields: RecordType["fields"] = {}): RecordType => ({
  id,
  label,
  plural,
  governedBy: "privileges",
  stored: true,
  fields,
});

const screens = (id: string, label: string): RecordType => ({ ...type(`console.${id}`, label, label), stored: false });

const person: RecordType = {
  ...type("user", "Person", "People", {
    name: {},
    email: { as: "email", changeNeeds: "administer" },
    phone: {},
    employee: { as: "boolean", setNeeds: "classify", help: "Only employees get data permissions." },
    department: { refers: "erp.department", guards: "assign", changeNeeds: "administer" },
    organization: { refers: "organization", guards: "update", changeNeeds: "administer" },
    roles: { refers: "role", many: true, guards: "grant", changeNeeds: "administer" },
    from: { label: "First day", as: "date", changeNeeds: "change-status" },
    to: { label: "Last day", as: "date", changeNeeds: "change-status" },
    disabled: { as: "boolean", changeNeeds: "change-status", help: "A disabled person is denied everything and cannot sign in." },
    shops: { refers: "shop.shop", many: true, guards: "assign", changeNeeds: "administer" },
    tenants: { refers: "tenancy.tenant", many: true, guards: "assign", changeNeeds: "administer" },
  }),
  freeFields: { many: true, setNeeds: "classify" },
};

/** The directory, and the table that guards the console itself. */
export const core: Preset = {
  roles: [
    { id: SECURITY_ADMIN, name: "Security administrator", area: "core", screens: {}, fields: {} },
    { id: AUDITOR, name: "Auditor", area: "core", screens: {}, fields: {} },
  ],
  types: [
    person,
    type("group", "Group", "Groups", {
      organization: { refers: "organization", guards: "update" },
      manager: { refers: "user", needs: "use" },
      members: { refers: "user", many: true, needs: "use" },
    }),
    type("organization", "Organization", "Organizations", {
      email: { as: "email" },
      phone: {},
      website: {},
      taxNumber: {},
      street: {},
      postalCode: {},
      city: {},
      country: {},
    }),
    type("role", "Role", "Roles", { area: {}, screens: { many: true, setNeeds: "classify" } }),
    type("erp.department", "Department", "Departments", {
      enterpriseUnit: { help: "Rules on the employee's own enterprise unit read this." },
      kind: { help: "For example purchase office or sales office." },
    }),
    screens("policy", "Permissions and authorizations"),
    screens("settings", "Settings and companies"),
    screens("audit", "Audit reports"),
    screens("keys", "API keys"),
    screens("exchange", "Imports and exports"),
  ],
  scopes: [{ id: "self", label: "Themselves", when: { field: "id", in: { person: "id" } } }],
  privilegeTables: [
    table("core.user", "user", {
      ...maintained(...MAINTAIN, "use", "classify", "administer", "change-status", "reset-password"),
      self: { actions: ["read", "change-password"], when: "self" },
      "own-status": { actions: ["change-status"], when: "self", effect: "deny" },
    }),
    table("core.group", "group", maintained(...MAINTAIN)),
    table("core.organization", "organization", maintained(...MAINTAIN)),
    table("core.role", "role", maintained(...MAINTAIN, "grant", "classify")),
    table("core.department", "erp.department", maintained(...MAINTAIN, "assign")),
    table("core.shop", "shop.shop", { administrator: { roles: [SECURITY_ADMIN], actions: ["assign"] } }),
    table("core.policy", "console.policy", maintained("read", "update", "apply")),
    table("core.settings", "console.settings", maintained("read", "update")),
    table("core.audit", "console.audit", maintained("read")),
    table("core.keys", "console.keys", maintained("read", "create", "delete")),
    table("core.exchange", "console.exchange", maintained("read", "import-anything")),
  ],
};

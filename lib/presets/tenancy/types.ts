import type { RecordType } from "@/lib/engine/model";

const type = (name: string, label: string, plural: string, fields: RecordType["fields"] = {}): RecordType => ({
  id: `tenancy.${name}`,
  label,
  plural,
  governedBy: "privileges",
  stored: true,
  fields: { ...fields, description: {} },
});

export const types: RecordType[] = [
  type("tenant", "Tenant", "Tenants"),
  type("business-context", "Business context", "Business contexts", {
    tenants: {
      refers: "tenancy.tenant",
      many: true,
      guards: "assign",
      help: "Their users may use this context. In multi-tenant mode, nobody can use a context that has no tenant.",
    },
    values: { label: "Scheme values", refers: "tenancy.context-scheme-value", many: true },
  }),
  type("context-category", "Context category", "Context categories"),
  type("context-scheme", "Context scheme", "Context schemes", {
    category: { refers: "tenancy.context-category" },
    agency: { help: "Who maintains the scheme." },
    version: {},
  }),
  type("context-scheme-value", "Context scheme value", "Context scheme values", { scheme: { refers: "tenancy.context-scheme" } }),
  type("core-component", "Core component", "Core components", {
    kind: { help: "For example ACC, ASCCP or BCCP." },
    release: {},
  }),
  type("bie", "BIE", "BIEs", {
    owner: { refers: "user", help: "Only the owner changes a business information entity." },
    contexts: {
      label: "Business contexts",
      refers: "tenancy.business-context",
      many: true,
      needs: "use",
      help: "At least one. In multi-tenant mode you choose among those of your own tenants.",
    },
    coreComponent: { refers: "tenancy.core-component", help: "The component that it profiles." },
    version: {},
  }),
];

const records = (type: string, byId: Record<string, { name?: string; [field: string]: unknown }>) =>
  Object.entries(byId).map(([id, { name, ...fields }]) => ({ type: `tenancy.${type}`, id, name, fields }));

const user = (id: string, name: string, role: string, ...tenants: string[]) => ({
  id,
  name,
  email: `${id}@example.com`,
  roles: [`tenancy-${role}`],
  tenants,
});

/** Two tenants, a context that they share, and one that is nobody's. */
export const tenants = {
  people: [
    user("ada", "Ada Admin", "admin", "T2"),
    user("dev", "Dev Developer", "developer", "T1"),
    user("olga", "Olga Owner", "user", "T1"),
    user("otto", "Otto Other", "user", "T2"),
    user("noor", "Noor New", "user"),
  ],
  records: [
    ...records("tenant", { T1: { name: "Agriculture" }, T2: { name: "Aerospace" } }),
    ...records("business-context", {
      B1: { name: "Grain trade", tenants: ["T1"] },
      B2: { name: "Spare parts", tenants: ["T2"] },
      B12: { name: "Invoicing", tenants: ["T1", "T2"] },
      B0: { name: "Unassigned" },
    }),
    ...records("context-category", { industry: {} }),
    ...records("context-scheme", { sectors: { category: "industry" } }),
    ...records("context-scheme-value", { farming: { scheme: "sectors" } }),
    ...records("core-component", { CC: { name: "Purchase order" } }),
    ...records("bie", { BIE1: { name: "Grain order", owner: "olga", contexts: ["B1"] } }),
  ],
};

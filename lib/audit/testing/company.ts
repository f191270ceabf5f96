import { cellInWords } from "@/lib/listing/listing";

const employee = (id: string, name: string, more = {}) => ({ id, name, email: `${id}@example.com`, employee: true, ...more });

const order = (id: string, name: string, fields: object) => ({
  type: "erp.purchase-order",
  id,
  fields: { name, company: "100", amount: 987654, ...fields },
});

export const BUYER = {
  id: "BUYER",
  kind: "role",
  process: "procurement",
  documents: ["erp.purchase-order"],
  companies: { set: "EU" },
  rules: [
    { level: "view" },
    { level: "modify", attribute: "buyer", own: true },
    { level: "modify", attribute: "orderType", values: ["RUSH"], active: false },
  ],
};

export const ITEMS = Array.from({ length: 60 }, (_, index) => `I${index + 10}`);

/** Six buyers, of whom only Ana and Ben are as they seem. */
export const COMPANY = {
  settings: { timeZone: "Europe/Amsterdam" },
  companies: [
    { id: "100", name: "Holland" },
    { id: "200", name: "Belgium" },
  ],
  companySets: [{ id: "EU", companies: ["100", "200"] }],
  roles: [{ id: "reader", screens: { "erp.purchase-order": "display" } }],
  people: [
    employee("ana", "Ana Buyer"),
    employee("ben", "Ben Reader", { roles: ["reader"] }),
    employee("cy", "Cy Refused"),
    employee("dee", "Dee Disabled", { disabled: true }),
    employee("eve", "Eve Left", { to: "2026-01-31" }),
    employee("guest", "Guest", { employee: false }),
    employee("root", "Root"),
    employee("zoe", "=Zoe"),
  ],
  groups: [{ id: "buyers", name: "Buyers", members: ["ana", "ben", "cy", "dee", "eve", "guest"] }],
  systemAdministration: [{ id: "1", person: "root", kind: "system-administrator", access: "full" }],
  records: [
    order("PO1", "Steel", { buyer: "ana", orderType: "SECRET" }),
    order("PO2", "Bolts", { buyer: "ben", company: "200" }),
    { type: "erp.project", id: "P1", fields: { company: "100", program: "Rail" } },
    { type: "erp.project-line", id: "L1", fields: { project: "P1" } },
    ...ITEMS.map((id) => ({ type: "erp.item", id, fields: { company: "100" } })),
  ],
  permissions: [
    BUYER,
    {
      id: "SECRET",
      kind: "policy",
      process: "procurement",
      rules: [{ level: "none", attribute: "orderType", values: ["SECRET"] }],
    },
    { id: "RAIL", kind: "role", process: "project", rules: [{ level: "use", attribute: "program", values: ["Rail"] }] },
    { id: "ITEMS", kind: "role", process: "item", rules: [{ level: "use", attribute: "item", values: ITEMS.slice(0, 55) }] },
  ],
  authorizations: [
    { group: "buyers", permissions: ["BUYER"] },
    { person: "cy", permissions: ["SECRET"] },
    { person: "ana", permissions: ["ITEMS", { id: "RAIL", to: "2090-06-30" }] },
  ],
};

/** The rows of a report, each as the texts of these columns. */
export const rowsOf = ({ listing }, ...columns: string[]) =>
  listing.rows.map(({ cells }) => columns.map((column) => cellInWords(cells[column])).join(" | "));

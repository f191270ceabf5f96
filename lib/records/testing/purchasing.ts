const employee = (id, name, more = {}) => ({ id, name, email: `${id}@example.com`, employee: true, ...more });
const record = (type, id, name, fields = {}) => ({ type: `erp.${type}`, id, name, fields: { company: "100", ...fields } });
const permission = (id, process, ...rules) => ({ id, version: 1, kind: "role", status: "active", process, rules });
const holds = (person, ...ids) => ({ person, version: 1, status: "active", permissions: ids.map((id) => ({ id })) });

const BUYING = ["OWN-OFFICE", "SUPPLIERS", "REQUISITIONS"];

/**
 * Ana buys for the north office. She may use suppliers A and B, view D, and not see C. She may also view order PO4 of the south.
 * Dora has the same permissions, behind a screen that only displays orders.
 */
export const purchasing = {
  companies: [{ id: "100", name: "Pumps Ltd" }],
  roles: [{ id: "display", name: "Display only", screens: { "erp.purchase-order": "display" } }],
  people: [
    employee("ana", "Ana Buyer", { department: "NORTH" }),
    employee("dora", "Dora Display", { department: "NORTH", roles: ["display"] }),
    employee("zoe", "Abe South", { department: "SOUTH" }),
    { id: "guest", name: "Gus Guest" },
  ],
  records: [
    { type: "erp.department", id: "NORTH", name: "North office" },
    { type: "erp.department", id: "SOUTH", name: "South office" },
    record("business-partner", "A", "Zinc Works"),
    record("business-partner", "B", "Bolt Brothers"),
    { ...record("business-partner", "hidden-id", "Aardvark Secrets"), code: "SUP-C" },
    record("business-partner", "D", "Delta Valves"),
    record("purchase-order", "PO1", "Castings", { purchaseOffice: "NORTH", buyer: "ana", businessPartner: "A", amount: 900 }),
    record("purchase-order", "PO2", "Seals", {
      purchaseOffice: "NORTH",
      buyer: "zoe",
      businessPartner: "hidden-id",
      amount: 12500.5,
    }),
    record("purchase-order", "PO3", "Motors", { purchaseOffice: "SOUTH", businessPartner: "A" }),
    record("purchase-order", "PO4", "Bearings", { purchaseOffice: "SOUTH", businessPartner: "B" }),
    record("requisition", "R1", "Spares", { requester: "ana" }),
    record("requisition", "R2", "Tools", { requester: "zoe" }),
    { type: "erp.requisition-line", id: "R1-1", fields: { requisition: "R1", quantity: 4 } },
    { type: "erp.requisition-line", id: "R2-1", fields: { requisition: "R2" } },
  ],
  permissions: [
    permission(
      "OWN-OFFICE",
      "procurement",
      { level: "modify", attribute: "purchaseOffice", own: true },
      { level: "view", attribute: "purchaseOrder", values: ["PO4"] },
    ),
    permission(
      "SUPPLIERS",
      "business-partner",
      { level: "use", attribute: "businessPartner", values: ["A", "B"] },
      { level: "view", attribute: "businessPartner", values: ["D"] },
    ),
    permission("REQUISITIONS", "requisition", { level: "modify", attribute: "requester", own: true }),
  ],
  authorizations: [holds("ana", ...BUYING), holds("dora", ...BUYING)],
};

export const staff = [
  employee("sam", "Sam Admin", { roles: ["security-admin"] }),
  employee("audrey", "Audrey Auditor", { roles: ["auditor"] }),
];

/** Sound input of every kind. Each `#` becomes the number of the case, so that what was accepted stays to be exported. */

export const BASE = {
  companies: [{ id: "010" }, { id: "200" }],
  organizations: [{ id: "acme" }],
  people: ["ana", "ben"].map((id) => ({ id, email: `${id}@example.com`, employee: true, department: "D1" })),
  groups: [{ id: "buyers", members: ["ana"] }],
  types: [
    {
      id: "ticket",
      freeFields: {},
      fields: {
        owner: { refers: "user" },
        parent: { refers: "ticket" },
        tags: { many: true },
        amount: { as: "number" },
        due: { as: "date" },
      },
    },
  ],
  records: [
    { type: "erp.department", id: "D1" },
    { type: "erp.item", id: "I1", fields: { company: "010" } },
    { type: "erp.purchase-order", id: "PO", fields: { company: "010", purchaseOffice: "D1" } },
    { type: "ticket", id: "T1", fields: { owner: "ana", tags: ["a", "b"], amount: 5 } },
    { type: "ticket", id: "T2", fields: { parent: "T1", due: "2026-01-31" } },
    { type: "b2b.price-list", id: "STD", fields: { organization: "acme", currency: "EUR" } },
    { type: "plm.object", id: "P1", fields: { lifecycle: "part", state: "draft", owner: "ana" } },
  ],
  scopes: [{ id: "own", when: { field: "owner", in: { person: "id" } } }],
  lifecycles: [{ id: "part", states: [{ id: "draft", entries: [{ who: "owner", accesses: "all" }] }] }],
};

const period = { from: "2026-01-01", to: "2026-12-31" };
const entries = [{ who: { group: "buyers" }, accesses: ["read"], when: { field: "owner", in: ["ana"] }, revoke: false }];

export const BUNDLES: object[] = [
  { settings: { timeZone: "Europe/Amsterdam", processes: { project: { enabled: true, default: "view" } } } },
  { companies: [{ id: "c#", name: "Co", enforced: true }], companySets: [{ id: "s#", companies: ["010", "c#"] }] },
  { organizations: [{ id: "o#", name: "Org" }], roles: [{ id: "r#", name: "Role", screens: { "erp.item": "display" } }] },
  {
    people: [
      {
        id: "p#",
        name: "P",
        email: "p#@example.com",
        organization: "acme",
        ...period,
        roles: ["auditor"],
        fields: { grade: "7" },
      },
    ],
  },
  { groups: [{ id: "g#", name: "G#", manager: "ana", members: ["ana", "ben"] }], remove: [{ type: "user", id: "p1" }] },
  {
    processes: [{ id: "pr#", label: "Pr", documents: ["t#"], attributes: ["a"], own: { a: "department" } }],
    types: [
      {
        id: "t#",
        governedBy: "permissions",
        process: "pr#",
        fields: { a: { label: "A", values: ["x"] }, company: {} },
        attributes: { a: ["a"] },
      },
    ],
  },
  {
    types: [{ id: "u#", fields: { up: { refers: "u#" }, n: { as: "number" } } }],
    records: [{ type: "u#", id: "a", fields: { up: "a", n: 1 } }],
  },
  {
    records: [
      {
        type: "ticket",
        id: "t#",
        code: "c#",
        name: "T",
        fields: { parent: "T1", tags: ["x"], amount: 1.5, due: "2026-02-28", free: "f" },
      },
    ],
  },
  {
    mode: "merge",
    records: [{ type: "erp.purchase-order", id: "po#", code: "c#", fields: { company: "010", items: ["I1"], buyer: "ana" } }],
  },
  { priceLines: [{ list: "STD", item: "i#", unit: "EA", quantity: 10, price: "1.25" }] },
  { systemAdministration: [{ id: "s#", person: "ben", kind: "support-user", access: "full", ...period }] },
  {
    permissions: [
      {
        ...{ id: "x#", kind: "role", version: 1, ...period, process: "procurement", companies: { from: "010", to: "200" } },
        rules: [
          { attribute: "purchaseOffice", own: true, level: "modify" },
          { attribute: "purchaseOrder", from: "A", to: "Z", level: "view" },
          { attribute: "orderType", values: ["SECRET"], level: "none" },
        ],
      },
    ],
    groups: [{ id: "h#", members: ["ana"] }],
    authorizations: [{ group: "h#", version: 1, permissions: [{ id: "x#", ...period }] }],
  },
  { lifecycles: [{ id: "l#", states: [{ id: "s", entries, signatures: [{ id: "sign", approve: [{ person: "ben" }] }] }] }] },
  { masks: [{ person: "ben", accesses: ["read"] }], accessRules: [{ on: "attribute", name: "n#", entries }] },
  { grants: [{ id: "g#", record: "P1", grantor: "ana", grantee: { person: "ben" }, accesses: ["show"] }] },
  {
    dutyRules: [
      { id: "d#", name: "D", first: { type: "erp.item", action: "modify" }, second: { type: "ticket", action: "read" } },
    ],
    dutyExceptions: [{ id: "e#", rule: "d#", person: "ana", reason: "Small office", approver: "ben", to: "2026-12-31" }],
  },
];

export const CONDITIONS: unknown[] = [
  { all: ["own", { not: { field: "tags", in: ["a", 1, true] } }] },
  {
    any: [
      { field: "amount", from: 1, to: 10 },
      { field: "parent.owner", blank: false },
    ],
  },
  { not: { field: "parent.parent.due", from: "2026-01-01" } },
  {
    all: [
      { person: "department", in: ["D1"] },
      { setting: "enabled", in: [true] },
      { field: "name", to: "T1" },
    ],
  },
  {
    any: [
      { request: "context.x", from: 1 },
      { field: "parent.owner.department", in: { person: "department" } },
    ],
  },
];

export const TABLES: Record<string, string[][]> = {
  people: [
    ["id", "Name", "E-mail", "Department", "Start date", "Employee", "Groups", "fields.grade"],
    ["q#", "Zoë", "q#@example.com", "D1", "2026-01-15", "yes", "buyers", "7"],
  ],
  groups: [
    ["Group", "Name", "Members"],
    ["k#", "Night #", "ana; ben@example.com"],
    ["k#", "", "ben"],
  ],
  roles: [
    ["Role", "Description", "Screen", "Level"],
    ["R#", "Buyer", "Purchase orders", "Insert"],
  ],
  companies: [
    ["Company", "Name", "Enforced"],
    ["C#", "Works", "no"],
  ],
  organizations: [
    ["Code", "Name"],
    ["O#", "Org #"],
  ],
  assignments: [
    ["person", "type", "record", "level", "company", "from", "to"],
    ["a#", "erp.item", "I1", "use", "010", "2026-07-01", "2026-07-31"],
    ["a#", "Warehouse", "W#", "View", "200", "", ""],
  ],
  prices: [
    ["Price list", "Currency", "Item", "Unit", "From quantity", "Price"],
    ["STD", "EUR", "B#", "EA", "10", "0.25"],
  ],
  "erp.purchase-order": [
    ["Code", "Company", "Description", "Purchase office", "Buyer", "Items", "Amount"],
    ["N#", "010", "Bolts", "D1", "ana@example.com", "I1", "1250.50"],
  ],
  ticket: [
    ["id", "parent", "tags", "amount", "due", "fields.note"],
    ["A#", "B#", "x;y", "1", "2026-03-01", "n"],
    ["B#", "T1", "", "", "", ""],
  ],
};

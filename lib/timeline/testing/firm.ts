const employee = (id: string, name: string, more = {}) => ({ id, name, email: `${id}@example.com`, employee: true, ...more });

export const order = (id: string, purchaseOffice: string, more = {}) => ({
  type: "erp.purchase-order",
  id,
  fields: { company: "100", purchaseOffice, amount: 987654, ...more },
});

export const procurement = (id: string, rules: object[], more = {}) => ({
  id,
  kind: "role",
  process: "procurement",
  documents: ["erp.purchase-order"],
  rules,
  ...more,
});

/** A little of each kind of policy: two purchase offices, two shops, and a part that is being designed. */
export const FIRM = {
  settings: { timeZone: "Europe/Amsterdam" },
  companies: [{ id: "100", name: "Holland" }],
  people: [
    employee("ana", "Ana Buyer", { department: "NORTH" }),
    employee("ben", "Ben Buyer", { department: "SOUTH" }),
    employee("cy", "Cy Support"),
    employee("tom", "Tom Tools", { shops: ["S1"], roles: ["ROLE_SMSHOPADMIN"] }),
  ],
  groups: [
    { id: "buyers", name: "Buyers", members: ["ana", "ben"] },
    { id: "engineers", name: "Engineers", members: ["ana"] },
  ],
  records: [
    { type: "erp.department", id: "NORTH", name: "North" },
    { type: "erp.department", id: "SOUTH", name: "South" },
    { ...order("PO1", "NORTH"), name: "Steel" },
    order("PO2", "NORTH"),
    order("PO3", "SOUTH"),
    { type: "shop.shop", id: "S1", name: "Tool Shed" },
    { type: "shop.shop", id: "S2", name: "Toy Box" },
    { type: "shop.category", id: "tools", name: "Tools", fields: { shops: ["S1"] } },
    { type: "shop.category", id: "toys", name: "Toys", fields: { shops: ["S2"] } },
    { type: "shop.category", id: "saws", name: "Saws", fields: { parent: "tools" } },
    { type: "shop.product", id: "saw", name: "Hand saw", fields: { categories: ["saws"] } },
    { type: "shop.product", id: "ball", name: "Beach ball", fields: { categories: ["toys"] } },
    { type: "plm.object", id: "gear", name: "Gear", fields: { lifecycle: "part", state: "draft", owner: "ben" } },
  ],
  permissions: [procurement("BUYER", [{ level: "view" }, { level: "modify", attribute: "purchaseOffice", own: true }])],
  authorizations: [{ group: "buyers", permissions: ["BUYER"] }],
  lifecycles: [
    {
      id: "part",
      states: [
        {
          id: "draft",
          entries: [
            { who: "owner", accesses: "all" },
            { who: { group: "engineers" }, accesses: ["show", "read"] },
          ],
        },
        { id: "released", entries: [{ who: "public", accesses: ["show", "read", "checkout"] }] },
      ],
    },
  ],
};

const records = (type: string, byId: Record<string, { name?: string; [field: string]: unknown }>) =>
  Object.entries(byId).map(([id, { name, ...fields }]) => ({ type: `shop.${type}`, id, name, fields }));

const manager = (id: string, name: string, shops: string[], ...roles: string[]) => ({
  id,
  name,
  email: `${id}@example.com`,
  shops,
  roles: roles.map((role) => `ROLE_SM${role}`),
});

/** Two shops that share one category tree. */
export const market = {
  people: [
    manager("root", "Rita Root", [], "ADMIN"),
    manager("tom", "Tom Tools", ["S1"], "SHOPADMIN"),
    manager("tess", "Tess Toys", ["S2"], "SHOPADMIN"),
    manager("mia", "Mia Marketing", ["S1", "S2"], "MARKETINGADMIN"),
    manager("will", "Will Warehouse", ["S1"], "WAREHOUSEADMIN"),
    manager("cora", "Cora Content", ["S1"], "CONTENTADMIN"),
    manager("abe", "Abe Approver", ["S1"], "CALLCENTERORDERAPPROVE", "CALLCENTERCUSTOMER", "CALLCENTERLOGINONBEHALF"),
  ],
  records: [
    ...records("shop", {
      S1: { name: "Tool Shed", currencies: ["EUR"], countries: ["NL"], urls: ["tools.example.com"] },
      S2: { name: "Toy Box" },
    }),
    ...records("category", {
      all: { name: "Catalog" },
      tools: { name: "Tools", parent: "all", shops: ["S1"] },
      saws: { name: "Saws", parent: "tools" },
      blades: { name: "Blades", parent: "saws" },
      drills: { name: "Drills", parent: "tools" },
      toys: { name: "Toys", parent: "all", shops: ["S2"] },
    }),
    ...records("product", {
      saw: { name: "Hand saw", categories: ["saws"] },
      ball: { name: "Beach ball", categories: ["toys"] },
      kit: { name: "Junior tool kit", categories: ["toys", "drills"] },
    }),
    ...records("price", { P1: { shop: "S1", product: "saw" }, P2: { shop: "S2", product: "saw" } }),
    ...records("content", { home: { name: "Home", shop: "S1" } }),
    ...records("customer", { C1: { name: "Carl Customer", shops: ["S1"], addresses: ["1 High Street"] } }),
    ...records("order", { O1: { shop: "S1", customer: "C1" }, O2: { shop: "S2" } }),
  ],
};

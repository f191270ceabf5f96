import { describe, expect, test } from "vitest";
import { check } from "@/lib/engine/decide";
import { situationOf } from "@/lib/engine/testing/situation";
import { SHOP_FUNCTIONS } from "./functions";

// The expectations are the platform's own table of business functions, line by line. Nothing here reads the shipped rows.

const ROLES = {
  admin: "ADMIN",
  shop: "SHOPADMIN",
  warehouse: "WAREHOUSEADMIN",
  callcentre: "CALLCENTER",
  marketing: "MARKETINGADMIN",
  content: "CONTENTADMIN",
  shipping: "SHIPPINGADMIN",
  reports: "REPORTADMIN",
  customer: "CALLCENTERCUSTOMER",
  approve: "CALLCENTERORDERAPPROVE",
  confirm: "CALLCENTERORDERCONFIRM",
  process: "CALLCENTERORDERPROCESS",
  storefront: "CALLCENTERLOGINSF",
  onbehalf: "CALLCENTERLOGINONBEHALF",
  lists: "CALLCENTERCREATEMANAGEDLISTS",
};
const PAIRS = ["approve+customer", "confirm+customer", "process+customer", "onbehalf+storefront", "lists+storefront"];
const MANAGERS = [...Object.keys(ROLES), ...PAIRS, "nobody"];
const rolesOf = (manager) => manager.split("+").flatMap((name) => (ROLES[name] ? `ROLE_SM${ROLES[name]}` : []));

/** Every manager is assigned to the shop "own". Each type has a record in that shop and one in "far", under those ids. */
const fieldsIn = (shop) => ({
  shop: {},
  category: { parent: [`top-${shop}`] },
  product: { categories: [shop] },
  "product-association": { product: [shop] },
  price: { shop: [shop], product: [shop] },
  tax: { shop: [shop] },
  content: { shop: [shop], parent: [`root-${shop}`] },
  promotion: { shop: [shop] },
  carrier: { shops: [shop] },
  "carrier-sla": { carrier: [shop] },
  warehouse: { shops: [shop] },
  inventory: { warehouse: [shop] },
  customer: { shops: [shop], customerType: ["with-lists"] },
  order: { shop: [shop] },
  ...Object.fromEntries(
    ["attribute", "attribute-group", "attribute-type", "product-type", "brand", "location", "preference"].map((type) => [
      type,
      {},
    ]),
  ),
});

const situation = situationOf({
  people: [
    ...MANAGERS.map((id) => ({ id, shops: ["own"], roles: rolesOf(id) })),
    { id: "own", shops: ["own", "far"] },
    { id: "far", shops: ["far"] },
    { id: "staff", shops: ["own"], employee: true },
  ],
  records: [
    ...["own", "far"].flatMap((shop) => [
      ...Object.entries(fieldsIn(shop)).map(([type, fields]) => ({ type: `shop.${type}`, id: shop, fields })),
      { type: "shop.category", id: `top-${shop}`, fields: { shops: [shop] } },
      { type: "shop.content", id: `root-${shop}`, fields: { shop: [shop] } },
    ]),
    { type: "shop.customer-type", id: "with-lists", fields: { managedLists: ["true"] } },
    { type: "shop.customer", id: "plain", fields: { shops: ["own"] } },
  ],
});

const idOf = (type) => (["user", "role"].includes(type) ? type : `shop.${type}`);

/** An attempt gives the question for a shop. */
const does = (action, type, id) => (shop) => ({ action, type: idOf(type), id: id ?? shop });
const creates = (type, fields) => (shop) => ({
  ...does("create", type, "new")(),
  fields: fields?.(shop) ?? fieldsIn(shop)[type],
});
const changes = (type, values) => (shop) => ({ ...does("update", type)(shop), changes: values(shop) });
const writes = (type) => [creates(type), changes(type, () => ({ name: ["Other"] })), does("delete", type)];
const forShop = (shop) => ({ shops: [shop] });
const forNoShop = () => ({});
const X = ["x"];

const FIVE = "admin shop warehouse callcentre marketing";
const FOUR = "admin shop callcentre marketing";
const SHIPPERS = "admin shop warehouse callcentre shipping";
const SERVICE = "admin shop callcentre";

const [ANYWHERE, OWN_SHOP] = [false, true];

/** The function, who has it, whether it takes shop access, and what it is to do it. */
const LINES = [
  ["view users", "admin shop", OWN_SHOP, does("read", "user")],
  ["write users", "admin shop", OWN_SHOP, creates("user", forShop), changes("user", () => ({ name: X })), does("delete", "user")],
  ["grant roles", "admin shop", OWN_SHOP, changes("user", () => ({ roles: ["ROLE_SMCALLCENTER"] }))],
  ["reset passwords", "admin shop", OWN_SHOP, does("reset-password", "user")],
  [
    "manage roles",
    "admin",
    ANYWHERE,
    creates("role", () => ({ area: ["shops"] })),
    ...["read", "update", "delete"].map((action) => does(action, "role", "ROLE_SMREPORTADMIN")),
  ],

  ["view attributes", FIVE, ANYWHERE, does("read", "attribute")],
  ["write attributes", "admin", ANYWHERE, ...writes("attribute")],
  ["view attribute groups", FIVE, ANYWHERE, does("read", "attribute-group")],
  ["write attribute groups", "admin", ANYWHERE, ...writes("attribute-group")],
  ["view attribute types", FIVE, ANYWHERE, does("read", "attribute-type")],
  ["write attribute types", "admin", ANYWHERE, ...writes("attribute-type")],
  ["view product types", FOUR, ANYWHERE, does("read", "product-type")],
  ["write product types", "admin", ANYWHERE, ...writes("product-type")],

  ["view a shop", FIVE, OWN_SHOP, does("read", "shop")],
  ["create a shop", "admin", ANYWHERE, creates("shop")],
  ["update a shop", "admin shop", OWN_SHOP, changes("shop", () => ({ name: X }))],
  ["view currencies", FIVE, OWN_SHOP, does("read-currencies", "shop")],
  ["update currencies", "admin shop", OWN_SHOP, changes("shop", () => ({ currencies: X }))],
  ["view countries", FIVE, OWN_SHOP, does("read-countries", "shop")],
  ["update countries", "admin shop", OWN_SHOP, changes("shop", () => ({ countries: X }))],
  ["view URLs", "admin shop", OWN_SHOP, does("read-urls", "shop")],
  ["update URLs", "admin", ANYWHERE, changes("shop", () => ({ urls: X }))],

  ["view categories", FIVE, OWN_SHOP, does("read", "category")],
  ["create a category", "admin", ANYWHERE, creates("category", forNoShop)],
  ["create a category for a shop", "admin shop marketing", OWN_SHOP, creates("category", forShop), creates("category")],
  ["update a category", "admin shop marketing", OWN_SHOP, changes("category", () => ({ name: X }))],
  ["remove a category", "admin shop", OWN_SHOP, does("delete", "category")],
  ["assign a category", "admin", ANYWHERE, changes("category", forShop)],
  ["view products", FIVE, OWN_SHOP, does("read", "product")],
  ["write products", "admin shop marketing", OWN_SHOP, ...writes("product")],
  ["view associations", FIVE, OWN_SHOP, does("read", "product-association")],
  ["write associations", "admin shop marketing", OWN_SHOP, ...writes("product-association")],
  [
    "write prices, by category",
    "admin shop marketing",
    OWN_SHOP,
    creates("price", (shop) => ({ shop: ["own"], product: [shop] })),
    ...writes("price"),
  ],
  ["view taxes", "shop callcentre marketing", OWN_SHOP, does("read", "tax")],
  ["write taxes", "shop", OWN_SHOP, ...writes("tax")],
  ["view brands", FOUR, ANYWHERE, does("read", "brand")],
  ["write brands", "admin", ANYWHERE, ...writes("brand")],

  ["view content", "admin content shop callcentre", OWN_SHOP, does("read", "content")],
  ["create a content root", "admin shop", OWN_SHOP, creates("content", (shop) => ({ shop: [shop] }))],
  ["write content", "admin content", OWN_SHOP, ...writes("content")],

  ["view prices", FOUR, OWN_SHOP, does("read", "price")],
  [
    "write prices, by shop",
    "admin shop marketing",
    OWN_SHOP,
    creates("price", (shop) => ({ shop: [shop], product: ["own"] })),
    ...writes("price"),
  ],
  ["view promotions", FOUR, OWN_SHOP, does("read", "promotion")],
  ["write promotions", "admin shop marketing", OWN_SHOP, ...writes("promotion")],

  ["view carriers", SHIPPERS, OWN_SHOP, does("read", "carrier")],
  ["create a carrier", "admin", ANYWHERE, creates("carrier", forNoShop)],
  ["create a carrier for a shop", "admin shop", OWN_SHOP, creates("carrier")],
  ["update or delete a carrier", "admin shop shipping", OWN_SHOP, ...writes("carrier").slice(1)],
  ["assign a carrier", "admin shop", OWN_SHOP, does("assign-shop", "carrier")],
  ["view SLAs", SHIPPERS, OWN_SHOP, does("read", "carrier-sla")],
  ["write SLAs", "admin shop shipping", OWN_SHOP, ...writes("carrier-sla")],
  ["enable a payment method", "admin shop shipping", OWN_SHOP, changes("carrier-sla", () => ({ paymentMethods: X }))],
  ["view locations", `${FIVE} content`, ANYWHERE, does("read", "location")],
  ["write locations", "admin", ANYWHERE, ...writes("location")],

  ["view warehouses", FIVE, OWN_SHOP, does("read", "warehouse")],
  ["create or delete a warehouse", "admin", ANYWHERE, creates("warehouse", forNoShop), does("delete", "warehouse")],
  ["create a warehouse for a shop", "admin shop", OWN_SHOP, creates("warehouse")],
  ["update a warehouse", "admin shop warehouse", OWN_SHOP, changes("warehouse", () => ({ name: X }))],
  [
    "assign a warehouse",
    "admin",
    ANYWHERE,
    does("assign-shop", "warehouse"),
    changes("warehouse", () => ({ shops: ["own", "far"] })),
  ],
  ["view inventory", FIVE, OWN_SHOP, does("read", "inventory")],
  ["write inventory", "admin shop warehouse", OWN_SHOP, ...writes("inventory")],

  ["update a customer", FOUR, OWN_SHOP, changes("customer", () => ({ name: X }))],
  ["view the address book", SERVICE, OWN_SHOP, does("read-addresses", "customer")],
  ["view the wish list", SERVICE, OWN_SHOP, does("read-wish-list", "customer")],
  ["assign a customer", FOUR, OWN_SHOP, does("assign-shop", "customer")],
  ["reset a customer's password", SERVICE, OWN_SHOP, does("reset-password", "customer")],
  ["manage orders", SERVICE, OWN_SHOP, changes("order", () => ({ status: X }))],

  ["approve orders", `${SERVICE} approve+customer`, OWN_SHOP, does("approve", "order")],
  ["confirm offline orders", `${SERVICE} confirm+customer`, OWN_SHOP, does("confirm", "order")],
  ["progress orders", `${SERVICE} process+customer`, OWN_SHOP, does("progress", "order")],

  ["log in to the storefront", "storefront onbehalf+storefront lists+storefront", OWN_SHOP, does("log-in-to-storefront", "shop")],
  ["log in on behalf", "onbehalf+storefront", OWN_SHOP, does("log-in-on-behalf", "customer")],
  ["create managed lists", "lists+storefront", OWN_SHOP, does("create-managed-list", "customer")],

  ["reports", "admin shop reports", ANYWHERE, does("run-reports", "system")],

  ["preferences", "admin", ANYWHERE, does("read", "preference"), ...writes("preference")],
  ["reindex", "admin shop warehouse marketing content", ANYWHERE, does("reindex", "system")],
  ["caches", "admin shop", ANYWHERE, does("manage-cache", "system")],
  ["SQL", "admin", ANYWHERE, does("run-sql", "system")],
  ["cluster", "admin", ANYWHERE, does("manage-cluster", "system")],
  ["default payment gateways", "admin", ANYWHERE, does("configure-payment-gateways", "system")],
  ["a shop's payment gateways", "admin shop", OWN_SHOP, does("configure-payment-gateways", "shop")],
];

const whoMay = (question) => MANAGERS.filter((person) => check(situation, { person, ...question })).sort();
const named = (who) => who.split(" ").filter(Boolean).sort();

test.each(LINES)("%s: %s", (_function, who, takesShopAccess, ...attempts) => {
  // The system admin has access to every shop, for the functions that list that role.
  const elsewhere = named(who).filter((manager) => !takesShopAccess || manager === "admin");
  for (const attempt of attempts) expect([whoMay(attempt("own")), whoMay(attempt("far"))]).toEqual([named(who), elsewhere]);
});

test("the list of functions has these 81, in this order", () => {
  const listed = SHOP_FUNCTIONS.flatMap(({ functions }) => functions);
  expect([LINES.length, listed.length]).toEqual([81, 81]);
  const types = LINES.map(([line, , , attempt]) => (line === "grant roles" ? "role" : attempt("own").type));
  expect(listed.map(({ type }) => type)).toEqual(types);
});

describe("the notes to the table, and how Ambit reads them", () => {
  test.each([
    ["customers are seen by whoever updates them or logs in for them", `${FOUR} onbehalf+storefront`, does("read", "customer")],
    [
      "orders are seen by whoever acts on them",
      `${SERVICE} approve+customer confirm+customer process+customer`,
      does("read", "order"),
    ],
    ["only a system admin makes another", "admin", changes("user", () => ({ roles: ["ROLE_SMADMIN"] }))],
    ["only a system admin resets another's password", "admin", does("reset-password", "user", "admin")],
    ["no shop role administers an employee", "", does("update", "user", "staff")],
    ["no shop role grants another area's", "", changes("user", () => ({ roles: ["auditor"] }))],
    ["a manager's other shops cannot be taken away", "admin", changes("user", () => ({ shops: ["own"] }))],
    ["a carrier cannot be given to another's shop", "admin", changes("carrier", () => ({ shops: ["own", "far"] }))],
    ["a category cannot be moved to another's shop", "admin", changes("category", () => ({ parent: ["top-far"] }))],
    ["a managed list takes a customer type that has them", "", does("create-managed-list", "customer", "plain")],
    ["customers come by import", "", creates("customer")],
    ["orders come by import", "", creates("order")],
  ])("%s", (_note, who, attempt) => expect(whoMay(attempt("own"))).toEqual(named(who)));
});

/** One thing that a shop manager does. Who may do it is for the privilege tables of its type to say. */
export interface ShopFunction {
  label: string;
  type: string;
  actions: string[];
  /** The shop system carries it out, and Ambit only decides it. */
  external: boolean;
  /** Where two functions share an action: the ids of the shipped rows that can only allow the other one. */
  exceptRows?: string[];
}

export interface FunctionalArea {
  label: string;
  functions: ShopFunction[];
}

const WRITE = ["create", "update", "delete"];

const inAmbit = (label: string, type: string, actions: string[], exceptRows?: string[]): ShopFunction => ({
  label,
  type,
  actions,
  external: false,
  ...(exceptRows && { exceptRows }),
});

const inShopSystem = (label: string, type: string, action: string): ShopFunction => ({
  label,
  type,
  actions: [action],
  external: true,
});

const seeAndMaintain = (things: string, type: string): ShopFunction[] => [
  inAmbit(`See ${things}`, type, ["read"]),
  inAmbit(`Maintain ${things}`, type, WRITE),
];

const area = (label: string, ...functions: ShopFunction[]): FunctionalArea => ({ label, functions });

/** Every function of a shop platform's back office, by functional area. */
export const SHOP_FUNCTIONS: readonly FunctionalArea[] = [
  area(
    "Managers",
    ...seeAndMaintain("managers", "user"),
    inAmbit("Give and take away roles", "role", ["grant"]),
    inAmbit("Reset a manager's password", "user", ["reset-password"]),
    inAmbit("Maintain shop roles", "role", ["read", ...WRITE]),
  ),
  area(
    "Attributes",
    ...seeAndMaintain("attributes", "shop.attribute"),
    ...seeAndMaintain("attribute groups", "shop.attribute-group"),
    ...seeAndMaintain("attribute types", "shop.attribute-type"),
    ...seeAndMaintain("product types", "shop.product-type"),
  ),
  area(
    "Shops",
    inAmbit("See a shop", "shop.shop", ["read"]),
    inAmbit("Add a shop", "shop.shop", ["create"]),
    inAmbit("Change a shop", "shop.shop", ["update"]),
    inAmbit("See its currencies", "shop.shop", ["read-currencies"]),
    inAmbit("Change its currencies", "shop.shop", ["update-currencies"]),
    inAmbit("See its shipping and billing countries", "shop.shop", ["read-countries"]),
    inAmbit("Change its shipping and billing countries", "shop.shop", ["update-countries"]),
    inAmbit("See its URLs", "shop.shop", ["read-urls"]),
    inAmbit("Change its URLs", "shop.shop", ["update-urls"]),
  ),
  area(
    "Catalog",
    inAmbit("See categories", "shop.category", ["read"]),
    inAmbit("Add a category outside any shop", "shop.category", ["create"], ["create-own"]),
    inAmbit("Add a category to a shop", "shop.category", ["create"]),
    inAmbit("Change a category", "shop.category", ["update"]),
    inAmbit("Delete a category", "shop.category", ["delete"]),
    inAmbit("Change a category's shops", "shop.category", ["assign-shop"]),
    ...seeAndMaintain("products and SKUs", "shop.product"),
    ...seeAndMaintain("product associations", "shop.product-association"),
    inAmbit("Maintain a product's SKU prices", "shop.price", WRITE),
    ...seeAndMaintain("taxes", "shop.tax"),
    ...seeAndMaintain("brands", "shop.brand"),
  ),
  area(
    "Content",
    inAmbit("See content", "shop.content", ["read"]),
    inAmbit("Add a content root", "shop.content", ["create"], ["create-page", "create-page-own"]),
    inAmbit("Maintain content", "shop.content", WRITE, ["create-root", "create-root-own"]),
  ),
  area("Marketing", ...seeAndMaintain("a shop's SKU prices", "shop.price"), ...seeAndMaintain("promotions", "shop.promotion")),
  area(
    "Shipping",
    inAmbit("See carriers", "shop.carrier", ["read"]),
    inAmbit("Add a carrier outside any shop", "shop.carrier", ["create"], ["create-own"]),
    inAmbit("Add a carrier to a shop", "shop.carrier", ["create"]),
    inAmbit("Change or delete a carrier", "shop.carrier", ["update", "delete"]),
    inAmbit("Change a carrier's shops", "shop.carrier", ["assign-shop"]),
    ...seeAndMaintain("carrier SLAs", "shop.carrier-sla"),
    inAmbit("Change an SLA's payment methods", "shop.carrier-sla", ["enable-payment-method"]),
    ...seeAndMaintain("locations", "shop.location"),
  ),
  area(
    "Inventory",
    inAmbit("See warehouses", "shop.warehouse", ["read"]),
    inAmbit("Add a warehouse outside any shop, or delete one", "shop.warehouse", ["create", "delete"], ["create-own"]),
    inAmbit("Add a warehouse to a shop", "shop.warehouse", ["create"]),
    inAmbit("Change a warehouse", "shop.warehouse", ["update"]),
    inAmbit("Change a warehouse's shops", "shop.warehouse", ["assign-shop"]),
    ...seeAndMaintain("inventory", "shop.inventory"),
  ),
  area(
    "Customers",
    inAmbit("See and change customers", "shop.customer", ["read", "update"], ["log-in-on-behalf"]),
    inAmbit("See a customer's address book", "shop.customer", ["read-addresses"]),
    inAmbit("See a customer's wish list", "shop.customer", ["read-wish-list"]),
    inAmbit("Change a customer's shops", "shop.customer", ["assign-shop"]),
    inShopSystem("Reset a customer's password", "shop.customer", "reset-password"),
    inAmbit(
      "See and change orders and deliveries",
      "shop.order",
      ["read", "update"],
      ["approve-specialist", "confirm-specialist", "progress-specialist"],
    ),
  ),
  area(
    "Orders",
    inShopSystem("Approve an order", "shop.order", "approve"),
    inShopSystem("Confirm an offline order", "shop.order", "confirm"),
    inShopSystem("Move an order and its deliveries on", "shop.order", "progress"),
  ),
  area(
    "Storefront",
    inShopSystem("Log in to the storefront", "shop.shop", "log-in-to-storefront"),
    inShopSystem("Log in on a customer's behalf", "shop.customer", "log-in-on-behalf"),
    inShopSystem("Make a managed list for a customer", "shop.customer", "create-managed-list"),
  ),
  area("Reporting", inShopSystem("Run reports", "shop.system", "run-reports")),
  area(
    "System",
    inAmbit("See and maintain preferences", "shop.preference", ["read", ...WRITE]),
    inShopSystem("Reindex", "shop.system", "reindex"),
    inShopSystem("Manage the caches", "shop.system", "manage-cache"),
    inShopSystem("Run SQL", "shop.system", "run-sql"),
    inShopSystem("Manage the cluster", "shop.system", "manage-cluster"),
    inShopSystem("Configure the default payment gateways", "shop.system", "configure-payment-gateways"),
    inShopSystem("Configure a shop's payment gateways", "shop.shop", "configure-payment-gateways"),
  ),
];

/** The functions that the shop system carries out, each as its action and type. */
export const EXTERNAL_RIGHTS = SHOP_FUNCTIONS.flatMap(({ functions }) => functions)
  .filter(({ external }) => external)
  .map(({ actions, type }) => [actions[0]!, type] as const);

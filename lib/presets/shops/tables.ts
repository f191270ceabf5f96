import type { Expression, PrivilegeRow, PrivilegeTable } from "@/lib/engine/model";
import { table } from "../preset";
import * as role from "./roles";
import { ADMIN, CALL_CENTRE, CONTENT, MARKETING, SHIPPING, SHOP_ADMIN, WAREHOUSE } from "./roles";

type Rows = Record<string, PrivilegeRow>;

const WRITE = ["create", "update", "delete"];
const ADMINISTER = [...WRITE, "administer", "change-status"];

const MOST_MANAGERS = [SHOP_ADMIN, WAREHOUSE, CALL_CENTRE, MARKETING];
const SELLERS = [SHOP_ADMIN, CALL_CENTRE, MARKETING];
const MERCHANDISERS = [SHOP_ADMIN, MARKETING];
const SERVICE = [SHOP_ADMIN, CALL_CENTRE];
const SHIPPERS = [SHOP_ADMIN, SHIPPING];
const CARRIER_READERS = [SHOP_ADMIN, WAREHOUSE, CALL_CENTRE, SHIPPING];

const ROOT: Expression = { field: "parent", blank: true };

const shopTable = (name: string, ...rows: Rows[]): PrivilegeTable =>
  table(`shops.${name}`, `shop.${name}`, Object.assign({}, ...rows) as Rows);

/** The system admin and these roles may do it, whatever the shop. */
const anywhere = (id: string, actions: string[], roles: string[] = []): Rows => ({ [id]: { roles: [ADMIN, ...roles], actions } });

/** The system admin may do it in every shop, and these roles within the scope. */
const within = (when: Expression, id: string, actions: string[], roles: string[]): Rows => ({
  ...anywhere(id, actions),
  [`${id}-own`]: { roles, actions, when },
});

/** The same, for one action that names its rows. */
const one = (when: Expression, action: string, roles: string[]): Rows => within(when, action, [action], roles);

const sharedObject = (name: string, readers: string[]): PrivilegeTable =>
  shopTable(name, anywhere("read", ["read"], readers), anywhere("write", WRITE));

const readAndWrite = (name: string, scope: string, readers: string[], writers: string[], more: Rows = {}): PrivilegeTable =>
  shopTable(name, one(scope, "read", readers), within(scope, "write", WRITE, writers), more);

/** Whoever may act on an order may read it. */
const orderStep = (action: string, specialist: string): Rows => ({
  ...one("shop-access", action, SERVICE),
  [`${action}-specialist`]: {
    roles: [specialist],
    alsoRoles: [role.CUSTOMER_ACCESS],
    actions: [action, "read"],
    when: "shop-access",
  },
});

const ownManager: Expression = { all: ["shared-shop", `not-above-${SHOP_ADMIN}`] };

const directory = [
  table("shops.user", "user", {
    ...one("shared-shop", "read", [SHOP_ADMIN]),
    administer: { roles: [ADMIN], actions: ADMINISTER, when: `not-above-${ADMIN}` },
    "administer-own": { roles: [SHOP_ADMIN], actions: ADMINISTER, when: ownManager },
    "reset-password": { roles: [ADMIN], actions: ["reset-password"], when: `not-above-${ADMIN}` },
    "reset-password-own": { roles: [SHOP_ADMIN], actions: ["reset-password"], when: ownManager },
  }),
  table("shops.role", "role", {
    grant: { roles: [ADMIN], actions: ["grant"], when: "shop-role" },
    "grant-lesser": {
      roles: [SHOP_ADMIN],
      actions: ["grant"],
      when: { all: ["shop-role", { not: { field: "id", in: [ADMIN] } }] },
    },
    manage: { roles: [ADMIN], actions: ["read", ...WRITE], when: "shop-role" },
  }),
];

const shop = shopTable(
  "shop",
  one("is-own-shop", "read", MOST_MANAGERS),
  anywhere("create", ["create"]),
  within("is-own-shop", "update", ["update", "assign"], [SHOP_ADMIN]),
  one("is-own-shop", "read-currencies", MOST_MANAGERS),
  one("is-own-shop", "update-currencies", [SHOP_ADMIN]),
  one("is-own-shop", "read-countries", MOST_MANAGERS),
  one("is-own-shop", "update-countries", [SHOP_ADMIN]),
  one("is-own-shop", "read-urls", [SHOP_ADMIN]),
  anywhere("update-urls", ["update-urls"]),
  { "log-in-to-storefront": { roles: [role.STOREFRONT], actions: ["log-in-to-storefront"], when: "is-own-shop" } },
  one("is-own-shop", "configure-payment-gateways", [SHOP_ADMIN]),
);

const catalog = [
  shopTable(
    "category",
    one("category-access", "read", MOST_MANAGERS),
    one("category-access", "create", MERCHANDISERS),
    one("category-access", "update", MERCHANDISERS),
    one("category-access", "delete", [SHOP_ADMIN]),
    anywhere("assign-shop", ["assign-shop"]),
  ),
  readAndWrite("product", "product-access", MOST_MANAGERS, MERCHANDISERS),
  readAndWrite("product-association", "linked-product-access", MOST_MANAGERS, MERCHANDISERS),
  shopTable(
    "price",
    one("shop-access", "read", SELLERS),
    within({ all: ["shop-access", "linked-product-access"] }, "write", WRITE, MERCHANDISERS),
  ),
  // The one table that leaves the system admin out.
  shopTable("tax", {
    "read-own": { roles: SELLERS, actions: ["read"], when: "shop-access" },
    "write-own": { roles: [SHOP_ADMIN], actions: WRITE, when: "shop-access" },
  }),
  readAndWrite("promotion", "shop-access", SELLERS, MERCHANDISERS),
  shopTable(
    "content",
    one("shop-access", "read", [CONTENT, ...SERVICE]),
    {
      "create-root": { roles: [ADMIN], actions: ["create"], when: ROOT },
      "create-root-own": { roles: [SHOP_ADMIN], actions: ["create"], when: { all: ["shop-access", ROOT] } },
      "create-page": { roles: [ADMIN], actions: ["create"], when: { not: ROOT } },
      "create-page-own": { roles: [CONTENT], actions: ["create"], when: { all: ["shop-access", { not: ROOT }] } },
    },
    within("shop-access", "change", ["update", "delete"], [CONTENT]),
  ),
];

const fulfilment = [
  shopTable(
    "carrier",
    one("shared-shop", "read", CARRIER_READERS),
    one("shared-shop", "create", [SHOP_ADMIN]),
    within("shared-shop", "change", ["update", "delete"], SHIPPERS),
    one("shared-shop", "assign-shop", [SHOP_ADMIN]),
  ),
  readAndWrite(
    "carrier-sla",
    "carrier-access",
    CARRIER_READERS,
    SHIPPERS,
    one("carrier-access", "enable-payment-method", SHIPPERS),
  ),
  shopTable(
    "warehouse",
    one("shared-shop", "read", MOST_MANAGERS),
    one("shared-shop", "create", [SHOP_ADMIN]),
    one("shared-shop", "update", [SHOP_ADMIN, WAREHOUSE]),
    anywhere("delete", ["delete"]),
    anywhere("assign-shop", ["assign-shop"]),
  ),
  readAndWrite("inventory", "warehouse-access", MOST_MANAGERS, [SHOP_ADMIN, WAREHOUSE]),
];

const customers = [
  shopTable(
    "customer",
    within("shared-shop", "maintain", ["read", "update"], SELLERS),
    one("shared-shop", "read-addresses", SERVICE),
    one("shared-shop", "read-wish-list", SERVICE),
    one("shared-shop", "assign-shop", SELLERS),
    one("shared-shop", "reset-password", SERVICE),
    {
      "log-in-on-behalf": {
        roles: [role.ON_BEHALF],
        alsoRoles: [role.STOREFRONT],
        actions: ["log-in-on-behalf", "read"],
        when: "shared-shop",
      },
      "create-managed-list": {
        roles: [role.MANAGED_LISTS],
        alsoRoles: [role.STOREFRONT],
        actions: ["create-managed-list"],
        when: { all: ["shared-shop", "managed-lists"] },
      },
    },
  ),
  shopTable(
    "order",
    within("shop-access", "maintain", ["read", "update"], SERVICE),
    orderStep("approve", role.ORDER_APPROVAL),
    orderStep("confirm", role.ORDER_CONFIRMATION),
    orderStep("progress", role.ORDER_PROCESSING),
  ),
];

const shared = [
  sharedObject("attribute", MOST_MANAGERS),
  sharedObject("attribute-group", MOST_MANAGERS),
  sharedObject("attribute-type", MOST_MANAGERS),
  sharedObject("product-type", SELLERS),
  sharedObject("brand", SELLERS),
  sharedObject("location", [...MOST_MANAGERS, CONTENT]),
  sharedObject("preference", []),
  sharedObject("customer-type", []),
  shopTable(
    "system",
    anywhere("run-reports", ["run-reports"], [SHOP_ADMIN, role.REPORTS]),
    anywhere("reindex", ["reindex"], [SHOP_ADMIN, WAREHOUSE, MARKETING, CONTENT]),
    anywhere("manage-cache", ["manage-cache"], [SHOP_ADMIN]),
    anywhere("run-sql", ["run-sql"]),
    anywhere("manage-cluster", ["manage-cluster"]),
    anywhere("configure-payment-gateways", ["configure-payment-gateways"]),
  ),
];

export const privilegeTables: PrivilegeTable[] = [...directory, shop, ...catalog, ...fulfilment, ...customers, ...shared];

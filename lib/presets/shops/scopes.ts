import type { Scope } from "@/lib/engine/model";
import { ADMIN, SHOP_ADMIN } from "./roles";

/** The path leads from the record to a shop that the manager is assigned to. */
const reaches = (id: string, label: string, field: string): Scope => ({ id, label, when: { field, in: { person: "shops" } } });

const OTHER_ADMINS = ["security-admin", "auditor", "superadmin", "orgadmin", "tenancy-admin"];

/** Whoever can reset a person's password can take that person's rights. */
const notAbove = (role: string, admins: string[]): Scope => ({
  id: `not-above-${role}`,
  label: "Not an employee, nor an admin beyond this role's reach",
  when: {
    not: {
      any: [
        { field: "employee", in: ["true"] },
        { field: "roles", in: admins },
      ],
    },
  },
});

export const scopes: Scope[] = [
  reaches("is-own-shop", "Own shop", "id"),
  reaches("shop-access", "Own shop", "shop"),
  reaches("shared-shop", "Shares a shop", "shops"),
  reaches("category-access", "Category of an own shop", "parent*.shops"),
  reaches("product-access", "In a category of an own shop", "categories.parent*.shops"),
  reaches("linked-product-access", "Product of an own shop", "product.categories.parent*.shops"),
  reaches("carrier-access", "Carrier of an own shop", "carrier.shops"),
  reaches("warehouse-access", "Warehouse of an own shop", "warehouse.shops"),
  { id: "managed-lists", label: "Customer type has managed lists", when: { field: "customerType.managedLists", in: ["true"] } },
  { id: "shop-role", label: "A shop role", when: { field: "area", in: ["shops"] } },
  notAbove(ADMIN, OTHER_ADMINS),
  notAbove(SHOP_ADMIN, [...OTHER_ADMINS, ADMIN]),
];

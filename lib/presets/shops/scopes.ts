import type { Scope } from "@/lib/engine/model";
import { ADMIN, SHOP_ADMIN } from "./roles";
import { notAbove } from "../not-above";

/** The path leads from the record to a shop that the manager is assigned to. */
const reaches = (id: string, label: string, field: string): Scope => ({ id, label, when: { field, in: { person: "shops" } } });

const OTHER_ADMINS = ["security-admin", "auditor", "superadmin", "orgadmin", "tenancy-admin"];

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
  notAbove(`not-above-${ADMIN}`, OTHER_ADMINS),
  notAbove(`not-above-${SHOP_ADMIN}`, [...OTHER_ADMINS, ADMIN]),
];

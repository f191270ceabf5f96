import { COMMAND_LINE, type Actor } from "@/lib/model/actor";
import * as role from "@/lib/presets/shops/roles";
import { importing, writing, type Timeline } from "../step";
import { catalog, GARDEN, MARINE, TRADE } from "./catalog";
import { customersAndOrders, setUp } from "./trade";

const manager = (id: string, name: string, shops: string[], ...roles: string[]) => ({
  id,
  name,
  email: `${name.toLowerCase().replace(" ", ".")}@shops.example.com`,
  shops,
  roles,
});

const MANAGERS = [
  manager("M0001", "Femke Dekker", [TRADE], role.SHOP_ADMIN),
  manager(
    "M0002",
    "Tariq Haddou",
    [TRADE],
    role.CUSTOMER_ACCESS,
    role.ORDER_APPROVAL,
    role.STOREFRONT,
    role.ON_BEHALF,
    role.MANAGED_LISTS,
  ),
  manager("M0003", "Clara Novak", [], role.ADMIN),
  manager("M0004", "Bram Jansen", [GARDEN], role.SHOP_ADMIN),
  manager("M0005", "Ines Carvalho", [TRADE, GARDEN], role.MARKETING),
  manager("M0006", "Jonas Berg", [TRADE, MARINE], role.WAREHOUSE, role.SHIPPING),
  manager("M0007", "Elena Rossi", [TRADE, GARDEN, MARINE], role.CONTENT),
  manager("M0008", "Noah Peeters", [TRADE, MARINE], role.CALL_CENTRE),
  manager("M0009", "Sara Lind", [TRADE], role.ORDER_CONFIRMATION),
];

const INES: Actor = { kind: "person", id: "M0005", name: "Ines Carvalho" };
const SHOP_SYSTEM: Actor = { kind: "key", id: "shop-system", name: "Shop system", scopes: ["records"] };

/** Three web shops on one catalog. The hoses change shop along the way, and so do the people who reach them. */
export const shopsTimeline: Timeline = (calendar) => [
  importing(calendar.at(-210, "10:15"), COMMAND_LINE, "Imported three web shops with their catalog and managers", {
    people: MANAGERS,
    records: [...catalog(), ...setUp(calendar)],
  }),
  writing(calendar.at(-25, "14:30"), INES, "record.update", "Changed parent of category HOSES", {
    mode: "merge",
    records: [{ type: "shop.category", id: "HOSES", fields: { parent: "PLUMBING" } }],
  }),
  importing(calendar.at(-4, "06:00"), SHOP_SYSTEM, "Imported the web shops' customers and orders", {
    records: customersAndOrders(calendar),
  }),
];

import type { Calendar } from "../calendar";
import { Random } from "../random";
import { GARDEN, MARINE, PRODUCTS, record, SHOPS, TRADE, type Records } from "./catalog";

const WAREHOUSES = [
  ["ROTTERDAM", "Rotterdam hub", [TRADE, MARINE]],
  ["VENLO", "Venlo depot", [GARDEN]],
] as const;

const CUSTOMERS = [
  ["Bakker Installaties", [TRADE], "BUSINESS"],
  ["Warm & Dry Plumbing", [TRADE], "BUSINESS"],
  ["Noordwerf Yard", [TRADE, MARINE], "BUSINESS"],
  ["Pieter Smit", [TRADE, GARDEN], "CONSUMER"],
  ["Lotte Visser", [GARDEN], "CONSUMER"],
  ["Green Acres Landscaping", [GARDEN], "BUSINESS"],
  ["Kari Haugen", [MARINE], "CONSUMER"],
] as const;

/** What each shop needs in order to sell. */
export function setUp(calendar: Calendar): Records {
  const random = new Random(52);
  return [
    ...SHOPS.flatMap(([shop, name]) => [
      record("tax", `VAT-${shop}`, "Dutch VAT", { shop, rate: 21, country: "NL", includedInPrice: shop === GARDEN }),
      record("promotion", `WELCOME-${shop}`, "First order", {
        shop,
        discount: 10,
        from: calendar.day(-60),
        to: calendar.day(90),
      }),
      record("content", `HOME-${shop}`, `${name} home`, { shop, path: "/", published: true }),
      ...["Delivery", "Returns"].map((page) =>
        record("content", `${page.toUpperCase()}-${shop}`, page, {
          shop,
          parent: `HOME-${shop}`,
          path: `/${page.toLowerCase()}`,
          published: true,
        }),
      ),
    ]),
    record("carrier", "PARCEL", "Parcel Express", { shops: [TRADE, GARDEN, MARINE], website: "parcel.example.com" }),
    record("carrier", "PALLET", "Pallet Line", { shops: [TRADE], website: "pallet.example.com" }),
    record("carrier-sla", "PARCEL-1", "Next day", {
      carrier: "PARCEL",
      deliveryDays: 1,
      paymentMethods: ["card", "bank transfer"],
    }),
    record("carrier-sla", "PALLET-3", "Economy", { carrier: "PALLET", deliveryDays: 3, paymentMethods: ["invoice"] }),
    ...WAREHOUSES.flatMap(([warehouse, name, shops]) => [
      record("warehouse", warehouse, name, { shops, city: name.split(" ")[0], country: "NL" }),
      ...PRODUCTS.filter((product) => shops.some((shop) => product.shops.includes(shop))).map(({ id }) =>
        record("inventory", `${warehouse}-${id}`, undefined, {
          warehouse,
          product: id,
          quantity: random.between(12, 400),
          reserved: random.between(0, 12),
        }),
      ),
    ]),
  ];
}

/** Customers and orders come from the shop system. */
export function customersAndOrders(calendar: Calendar): Records {
  const random = new Random(53);
  return CUSTOMERS.flatMap(([name, shops, customerType], index) => {
    const customer = `CUS-${101 + index}`;
    const wished = PRODUCTS.filter((product) => product.shops.includes(shops[0]));
    return [
      record("customer", customer, name, {
        shops,
        customerType,
        contactEmail: `${name.toLowerCase().replace(/\W+/g, ".")}@customer.example.com`,
        addresses: [`${random.between(1, 90)} ${random.pick(["Havenweg", "Molenstraat", "Dijklaan"])}, Delft`],
        wishList: random.some(wished, 2).map((product) => product.name),
      }),
      ...[1, 2, 3, 4].map((number) =>
        record("order", `WEB-${5000 + index * 4 + number}`, undefined, {
          shop: shops[number % shops.length],
          customer,
          date: calendar.day(-random.between(6, 40)),
          status: random.pick(["Awaiting approval", "Awaiting confirmation", "Packing", "Delivered"]),
          amount: random.amount(20, 2_400),
          currency: "EUR",
        }),
      ),
    ];
  });
}

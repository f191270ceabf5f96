import type { Bundle } from "@/lib/bundle/bundle";
import { Random } from "../random";

export type Records = NonNullable<Bundle["records"]>;

export const record = (type: string, id: string, name: string | undefined, fields: object = {}): Records[number] => ({
  type: `shop.${type}`,
  id,
  name,
  fields,
});

export const [TRADE, GARDEN, MARINE] = ["TRADE", "GARDEN", "MARINE"];

export const SHOPS = [
  [TRADE, "Trade Counter", ["EUR", "GBP"], ["NL", "BE", "DE", "GB"], "For installers and fitters."],
  [GARDEN, "Garden & Pond", ["EUR"], ["NL", "BE"], "For gardeners, at retail prices."],
  [MARINE, "Boat Parts", ["EUR", "NOK"], ["NL", "NO"], "For yards and boat owners."],
] as const;

/** Id, name, parent, the shops that it is assigned to, and what is sold in it. */
const CATEGORIES: [string, string, string?, string[]?, string[]?][] = [
  ["CATALOG", "Catalog"],
  ["PLUMBING", "Plumbing", "CATALOG", [TRADE]],
  ["VALVES", "Valves", "PLUMBING"],
  ["BALL-VALVES", "Ball valves", "VALVES", [], ["Brass ball valve", "Steel ball valve"]],
  ["CHECK-VALVES", "Check valves", "VALVES", [MARINE], ["Swing check valve", "Spring check valve"]],
  ["FITTINGS", "Fittings", "PLUMBING", [], ["Press elbow", "Compression tee"]],
  ["HEATING", "Heating", "CATALOG", [TRADE]],
  ["CIRCULATORS", "Circulation pumps", "HEATING", [], ["Circulation pump"]],
  ["OUTDOOR", "Outdoor", "CATALOG", [GARDEN]],
  ["POND", "Pond", "OUTDOOR"],
  ["POND-PUMPS", "Pond pumps", "POND", [], ["Fountain pump", "Filter pump"]],
  ["IRRIGATION", "Irrigation", "OUTDOOR", [], ["Drip line", "Sprinkler head"]],
  ["HOSES", "Hoses", "OUTDOOR", [], ["Braided hose", "Suction hose"]],
  ["BOATS", "Boats", "CATALOG", [MARINE]],
  ["BILGE-PUMPS", "Bilge pumps", "BOATS", [], ["Bilge pump"]],
  ["SEACOCKS", "Seacocks", "BOATS", [], ["Bronze seacock"]],
  ["UPCOMING", "Not yet on sale", "CATALOG", [], ["Smart valve"]],
];

function shopsOf(id: string | undefined): string[] {
  const [, , parent, shops = []] = CATEGORIES.find(([each]) => each === id) ?? [];
  return id === undefined ? [] : [...shops, ...shopsOf(parent)];
}

export const PRODUCTS = CATEGORIES.flatMap(([category, , , , goods = []]) =>
  goods.flatMap((name) => [15, 22, 28].map((size) => ({ name: `${name} ${size} mm`, category, shops: shopsOf(category) }))),
).map((product, index) => ({ ...product, id: `ART-${1001 + index}` }));

const BRANDS = ["Aquaforte", "Brassworks", "Nordflow"];

const SHARED: Records = [
  ...BRANDS.map((name) => record("brand", name.toUpperCase(), name, { website: `${name.toLowerCase()}.example.com` })),
  record("product-type", "PUMP", "Pump", { shippable: true, description: "Has a flow rate and a head." }),
  record("product-type", "PART", "Part", { shippable: true, description: "Has a size and a material." }),
  record("attribute-group", "PRODUCT", "Product attributes"),
  record("attribute-type", "NUMBER", "Number"),
  record("attribute-type", "TEXT", "Text"),
  record("attribute", "FLOW", "Flow rate", { group: "PRODUCT", attributeType: "NUMBER" }),
  record("attribute", "MATERIAL", "Material", { group: "PRODUCT", attributeType: "TEXT", mandatory: true }),
  record("location", "NL-ZH", "Zuid-Holland", { country: "NL", state: "ZH" }),
  record("location", "NO-46", "Vestland", { country: "NO", state: "46" }),
  record("customer-type", "BUSINESS", "Business", { managedLists: true }),
  record("customer-type", "CONSUMER", "Consumer", { managedLists: false }),
  record("preference", "PAGE-SIZE", "Products on a page", { value: "24" }),
];

/** The shops, their one category tree, and what is in it. */
export function catalog(): Records {
  const random = new Random(51);
  return [
    ...SHARED,
    ...SHOPS.map(([id, name, currencies, countries, description]) =>
      record("shop", id, name, { currencies, countries, description, urls: [`${id.toLowerCase()}.example.com`] }),
    ),
    ...CATEGORIES.map(([id, name, parent, shops]) => record("category", id, name, { parent, shops })),
    ...PRODUCTS.flatMap(({ id, name, category, shops }, index) => [
      record("product", id, name, {
        categories: category,
        brand: random.pick(BRANDS).toUpperCase(),
        productType: name.includes("pump") ? "PUMP" : "PART",
        skus: [`${id}-1`, `${id}-10`],
      }),
      ...shops.map((shop) =>
        record("price", `${shop}-${id}`, undefined, {
          shop,
          product: id,
          amount: random.amount(4, 240),
          currency: "EUR",
          quantity: 1,
        }),
      ),
      ...(index % 6 === 0
        ? [
            record("product-association", `UP-${id}`, undefined, {
              product: id,
              kind: "up-sell",
              associatedProduct: PRODUCTS[index + 1]!.id,
            }),
          ]
        : []),
    ]),
  ];
}

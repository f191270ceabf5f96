import type { FieldDefinition, RecordType } from "@/lib/engine/model";

const type = (name: string, label: string, plural: string, fields: RecordType["fields"]): RecordType => ({
  id: `shop.${name}`,
  label,
  plural,
  governedBy: "privileges",
  stored: true,
  fields,
});

const number: FieldDefinition = { as: "number" };
const date: FieldDefinition = { as: "date" };
const flag: FieldDefinition = { as: "boolean" };
const shop: FieldDefinition = { refers: "shop.shop", help: "The managers of this shop reach it." };

/** Nobody adds or removes a shop that they cannot see, so assignments to other shops stay as they are. */
const shops = (help: string): FieldDefinition => ({
  refers: "shop.shop",
  many: true,
  guards: "read",
  changeNeeds: "assign-shop",
  help,
});

const underItsOwnRight = (name: string): FieldDefinition => ({
  many: true,
  readNeeds: `read-${name}`,
  changeNeeds: `update-${name}`,
});

const catalog = [
  type("category", "Category", "Categories", {
    parent: { refers: "shop.category", needs: "read", help: "Whoever reaches the parent reaches this category too." },
    shops: shops("Their managers reach this category, those below it, and the products in them."),
    description: {},
  }),
  type("product", "Product", "Products", {
    categories: { refers: "shop.category", many: true, guards: "read", help: "A shop reaches a product through its categories." },
    brand: { refers: "shop.brand" },
    productType: { refers: "shop.product-type" },
    skus: { label: "SKUs", many: true },
    description: {},
  }),
  type("product-association", "Product association", "Product associations", {
    product: { refers: "shop.product", help: "Whoever reaches this product reaches the association." },
    kind: { help: "For example accessory, cross-sell or up-sell." },
    associatedProduct: { refers: "shop.product", needs: "read" },
  }),
  type("price", "SKU price", "SKU prices", {
    shop,
    product: { refers: "shop.product", help: "Changing a price takes both the shop and a category of the product." },
    amount: number,
    currency: {},
    quantity: { ...number, label: "From quantity" },
  }),
  type("tax", "Tax", "Taxes", { shop, rate: { ...number, label: "Rate (%)" }, country: {}, includedInPrice: flag }),
  type("promotion", "Promotion", "Promotions", {
    shop,
    discount: { ...number, label: "Discount (%)" },
    from: { ...date, label: "First day" },
    to: { ...date, label: "Last day" },
  }),
  type("content", "Content page", "Content pages", {
    shop,
    parent: { refers: "shop.content", needs: "read", help: "A page with no parent is a content root." },
    path: {},
    published: flag,
  }),
];

const fulfilment = [
  type("carrier", "Carrier", "Carriers", { shops: shops("Their managers reach this carrier and its SLAs."), website: {} }),
  type("carrier-sla", "Carrier SLA", "Carrier SLAs", {
    carrier: { refers: "shop.carrier", help: "Whoever reaches the carrier reaches its SLAs." },
    deliveryDays: number,
    paymentMethods: { many: true, changeNeeds: "enable-payment-method" },
  }),
  type("warehouse", "Shop warehouse", "Shop warehouses", {
    shops: shops("Their managers reach this warehouse and its inventory."),
    city: {},
    country: {},
  }),
  type("inventory", "Inventory line", "Inventory", {
    warehouse: { refers: "shop.warehouse", help: "Whoever reaches the warehouse reaches its inventory." },
    product: { refers: "shop.product", needs: "read" },
    quantity: number,
    reserved: number,
  }),
];

const customers = [
  type("customer", "Customer", "Customers", {
    shops: shops("Their managers reach this customer."),
    customerType: { refers: "shop.customer-type" },
    contactEmail: { as: "email" },
    addresses: { label: "Address book", many: true, readNeeds: "read-addresses" },
    wishList: { many: true, readNeeds: "read-wish-list" },
  }),
  type("order", "Customer order", "Customer orders", {
    shop,
    customer: { refers: "shop.customer", needs: "read" },
    date,
    status: {},
    amount: number,
    currency: {},
  }),
];

/** These belong to no shop. */
const shared = [
  type("brand", "Brand", "Brands", { website: {} }),
  type("product-type", "Product type", "Product types", { shippable: flag, description: {} }),
  type("attribute", "Attribute", "Attributes", {
    group: { refers: "shop.attribute-group" },
    attributeType: { refers: "shop.attribute-type" },
    mandatory: flag,
  }),
  type("attribute-group", "Attribute group", "Attribute groups", { description: {} }),
  type("attribute-type", "Attribute type", "Attribute types", { description: {} }),
  type("location", "Location", "Locations", { country: {}, state: {} }),
  type("customer-type", "Customer type", "Customer types", {
    managedLists: { values: ["true", "false"], as: "boolean", help: "The call centre may make lists for such customers." },
  }),
  type("preference", "System preference", "System preferences", { value: {}, description: {} }),
  { ...type("system", "Shop system", "Shop system", {}), stored: false },
];

export const types: RecordType[] = [
  type("shop", "Shop", "Shops", {
    currencies: underItsOwnRight("currencies"),
    countries: { ...underItsOwnRight("countries"), help: "Where the shop ships and bills to." },
    urls: { ...underItsOwnRight("urls"), label: "URLs" },
    description: {},
  }),
  ...catalog,
  ...fulfilment,
  ...customers,
  ...shared,
];

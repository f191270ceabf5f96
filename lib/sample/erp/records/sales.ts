import { idsOf, type Books, type Values } from "./books";

/** A customer, with a representative of its sales office and some products. */
function sale(books: Books) {
  const customer = books.pick("business-partner", { businessPartnerType: "Customer" });
  const goods = books.random.some(books.all("item", { productType: "Finished product" }), 3);
  const common = {
    internalSalesRepresentative: books.worker("Sales representative", books.office("SAL")),
    area: books.site.area,
    enterpriseUnit: books.site.unit,
  };
  const { lineOfBusiness } = customer.fields;
  const fields = {
    ...common,
    lineOfBusiness,
    salesOffice: books.office("SAL"),
    externalSalesRepresentative: books.worker("Sales representative", books.office("SAL")),
    items: idsOf(goods),
  };
  const billing = {
    ...common,
    businessPartner: customer.id,
    department: books.office("SAL"),
    financialCompany: books.site.company,
  };
  return { customer, fields, billing, name: `${goods[0]!.name} for ${customer.name}` };
}

export function addSalesOrder(books: Books): void {
  const { random } = books;
  const { customer, fields, billing, name } = sale(books);
  const warehouse = books.pick("warehouse", { warehouseType: random.pick(["Finished goods", "Spare parts"]) }).id;
  const price = books.priced("sales-order", 900, 140_000);
  const orderType = random.pick(["Standard", "Standard", "Standard", "Export", "Warranty"]);
  const order = books.add("sales-order", books.code("SO"), name, {
    ...fields,
    ...price,
    orderType,
    businessPartner: customer.id,
    warehouses: warehouse,
  });
  if (random.chance(0.2)) {
    const shipment = { warehouse, items: fields.items, ...books.dated("warehouse-order") };
    books.addFollower("warehouse-order", books.code("WO"), `Shipment of ${order.code}`, shipment);
  }
  const billed = (type: string): Values => ({
    ...billing,
    ...price,
    ...books.dated(type),
    lineOfBusiness: fields.lineOfBusiness,
  });
  const title = `${customer.name}, ${order.code}`;
  if (random.chance(0.2)) books.add("billable-line", books.code("BL"), title, billed("billable-line"));
  if (order.fields.status === "Shipped")
    books.add("invoice", books.code("INV"), title, { ...billed("invoice"), transactionType: "SIN" });
}

export function addOffer(books: Books): void {
  const { customer, fields, name } = sale(books);
  const [type, prefix] = books.random.pick([
    ["opportunity", "OPP"],
    ["sales-quote", "SQ"],
  ] as const);
  books.add(type, books.code(prefix), name, { ...fields, businessPartner: customer.id, ...books.priced(type, 4_000, 400_000) });
}

export function addSalesContract(books: Books): void {
  const { customer, fields } = sale(books);
  const contract = { ...fields, businessPartner: customer.id, ...books.priced("sales-contract", 60_000, 1_200_000) };
  books.add("sales-contract", books.code("SC"), `Framework agreement with ${customer.name}`, contract);
  const [type, prefix, noun] = books.random.pick([
    ["sales-price-book", "SPB", "Prices"],
    ["sales-catalog", "CAT", "Catalog"],
  ] as const);
  books.add(type, books.code(prefix), `${noun} for ${customer.name}`, { ...fields, businessPartners: customer.id });
}

export function addManualInvoice(books: Books): void {
  const { customer, billing } = sale(books);
  const subject = books.random.pick(["Training", "Freight", "Site survey", "Pump hire"]);
  books.add("manual-sales-invoice", books.code("MSI"), `${subject} for ${customer.name}`, {
    ...billing,
    ...books.priced("manual-sales-invoice", 150, 6_000),
    ledgerAccounts: books.local("8100"),
    glCodes: books.local("REV"),
  });
}

import type { Books } from "./books";

const OF_EACH = 4;

function addStock(books: Books): void {
  const { id: item, name } = books.pick("item", { productType: "Component" });
  const warehouse = books.pick("warehouse").id;
  const date = books.calendar.workday(books.day);
  books.addFollower("stock-point", books.code("SP"), name, { warehouse, item, quantity: books.random.between(5, 900) });
  books.addFollower("inventory-order", books.code("CNT"), name, { warehouse, kind: "cycle-count", items: item, date });
  books.addFollower("lot", books.code("LOT"), name, { item, date });
  books.addFollower("item-data", books.code("ID"), name, { item, kind: "warehousing", warehouses: warehouse });
  books.addFollower("item-supplement", books.code("SUR"), name, { item, kind: "surcharge" });
}

function addSupplierDealings(books: Books): void {
  const { id: businessPartner, name } = books.pick("business-partner", { businessPartnerType: "Supplier" });
  const items = books.pick("item", { productType: "Component" }).id;
  const dealing = { businessPartner, date: books.calendar.workday(books.day) };
  books.addFollower("partner-agreement", books.code("AGR"), name, { ...dealing, kind: "terms", items });
  books.addFollower("delivery-schedule", books.code("DS"), name, { ...dealing, kind: "purchase", items });
  books.addFollower("vendor-rating", books.code("VR"), name, { ...dealing, score: books.random.between(55, 98) });
  books.addFollower("subcontracted-operation", books.code("SUB"), name, { ...dealing, workCenter: books.pick("work-center").id });
  const project = books.pick("pcs-project");
  const rate = { pcsProject: project.id, kind: "subcontracting-rate", businessPartner };
  books.addFollower("pcs-project-line", books.code("RATE"), project.name, rate);
}

function addBookings(books: Books): void {
  const { id, name, fields } = books.pick("purchase-invoice");
  const { transactionType, businessPartner, date, amount, currency } = fields;
  const priced = { date, amount, currency };
  books.addFollower("open-entry", books.code("OE"), name, { businessPartner, transactionType, kind: "invoice", ...priced });
  books.addFollower("integration-transaction", books.code("IT"), name, { transactionType, ...priced });
  const line = { dimension: books.pick("dimension").id, purchaseInvoice: id, ...priced };
  books.addFollower("cost-invoice-line", books.code("CL"), name, line);
}

/** A few of each record that belongs to a warehouse, an item, a partner or an account. */
export function addDetails(books: Books): void {
  for (let count = 0; count < OF_EACH; count++) for (const add of [addStock, addSupplierDealings, addBookings]) add(books);
}

import { idsOf, type Books, type SampleRecord } from "./books";

/** A supplier, with a buyer and items of the supplier's own purchase office. */
function purchase(books: Books) {
  const supplier = books.pick("business-partner", { businessPartnerType: "Supplier" });
  const purchaseOffice = String(supplier.fields.purchaseOffice);
  const goods = books.random.some(books.all("item", { purchaseOffice }), 3);
  const fields = {
    purchaseOffice,
    buyer: books.worker("Buyer", purchaseOffice),
    enterpriseUnit: books.site.unit,
    items: idsOf(goods),
  };
  return { supplier, goods, fields };
}

const inWords = ([first, ...others]: SampleRecord[]): string => first!.name + (others.length ? ", mixed order" : "");

export function addPurchaseOrder(books: Books): void {
  const { random } = books;
  const { supplier, goods, fields } = purchase(books);
  const orderType = random.chance(0.06)
    ? "Confidential"
    : random.pick(["Standard", "Standard", "Standard", "Rush", "Subcontracting"]);
  const warehouse = books.pick("warehouse", { warehouseType: random.chance(0.12) ? "Bonded store" : "Goods in" }).id;
  const [account, glCode] = orderType === "Subcontracting" ? ["4200", "SUB"] : ["4100", "MAT"];
  const booked = { businessPartner: supplier.id, ledgerAccounts: books.local(account), dimensions: books.pick("dimension").id };
  const price = books.priced("purchase-order", 180, 60_000);
  const order = books.add("purchase-order", books.code("PO"), inWords(goods), {
    ...fields,
    ...booked,
    ...price,
    orderType,
    warehouses: warehouse,
    glCodes: books.local(glCode),
    projects: random.chance(0.25) ? books.pick("project").id : undefined,
  });
  if (order.fields.status === "Created") return;
  if (random.chance(0.3)) {
    const receipt = { warehouse, items: fields.items, ...books.dated("warehouse-order") };
    books.addFollower("warehouse-order", books.code("WO"), `Receipt for ${order.code}`, receipt);
  }
  if (random.chance(0.13)) {
    const inspection = { warehouse, item: goods[0]!.id, ...books.dated("inspection-order") };
    books.addFollower("inspection-order", books.code("QI"), `Inspection of ${goods[0]!.name}`, inspection);
  }
  if (random.chance(0.35)) {
    books.addFollower("purchase-invoice", books.code("PI"), `${supplier.name}, ${order.code}`, {
      ...booked,
      ...price,
      ...books.dated("purchase-invoice"),
      transactionType: books.local("PIN"),
      purchaseOrders: order.id,
    });
  }
}

export function addRequisition(books: Books): void {
  const { supplier, goods, fields } = purchase(books);
  const [job, office] = books.random.pick([
    ["Production planner", "PRD"],
    ["Project engineer", "PMO"],
  ] as const);
  const requisition = books.add("requisition", books.code("RQ"), inWords(goods), {
    ...fields,
    ...books.priced("requisition", 90, 15_000),
    businessPartners: supplier.id,
    requester: books.worker(job, books.office(office)),
    requesterDepartment: books.office(office),
    approver: books.worker("Controller", books.office("ACC")),
    approverDepartment: books.office("ACC"),
  });
  goods.forEach(({ id: item, name }, index) => {
    const line = { requisition: requisition.id, item, buyer: fields.buyer, quantity: books.random.between(1, 40) * 5 };
    books.addFollower("requisition-line", `${requisition.code}-${index + 1}0`, name, line);
  });
}

export function addRequestForQuotation(books: Books): void {
  const { goods, fields } = purchase(books);
  const bidders = books.random.some(books.all("business-partner", { purchaseOffice: fields.purchaseOffice }), 4);
  const request = { ...fields, businessPartners: idsOf(bidders), ...books.dated("request-for-quotation") };
  books.add("request-for-quotation", books.code("RFQ"), inWords(goods), request);
}

export function addPurchaseContract(books: Books): void {
  const { supplier, fields } = purchase(books);
  const contract = { ...fields, businessPartner: supplier.id, ...books.priced("purchase-contract", 40_000, 900_000) };
  books.add("purchase-contract", books.code("PC"), `Supply agreement with ${supplier.name}`, contract);
  if (books.random.chance(0.5))
    books.add("purchase-price-book", books.code("PPB"), `Prices of ${supplier.name}`, {
      ...fields,
      businessPartners: supplier.id,
    });
}

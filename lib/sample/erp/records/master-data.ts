import { MERGER } from "../company";
import { idsOf, type Books, type Values } from "./books";
import * as words from "./vocabulary";

/** The supplier whose buyer changes in the story. */
export const HANDED_OVER = { id: "SUP-110001", name: "Tarnwyck Bearings B.V.", from: "E0008", to: "E0003" };

const PARTNERS_OF_EACH_KIND = 24;

function addPartners(books: Books, purchaseOffices: string[]): void {
  const { random, site } = books;
  const { country, legalForm, cities } = words.COUNTRIES[site.id];
  const firm = (index: number, trades: string[]): string => {
    const start = words.FIRM_STARTS[index]!;
    return `${start}${random.pick(words.FIRM_ENDS)} ${random.pick(trades)} ${legalForm}`;
  };
  const common = (): Values => ({ accountingOffice: books.office("ACC"), area: site.area, country, city: random.pick(cities) });
  for (let index = 0; index < PARTNERS_OF_EACH_KIND; index++) {
    const [code, purchaseOffice] = [books.code("SUP"), purchaseOffices[index % purchaseOffices.length]!];
    const known = code === HANDED_OVER.id ? HANDED_OVER : undefined;
    books.add("business-partner", code, known?.name ?? firm(index, words.SUPPLIER_TRADES), {
      ...common(),
      businessPartnerType: "Supplier",
      purchaseOffice,
      buyer: known?.from ?? books.worker("Buyer", purchaseOffice),
      financialSupplierGroup: random.pick(["Materials", "Materials", "Services"]),
    });
    books.add("business-partner", books.code("CUS"), firm(index, words.CUSTOMER_TRADES), {
      ...common(),
      businessPartnerType: "Customer",
      salesOffice: books.office("SAL"),
      internalSalesRepresentative: books.worker("Sales representative", books.office("SAL")),
      externalSalesRepresentative: books.worker("Sales representative", books.office("SAL")),
      lineOfBusiness: words.LINES_OF_BUSINESS[index % words.LINES_OF_BUSINESS.length],
      salesTerritory: `${site.id} ${random.pick(["North", "South"])}`,
      priceList: random.pick(["Standard", "Standard", "Key account"]),
      financialCustomerGroup: random.pick(["Industry", "Public sector"]),
      creditAnalyst: books.worker("Accountant", books.office("ACC")),
    });
  }
}

function addItems(books: Books, purchaseOffices: string[]): void {
  for (const { productType, prefix, count, unit, names, sizes } of words.PRODUCT_TYPES) {
    for (let index = 0; index < count; index++) {
      const name = `${names[index % names.length]} ${sizes[Math.floor(index / names.length)]}`;
      const purchaseOffice = prefix === "FP" ? undefined : purchaseOffices[index % purchaseOffices.length];
      books.add("item", books.code(prefix), name, { productType, unit, purchaseOffice });
    }
  }
}

function addPlant(books: Books): void {
  const { site, random } = books;
  for (const warehouseType of words.WAREHOUSES) {
    books.add("warehouse", books.code("WH"), `${warehouseType} ${site.city}`, {
      warehouseType,
      distributionCluster: site.area,
      address: site.city,
      enterpriseUnit: site.unit,
    });
  }
  const production = { productionDepartment: books.office("PRD"), enterpriseUnit: site.unit };
  const managed = (): Values => ({ ...production, manager: books.worker("Production planner", books.office("PRD")) });
  const parentWorkCenter = books.add("work-center", books.code("WC"), `Plant ${site.city}`, managed()).id;
  const centers = words.WORK_CENTERS.map((name) =>
    books.add("work-center", books.code("WC"), `${name} ${site.city}`, { ...managed(), parentWorkCenter }),
  );
  for (const name of words.WORK_CELLS) books.add("work-cell", books.code("CELL"), `${name} ${site.city}`, production);
  for (const { id: item, name } of books.all("item", { productType: "Finished product" }).slice(0, 12)) {
    const items = idsOf(random.some(books.all("item", { productType: "Component" }), 6));
    const warehouses = books.pick("warehouse", { warehouseType: "Goods in" }).id;
    books.addFollower("bill-of-material", books.code("BOM"), name, { item, items, warehouses });
    books.addFollower("routing", books.code("RT"), name, { item, workCenters: idsOf(random.some(centers, 4)) });
  }
}

function addAccounts(books: Books): void {
  const add = (type: string, code: string, name: string, fields: Values = {}): string =>
    books.add(type, code, name, fields, books.local(code)).id;
  for (const [code, name, parent] of words.ACCOUNTS)
    add("ledger-account", code, name, { parentAccount: parent && books.local(parent) });
  for (const [code, name] of Object.entries(words.TRANSACTION_TYPES)) add("transaction-type", code, name);
  for (const [code, name] of Object.entries(words.GL_CODES)) add("gl-code", code, name);
  const center = { dimensionType: "Cost center", responsibleEmployee: books.worker("Controller", books.office("ACC")) };
  const parentDimension = add("dimension", "CC100", `Operations ${books.site.city}`, center);
  for (const [code, name] of Object.entries(words.COST_CENTERS)) add("dimension", code, name, { ...center, parentDimension });
}

/** What a site has on the first day. */
export function addMasterData(books: Books): void {
  const offices = [books.office("PUR"), ...(books.office("PUR") === MERGER.into ? [MERGER.closed] : [])];
  addPartners(books, offices);
  addItems(books, offices);
  addPlant(books);
  addAccounts(books);
}

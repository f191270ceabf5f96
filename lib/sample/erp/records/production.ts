import type { Books } from "./books";

export function addProductionOrder(books: Books): void {
  const product = books.pick("item", { productType: "Finished product" });
  const shops = books.all("work-center").filter(({ fields }) => fields.parentWorkCenter);
  books.addFollower("production-order", books.code("MO"), product.name, {
    ...books.dated("production-order"),
    workCenter: books.random.pick(shops).id,
    item: product.id,
    warehouses: books.pick("warehouse", { warehouseType: "Finished goods" }).id,
    quantity: books.random.between(1, 60),
  });
}

export function addProductionSchedule(books: Books): void {
  const [product, cell] = [books.pick("item", { productType: "Finished product" }), books.pick("work-cell")];
  const schedule = { workCell: cell.id, item: product.id, ...books.dated("production-schedule") };
  books.addFollower("production-schedule", books.code("PS"), `${product.name}, ${cell.name}`, schedule);
}

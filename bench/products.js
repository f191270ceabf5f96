// Times a shop manager's pages over 200,000 products in a tree of 5,000 categories: the use cases, without HTTP or rendering.
// node bench/products.js [FOLDER]     With a folder, the installation is kept there and used again.
import { report, upTo, withBench } from "./harness.js";

const [PRODUCTS, CATEGORIES, BRANCHING, RUNS] = [200_000, 5_000, 5, 5];

/** Each has a shop of their own, to which these categories are assigned. */
const MANAGERS = { "most of the tree": [1, 2, 3, 4], "one large branch": [2], "one small branch": [140] };

const category = (index) => `C${String(index).padStart(4, "0")}`;
const scatter = (index, prime) => (index * prime) % CATEGORIES;

function catalog() {
  const shopsOf = (index) => Object.keys(MANAGERS).filter((shop) => MANAGERS[shop].includes(index));
  const parentOf = (index) => (index ? category(Math.floor((index - 1) / BRANCHING)) : null);
  return {
    people: Object.keys(MANAGERS).map((id) => ({ id, shops: [id], roles: ["ROLE_SMSHOPADMIN"] })),
    records: [
      ...Object.keys(MANAGERS).map((id) => ({ type: "shop.shop", id })),
      ...upTo(50).map((index) => ({ type: "shop.brand", id: `B${index}` })),
      ...upTo(CATEGORIES).map((index) => ({
        type: "shop.category",
        id: category(index),
        fields: { parent: parentOf(index), shops: shopsOf(index) },
      })),
    ],
  };
}

/** Every fifth is in two categories. */
const product = (index) => ({
  type: "shop.product",
  id: `P${String(index).padStart(6, "0")}`,
  name: `Product ${(index * 7919) % PRODUCTS}`,
  fields: {
    categories: [scatter(index, 2003), ...(index % 5 ? [] : [scatter(index + 1, 3001)])].map(category),
    brand: `B${index % 50}`,
    skus: [`SKU-${index}`],
  },
});

await withBench(async ({ importBundle, listRecords, showRecord }, operator, isNew) => {
  if (isNew) {
    await importBundle(operator, { document: { ambit: 1, ...catalog() } });
    for (const part of upTo(4)) {
      const records = upTo(PRODUCTS / 4).map((index) => product(index * 4 + part));
      await importBundle(operator, { document: { ambit: 1, records } });
    }
  }

  for (const id of Object.keys(MANAGERS)) {
    const manager = { store: operator.store, actor: { kind: "person", id, name: id } };
    const list = async (parameters) => (await listRecords.show(manager, { type: "shop.product", ...parameters })).listing;
    const time = (label, parameters) => report(label, async () => `Of ${(await list(parameters)).total}.`, { runs: RUNS });
    console.log(`A manager of ${id}`);
    await time("  first page of products", {});
    await time("  sorted by name", { sort: "name" });
    await time("  searched", { q: "1234" });
    await time("  top of the category tree", { type: "shop.category" });
    const [first] = (await list({})).rows;
    await report(
      "  a product, with its path",
      async () => void (await showRecord(manager, { type: "shop.product", id: first.id })),
    );
  }
});

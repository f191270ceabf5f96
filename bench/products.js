// Times a shop manager's pages over 200,000 products in a tree of 5,000 categories: the use cases, without HTTP or rendering.
// node bench/products.js [FOLDER]     With a folder, the installation is kept there and used again.
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importBundled } from "../bin/setup/bundle.js";
import { ensureClient } from "../bin/setup/prisma-client.js";

const [PRODUCTS, CATEGORIES, BRANCHING, RUNS] = [200_000, 5_000, 5, 5];

/** Each has a shop of their own, to which these categories are assigned. */
const MANAGERS = { "most of the tree": [1, 2, 3, 4], "one large branch": [2], "one small branch": [140] };

const category = (index) => `C${String(index).padStart(4, "0")}`;
const scatter = (index, prime) => (index * prime) % CATEGORIES;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const upTo = (length) => Array.from({ length }, (_, index) => index);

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

await ensureClient();
const { withInstallation, importBundle, listRecords, showRecord, POOLS } = await importBundled("bench", "bench/in-process.ts");
const folder = process.argv[2] ?? mkdtempSync(join(tmpdir(), "ambit-bench-"));
mkdirSync(folder, { recursive: true });
chmodSync(folder, 0o755);
const data = join(folder, "data");
const isNew = !existsSync(data);

/** In ms, where Linux tells it. Unlike the clock, it hardly changes on a busy machine. */
function cpuOf(pid) {
  const file = `/proc/${pid}/schedstat`;
  return existsSync(file) ? parseInt(readFileSync(file, "utf8")) / 1e6 : NaN;
}

async function measure(operator) {
  if (isNew) {
    await importBundle(operator, { document: { ambit: 1, ...catalog() } });
    for (const part of upTo(4)) {
      const records = upTo(PRODUCTS / 4).map((index) => product(index * 4 + part));
      await importBundle(operator, { document: { ambit: 1, records } });
    }
  }

  const pool = POOLS.get(operator.store.db);
  let queries = [];
  pool.query = async (...query) => {
    const client = await pool.connect();
    const before = cpuOf(client.processID);
    const result = await client.query(...query);
    queries.push(cpuOf(client.processID) - before);
    client.release();
    return result;
  };

  async function report(label, work) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      queries = [];
      const [start, cpu] = [performance.now(), process.cpuUsage()];
      const result = await work();
      const { user, system } = process.cpuUsage(cpu);
      runs.push({ result, ms: performance.now() - start, cpu: (user + system) / 1000, queries });
    }
    runs.sort((a, b) => a.ms - b.ms);
    const { result, ms, cpu, queries: times } = runs[RUNS >> 1];
    const found = result.listing ? ` of ${result.listing.total}` : "";
    console.log(
      `${label}${found}: median ${ms.toFixed(0)} ms, best ${runs[0].ms.toFixed(0)} ms; ` +
        `${times.length} queries, ${sum(times).toFixed(0)} ms of CPU in PostgreSQL (${Math.max(...times).toFixed(0)} in the slowest), ${cpu.toFixed(0)} in Node`,
    );
    return result;
  }

  for (const id of Object.keys(MANAGERS)) {
    const manager = { store: operator.store, actor: { kind: "person", id, name: id } };
    const list = (parameters) => () => listRecords.show(manager, { type: "shop.product", ...parameters });
    console.log(`A manager of ${id}`);
    const { listing } = await report("  first page of products", list({}));
    await report("  sorted by name", list({ sort: "name" }));
    await report("  searched", list({ q: "1234" }));
    await report("  top of the category tree", list({ type: "shop.category" }));
    await report("  a product, with its path", () => showRecord(manager, { type: "shop.product", id: listing.rows[0].id }));
  }
}

try {
  await withInstallation({ data, ignoreDatabaseUrl: true }, measure);
} finally {
  if (!process.argv[2]) rmSync(folder, { recursive: true, force: true });
}

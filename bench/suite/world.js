// The seeded world, written through Ambit's own import: a firm moves in, and then works for 18 months.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Firm, ORDER } from "./world/firm.js";
import { historyOf } from "./world/history.js";
import { product } from "./world/product.js";

const DAY_MS = 86_400_000;
const DAYS = 540;

async function write(operator, firm, end) {
  const { store } = operator;
  const lap = (what) => console.error(`  ${what}, after ${((Date.now() - end) / 1000).toFixed(0)} s`);
  const start = end - DAYS * DAY_MS;
  store.clock = () => new Date(start);
  await product.installPresets(store);
  await product.importBundle(operator, { document: firm.bundle, apply: true });
  await product.importFile(operator, { file: { name: "orders.csv", bytes: firm.ordersTable(firm.first.orders) }, as: ORDER });
  lap("Imported the firm");

  const left = firm.size.revisions - (await product.snapshotNow(store)).revision;
  let step = 0;
  for (const bundle of historyOf(firm, left)) {
    const at = new Date(start + (++step / left) * (DAYS - 1) * DAY_MS);
    store.clock = () => at;
    await product.importBundle(operator, { document: { ambit: 1, ...bundle }, apply: true });
    if (step % 2_000 === 0) lap(`Wrote ${step} revisions`);
  }
  // Autovacuum would have done this long ago, had the months been real.
  await store.db.$executeRawUnsafe("VACUUM ANALYZE");
  lap("Built the world");
}

/** Builds the world in a folder, unless it is there. Its database is left stopped. */
export async function buildWorld({ scale, folder }) {
  const [data, marker] = [join(folder, `world-${scale}`), join(folder, `world-${scale}.json`)];
  const firm = new Firm(scale);
  if (!existsSync(marker)) {
    console.error("Building the world");
    rmSync(data, { recursive: true, force: true });
    const end = Date.now();
    await product.withInstallation({ data, ignoreDatabaseUrl: true, asFound: true }, (operator) => write(operator, firm, end));
    writeFileSync(marker, JSON.stringify({ end }));
  }
  const { end } = JSON.parse(readFileSync(marker, "utf8"));
  const daysBack = (days) => new Date(end - days * DAY_MS).toISOString().slice(0, 10);
  return { data, firm, daysBack };
}

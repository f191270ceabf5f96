import { expect, test } from "vitest";
import { seeds } from "@/lib/engine/testing/random/dice";
import { migrate } from "@/lib/store/migrate";
import { createEmptyDatabase, createTestDatabase, queryOnce } from "@/lib/store/testing/database";
import { Tally } from "./testing/compare";
import { liveHistory } from "./testing/live-history";

// For other seeds: AMBIT_SEEDS=100-200 npx vitest run lib/questions/agreement.test.ts
const tally = new Tally();

async function createEnglishDatabase() {
  const url = await createEmptyDatabase("TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en-US'");
  expect(await queryOnce(url, "SELECT 'a' < 'B' AS alphabetical")).toEqual([{ alphabetical: true }]);
  await migrate(url);
  return url;
}

test.each(seeds(4))("every question, at every time, is answered as the reference model does: seed %i", async (seed) => {
  await liveHistory(await (seed % 2 ? createEnglishDatabase() : createTestDatabase()), seed, tally);
});

test.skipIf(process.env.AMBIT_SEEDS)("each kind of comparison came out both ways, often", () => {
  expect(tally.shares()).toHaveLength(21);
  expect(tally.shares().filter(([, share, of]) => share < 0.1 || share > 0.9 || of < 20)).toEqual([]);
});

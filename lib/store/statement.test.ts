import { expect, test } from "vitest";
import { AWKWARD } from "@/lib/engine/testing/random/dice";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { select } from "./statement";

test("values past the single parameters arrive unchanged", async () => {
  const { store } = await openTestAmbit();
  const values = [...Array.from({ length: 5_250 }, (_, index) => String(index)), "", ...AWKWARD];
  const [row] = await select<{ texts: string[]; list: string[] }>(
    store.db,
    (bind) => `SELECT ARRAY[${values.map((value) => bind.text(value)).join()}] AS texts, ${bind.texts(AWKWARD)} AS list`,
  );
  expect(row).toEqual({ texts: values, list: AWKWARD });
});

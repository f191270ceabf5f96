import { expect, test } from "vitest";
import { urlParametersOf } from "@/lib/listing/listing-query";
import { listObjects } from "@/lib/objects/list-objects";
import { designOffice } from "@/lib/objects/testing/design-office";
import { listRecords } from "@/lib/records/list-records";
import { purchasing } from "@/lib/records/testing/purchasing";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { showHome } from "./show-home";

const listsOf = async (caller) => (await showHome(caller)).own?.lists ?? [];
const inWords = async (caller) =>
  (await listsOf(caller)).map(({ title, excerpt }) => `${title}: ${excerpt.items.map(({ text }) => text).join(", ")}`);
const parametersOf = ({ href }) => urlParametersOf(new URL(href, "http://ambit").searchParams);

test("an employee starts at the records that name them, or else at the latest, as far as they may see them", async () => {
  const ambit = await openTestAmbit();
  await ambit.load(purchasing);
  const dated = (id, fields) => ({ type: "erp.purchase-order", id, fields });
  await ambit.import({
    mode: "merge",
    records: [dated("PO1", { date: "2026-01-05" }), dated("PO2", { date: "2026-02-05" }), dated("PO3", { buyer: "ana" })],
  });
  const ana = ambit.as("ana");
  expect(await inWords(ana)).toEqual(["Your purchase orders: Castings", "Your requisitions: Spares"]);
  expect((await showHome(ana)).own.organization).toBe("North office");
  const [orders] = await listsOf(ana);
  const { listing } = await listRecords.show(ana, { type: "erp.purchase-order", ...parametersOf(orders) });
  expect(listing.rows.map(({ id }) => id)).toEqual(["PO1"]);

  expect(await inWords(ambit.as("dora"))).toEqual(["Latest purchase orders: Seals, Castings, Bearings"]);
  expect((await listsOf(ambit.as("dora")))[0].add).toBeUndefined();
  expect(await inWords(ambit.as("zoe"))).toEqual([]);
});

test("an engineer starts at their objects in progress, and a signer at what waits for them", async () => {
  const ambit = await openTestAmbit();
  const inReview = (id, fields) => ({
    type: "plm.object",
    id,
    fields: { lifecycle: "part", state: "review", owner: "eli", ...fields },
  });
  const reviewed = [inReview("open"), inReview("signed", { signed: ["release"] }), inReview("waived", { overridden: true })];
  await ambit.load({ ...designOffice, records: [...designOffice.records, ...reviewed] });
  const ana = ambit.as("ana");
  expect(await inWords(ana)).toEqual(["Your objects in progress: Bracket A"]);
  const { listing } = await listObjects.show(ana, parametersOf((await listsOf(ana))[0]));
  expect(listing.rows.map(({ id }) => id)).toEqual(["bracket"]);
  expect(await inWords(ambit.as("max"))).toEqual(["Waiting for your signature: open"]);
  expect(await inWords(ambit.as("gus"))).toEqual([]);
});

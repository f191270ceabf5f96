import { expect, test } from "vitest";
import { market } from "@/lib/presets/shops/testing/market";
import { tenants } from "@/lib/presets/tenancy/testing/tenants";
import { listRecords } from "@/lib/records/list-records";
import { showRecord } from "@/lib/records/show-record";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { assignRecords, searchAssignable, unassignRecords } from "./change-assignments";

const ambit = await openSharedTestAmbit();
await ambit.load({ people: [...market.people, ...tenants.people], records: [...market.records, ...tenants.records] });

const relatedTo = async (person, type, id, related) => (await showRecord(ambit.as(person), { type, id, related })).related;
const countsOf = ({ tabs }) => Object.fromEntries(tabs.map(({ label, count }) => [label, count]));

test("a record's page lists what refers to it, as far as the person may read that", async () => {
  const related = await relatedTo("tom", "shop.product", "saw", "shop.price product");
  expect(countsOf(related)["SKU prices"]).toBe(1);
  expect(related.table.listing.rows.map(({ id }) => id)).toEqual(["P1"]);
  expect(related.addHref).toBe("/records/shop.price/new?of=saw&by=product");
  expect(countsOf(await relatedTo("mia", "shop.product", "saw"))["SKU prices"]).toBe(2);
  expect(await relatedTo("will", "shop.category", "saws")).toMatchObject({ addHref: undefined, mayAssign: false });
  expect(countsOf(await relatedTo("will", "shop.shop", "S1"))).not.toHaveProperty("Customer orders");
});

test("the list of one reference is the same, and a hidden target is one that does not exist", async () => {
  const list = (of) => listRecords.show(ambit.as("tom"), { type: "shop.product", by: "categories", of });
  expect((await list("drills")).listing.rows.map(({ id }) => id)).toEqual(["kit"]);
  expect(await refusalOf(list("toys"))).toEqual(await refusalOf(list("nothing")));
});

test("an admin assigns people and contexts to a tenant, and removes them", async () => {
  const ada = ambit.as("ada");
  expect(countsOf(await relatedTo("ada", "tenancy.tenant", "T1"))).toEqual({ People: 2, "Business contexts": 2 });
  const contexts = { type: "tenancy.business-context", field: "tenants", target: "T1" };
  expect((await searchAssignable(ada, { ...contexts, text: "" })).map(({ value }) => value)).toEqual(["B2", "B0"]);
  await assignRecords(ada, { ...contexts, ids: ["B0", "B2"] });
  await assignRecords(ada, { type: "user", field: "tenants", target: "T1", ids: ["noor"] });
  expect(await ambit.list("noor use tenancy.business-context")).toEqual(["B0", "B1", "B12", "B2"]);
  await unassignRecords(ada, { ...contexts, ids: ["B0", "B2"] });
  expect(await ambit.list("noor use tenancy.business-context")).toEqual(["B1", "B12"]);
  expect(await ambit.list("otto use tenancy.business-context")).toEqual(["B12", "B2"]);
});

test("nothing is offered that could only be refused", async () => {
  const offers = (person, id, related) => relatedTo(person, "shop.shop", id, related);
  // Taking their one shop from a manager would put that manager beyond the shop admin's reach.
  expect(await offers("tom", "S1", "user shops")).toMatchObject({ mayAssign: false, mayRemove: false });
  expect(await offers("root", "S1", "user shops")).toMatchObject({ mayAssign: true, mayRemove: true });
});

test("an assignment is the person's own write, for all of the records or none", async () => {
  const people = { type: "user", field: "tenants", target: "T2" };
  const refused = await refusalOf(assignRecords(ambit.as("ada"), { ...people, ids: ["dev", "tom"] }));
  expect(refused).toMatchObject({ code: "forbidden", problems: expect.arrayContaining([expect.stringMatching(/^Tom Tools: /)]) });
  expect(await ambit.allows("dev use tenancy.business-context B2")).toBe(false);
  expect((await refusalOf(assignRecords(ambit.as("olga"), { ...people, ids: ["olga"] }))).code).toBe("forbidden");

  const categories = { type: "shop.category", field: "shops", target: "S1", ids: ["saws"] };
  expect((await refusalOf(assignRecords(ambit.as("tom"), categories))).code).toBe("forbidden");
  expect((await relatedTo("tom", "shop.shop", "S1", "shop.category shops")).mayAssign).toBe(false);
  expect((await relatedTo("root", "shop.shop", "S1", "shop.category shops")).mayAssign).toBe(true);
});
